package influence.benchmarks.judge;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.ToDoubleFunction;

/**
 * Says what seeds really reach, by forward simulation that shares no code with the product.
 * Verdicts are kept in the work folder, since judging takes far longer than choosing.
 */
public final class Judge {
  /** Fewer cascades than this would not show their own variance. */
  private static final int MIN_RUNS = 400;

  /** Weak seeds mostly reach nobody, so their rare large cascades take many more runs to show. */
  private static final double MIN_REACHED = 1e6;

  private final Workspace workspace;
  private final double error;

  /** A judge whose verdicts have the given relative standard error. */
  public Judge(Workspace workspace, double error) {
    this.workspace = workspace;
    this.error = error;
  }

  /** The mean spread of seed sets. Their errors are independent, so each may be larger. */
  public double meanSpread(Case problem, List<List<Integer>> seedSets) {
    List<List<Integer>> sets =
        seedSets.stream().map(seeds -> seeds.stream().distinct().sorted().toList()).toList();
    List<List<Integer>> distinct = sets.stream().distinct().toList();
    double errorOfEach = error * Math.sqrt(distinct.size());
    List<Double> spreads = new Judge(workspace, errorOfEach).spreads(problem, distinct);
    return sets.stream()
        .mapToDouble(seeds -> spreads.get(distinct.indexOf(seeds)))
        .average()
        .orElseThrow();
  }

  /** The spread of each set. No set may repeat a node, and none may be there twice. */
  public List<Double> spreads(Case problem, List<List<Integer>> seedSets) {
    workspace.graph(problem.dataset());
    return seedSets.parallelStream().map(seeds -> spread(problem, seeds)).toList();
  }

  private double spread(Case problem, List<Integer> seeds) {
    return kept(
        workspace,
        problem.modelName() + " " + error + " " + seeds,
        random -> simulate(problem, seeds, random));
  }

  /** The answer to a question, which also fixes its random numbers. */
  static double kept(
      Workspace workspace, String question, ToDoubleFunction<SplittableRandom> answer) {
    UUID key = UUID.nameUUIDFromBytes(question.getBytes(StandardCharsets.UTF_8));
    Path verdict =
        workspace.kept(
            "verdicts",
            key.toString(),
            path -> {
              var random = new SplittableRandom(key.getLeastSignificantBits());
              Files.writeString(path, Double.toString(answer.applyAsDouble(random)));
            });
    try {
      return Double.parseDouble(Files.readString(verdict));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double simulate(Case problem, List<Integer> seedList, SplittableRandom random) {
    Graph graph = workspace.graph(problem.dataset());
    Simulation simulation = Simulation.of(graph, problem.diffusion());
    int[] nodes = new int[graph.nodeCount()];
    double[] worth = new double[graph.nodeCount()];
    Arrays.setAll(worth, problem.diffusion()::worth);
    int[] seeds = seedList.stream().mapToInt(Integer::intValue).toArray();
    double mean = 0;
    double squares = 0;
    for (long runs = 1; ; runs++) {
      double reached = 0;
      for (int i = simulation.run(seeds, random, nodes) - 1; i >= 0; i--) {
        reached += worth[nodes[i]];
      }
      double step = reached - mean;
      mean += step / runs;
      squares += step * (reached - mean);
      if (runs >= MIN_RUNS
          && runs * Math.max(1, mean) >= MIN_REACHED
          && Math.sqrt(squares) / runs <= error * mean) {
        return mean;
      }
    }
  }
}
