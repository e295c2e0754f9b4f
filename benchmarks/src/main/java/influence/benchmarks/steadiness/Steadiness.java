package influence.benchmarks.steadiness;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Cases;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.judge.PairedJudge;
import influence.benchmarks.product.Library;
import influence.benchmarks.report.Table;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import influence.core.selection.skim.Skim;
import influence.fixtures.data.RealNetwork;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Default SKIM over many random seeds: its worst spread and its longest time, beside the usual. */
@Command(
    name = "benchmarks/run steadiness",
    description = "Judges default SKIM over many random seeds.",
    showDefaultValues = true)
public final class Steadiness implements Runnable {
  @Option(names = "--data", required = true, description = "The folder of real networks.")
  String data = "";

  @Option(names = "--cases", description = "Only the cases whose names match this pattern.")
  Pattern cases = Pattern.compile(".*");

  @Option(names = "--random-seeds", description = "How many values of randomSeed to run.")
  int randomSeeds = 30;

  @Option(names = "--visits", description = "The nodes in all samples that judge one case.")
  long visits = 100_000_000;

  private final Workspace workspace =
      new Workspace(Path.of(System.getProperty("influence.work", "work")));

  /** The runs for one number of seeds, with each one's share of the best known spread. */
  private record Line(String name, int seeds, List<Run> runs, List<Double> percents) {
    double seconds(double quantile) {
      double[] sorted = runs.stream().mapToDouble(Run::seconds).sorted().toArray();
      return sorted[(int) (quantile * (sorted.length - 1))];
    }

    DoubleSummaryStatistics percent() {
      return percents.stream().mapToDouble(value -> value).summaryStatistics();
    }
  }

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Steadiness()).execute(arguments));
  }

  @Override
  public void run() {
    System.setProperty(RealNetwork.PROPERTY, data);
    List<Line> lines = new ArrayList<>();
    Set<String> models = new HashSet<>();
    for (Case problem :
        Stream.of(Cases.TWELVE, Cases.UNSEEN, Cases.HARD).flatMap(List::stream).toList()) {
      if (cases.matcher(problem.name()).find()) {
        // The first seeds do not depend on their number, so one case of a model shows them.
        Stream<Integer> first = models.add(problem.modelName()) ? Stream.of(1, 5) : Stream.of();
        lines.addAll(
            judge(
                problem,
                Stream.concat(
                        first.filter(size -> size < problem.seeds()), Stream.of(problem.seeds()))
                    .toList()));
      }
    }
    System.out.println(
        new Table<>(lines)
            .text("case", Line::name)
            .number("seeds", "%.0f", Line::seeds)
            .number("median ms", line -> 1000 * line.seconds(0.5))
            .number("longest / median", "%.1f", line -> line.seconds(1) / line.seconds(0.5))
            .number("% of best", "%.2f", line -> line.percent().getAverage())
            .number("worst", "%.2f", line -> line.percent().getMin()));
  }

  private List<Line> judge(Case problem, List<Integer> sizes) {
    List<List<Run>> runs = sizes.stream().map(size -> time(problem, size)).toList();
    List<Integer> careful = careful(problem);
    List<List<Integer>> sets =
        Stream.concat(
                sizes.stream().map(size -> careful.subList(0, size)),
                runs.stream().flatMap(List::stream).map(Run::seeds))
            .distinct()
            .toList();
    var judge = new PairedJudge(workspace.graph(problem.dataset()), problem.diffusion());
    // The best of many runs high on the samples that name it, so others say what it reaches.
    double[] naming = judge.spreads(sets, visits / 2, 1);
    double[] spreads = judge.spreads(sets, visits, 2);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      int size = sizes.get(i);
      int named =
          IntStream.range(0, sets.size())
              .filter(set -> sets.get(set).size() == size)
              .reduce((one, other) -> naming[other] > naming[one] ? other : one)
              .orElseThrow();
      double best = Math.max(spreads[named], spreads[i]);
      List<Double> percents =
          runs.get(i).stream().map(run -> 100 * spreads[sets.indexOf(run.seeds())] / best).toList();
      lines.add(new Line(problem.modelName(), size, runs.get(i), percents));
    }
    for (Line line : lines) {
      System.err.printf(
          "%s, %d seeds: %.0f ms, longest x%.1f, %.2f %%, worst %.2f %%%n",
          line.name,
          line.seeds,
          1000 * line.seconds(0.5),
          line.seconds(1) / line.seconds(0.5),
          line.percent().getAverage(),
          line.percent().getMin());
    }
    return lines;
  }

  /** Each random seed runs twice, and the shorter time counts: a pause is not the seed's doing. */
  private List<Run> time(Case problem, int size) {
    Contender.Call call = call(Skim.DEFAULT, Case.of(problem.dataset(), problem.diffusion(), size));
    List<Run> first = IntStream.range(0, randomSeeds).mapToObj(call::run).toList();
    return IntStream.range(0, randomSeeds)
        .mapToObj(
            seed ->
                Collections.min(
                    List.of(first.get(seed), call.run(seed)),
                    Comparator.comparingDouble(Run::seconds)))
        .toList();
  }

  /** The seeds of plain counts with large sketches. */
  private List<Integer> careful(Case problem) {
    Skim skim = new Skim(problem.seeds() <= 50 ? 2048 : 256, 0, 0, 0);
    Path kept =
        workspace.kept(
            "careful",
            problem.name(),
            path ->
                Files.write(
                    path,
                    call(skim, problem).run(-1).seeds().stream().map(String::valueOf).toList()));
    try {
      return Files.readAllLines(kept).stream().map(Integer::valueOf).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Contender.Call call(Skim skim, Case problem) {
    return new Library(workspace).select("skim", skim).setup().prepare(problem, 2);
  }
}
