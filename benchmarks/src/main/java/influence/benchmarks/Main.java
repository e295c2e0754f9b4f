package influence.benchmarks;

import influence.benchmarks.cases.Workspace;
import influence.benchmarks.judge.Judge;
import influence.benchmarks.peers.Peers;
import influence.benchmarks.product.Stores;
import influence.benchmarks.report.Plot;
import influence.benchmarks.report.Report;
import influence.benchmarks.report.Results;
import influence.benchmarks.report.Row;
import influence.benchmarks.suites.Lineup;
import influence.benchmarks.suites.Suite;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Measurement;
import influence.benchmarks.trial.Stopwatch;
import influence.benchmarks.trial.Trial;
import influence.fixtures.data.RealNetwork;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. Tables go to standard output, progress to standard error. */
@Command(
    name = "benchmarks/run",
    description = "Times the product beside its peers, and judges every answer by simulation.",
    showDefaultValues = true,
    sortOptions = false)
public final class Main implements Callable<Integer> {
  /** Only timing needs a quiet machine, so the steps can be run apart. */
  enum Step {
    PREPARE,
    TIME,
    REPORT
  }

  @Parameters(arity = "1..*", paramLabel = "SUITE", description = "${COMPLETION-CANDIDATES}")
  List<Suite> suites = new ArrayList<>();

  @Option(names = "--data", description = "The folder of real networks.")
  @Nullable Path data;

  @Option(names = "--peers", description = "The folder of peer programs. Without it none is run.")
  @Nullable Path peers;

  @Option(names = "--work", description = "Keeps stores, peer inputs, results and verdicts.")
  Path work = Path.of(System.getProperty("influence.work", "work"));

  @Option(names = "--cases", description = "Only the cases whose names match this pattern.")
  Pattern cases = Pattern.compile(".*");

  @Option(names = "--contenders", description = "Only the contenders whose names match.")
  Pattern contenders = Pattern.compile(".*");

  @Option(names = "--threads", split = ",", description = "The values of concurrency to try.")
  List<Integer> threads = new ArrayList<>(List.of(1, 2));

  @Option(names = "--random-seeds", description = "How many values of randomSeed to average.")
  int randomSeeds = 3;

  @Option(names = "--error", description = "The relative standard error of a judged spread.")
  double error = 0.001;

  @Option(names = "--heap", description = "Also probe the live heap, in one more call.")
  boolean heap;

  @Option(names = "--plot", description = "Draw spread against time into this PNG file.")
  @Nullable Path plot;

  @Option(names = "--steps", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
  List<Step> steps = new ArrayList<>(List.of(Step.values()));

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, commandLine, parsed) -> {
              if (!(failure instanceof IllegalArgumentException)) {
                throw failure;
              }
              commandLine.getErr().println(failure.getMessage());
              return CommandLine.ExitCode.USAGE;
            });
  }

  @Override
  public Integer call() throws IOException {
    if (randomSeeds < 1 || !(error > 0)) {
      throw new IllegalArgumentException("--random-seeds and --error must be above 0.");
    }
    var workspace = new Workspace(work);
    if (data != null) {
      System.setProperty(RealNetwork.PROPERTY, data.toString());
    }
    var results = new Results(workspace);
    var stopwatch = new Stopwatch(randomSeeds, heap);
    try (var stores = new Stores(workspace)) {
      var lineup = new Lineup(workspace, stores, Peers.in(peers, workspace), threads);
      for (Suite suite : suites) {
        List<Trial> trials = selected(suite, lineup);
        if (steps.contains(Step.TIME)) {
          time(trials, stopwatch, results);
        } else if (steps.contains(Step.PREPARE)) {
          trials.forEach(Trial::prepare);
        }
        if (steps.contains(Step.REPORT)) {
          List<Row> rows = judged(trials, results, new Judge(workspace, error));
          System.out.println(new Report(rows));
          if (plot != null) {
            Plot.write(rows, plot);
          }
        }
      }
    }
    return CommandLine.ExitCode.OK;
  }

  private List<Trial> selected(Suite suite, Lineup lineup) {
    List<Trial> all = suite.trials(lineup);
    List<Trial> selected =
        all.stream()
            .filter(trial -> cases.matcher(trial.problem().name()).find())
            .filter(trial -> contenders.matcher(trial.contender().name()).find())
            .filter(trial -> peers != null || trial.contender().kind() != Contender.Kind.PROGRAM)
            .toList();
    if (selected.isEmpty()) {
      throw new IllegalArgumentException(
          "--cases and --contenders leave none of these:\n"
              + String.join("\n", all.stream().map(Trial::name).toList()));
    }
    return selected;
  }

  private static void time(List<Trial> trials, Stopwatch stopwatch, Results results)
      throws IOException {
    for (Trial trial : trials) {
      Measurement measurement = stopwatch.measure(trial);
      results.save(trial, measurement);
      System.err.printf("%s: %.4f s%n", trial.name(), measurement.seconds());
    }
  }

  private static List<Row> judged(List<Trial> trials, Results results, Judge judge)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Trial trial : trials) {
      results.load(trial).ifPresent(measured -> rows.add(Row.judged(trial, measured, judge)));
    }
    return rows;
  }
}
