package influence.core;

import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.ModelSettings;
import influence.core.diffusion.Probability;
import influence.core.evaluation.Simulation;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.selection.Campaign;
import influence.core.selection.Seeds;
import influence.core.selection.Skim;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Influence maximization under the independent cascade, for programs without Neo4j. Nodes are
 * numbered from 0, and arc i leads from {@code sources[i]} to {@code targets[i]}. Immutable and
 * thread-safe. Calls use all processors, and the same {@code randomSeed} gives the same answer.
 */
public final class InfluenceGraph {
  private static final MemoryBudget BUDGET = new MemoryBudget(Runtime.getRuntime().maxMemory());

  private final Model model;

  /**
   * A chosen node.
   *
   * @param gain what it adds to the seeds before it
   * @param spread what they reach together, themselves included
   */
  public record RankedSeed(int node, double gain, double spread) {}

  private InfluenceGraph(
      int nodeCount, int[] sources, int[] targets, double @Nullable [] probabilities) {
    int arcs = sources.length;
    if (nodeCount < 0
        || targets.length != arcs
        || (probabilities != null && probabilities.length != arcs)) {
      throw new IllegalArgumentException(
          "Pass a node count of 0 or more, and arrays of one length.");
    }
    requireNodes(sources, nodeCount);
    requireNodes(targets, nodeCount);
    try (Job job = newJob()) {
      Probability rule =
          probabilities == null ? Probability.WEIGHTED_CASCADE : Probability.FROM_WEIGHTS;
      ModelBuilder builder = new ModelBuilder(ModelSettings.independentCascade(rule), job);
      for (int arc = 0; arc < arcs; arc++) {
        double p = probabilities == null ? 1 : probabilities[arc];
        if (!(p >= 0 && p <= 1)) {
          throw new IllegalArgumentException(
              "Arc " + arc + " has the probability " + p + ", which is not in [0, 1].");
        }
        builder.add(sources[arc], targets[arc], p, 1);
      }
      model = builder.build(nodeCount, null, null);
    }
  }

  /** Each arc has the probability 1 / in-degree of its target. Parallel arcs count once. */
  public static InfluenceGraph weightedCascade(int nodeCount, int[] sources, int[] targets) {
    return new InfluenceGraph(nodeCount, sources, targets, null);
  }

  /** Each arc has its own probability. Parallel arcs are independent chances. */
  public static InfluenceGraph withProbabilities(
      int nodeCount, int[] sources, int[] targets, double[] probabilities) {
    return new InfluenceGraph(nodeCount, sources, targets, Objects.requireNonNull(probabilities));
  }

  /** Chooses up to {@code seedSetSize} seeds with SKIM, best first. */
  public List<RankedSeed> skim(int seedSetSize, long randomSeed) {
    if (seedSetSize < 0) {
      throw new IllegalArgumentException(
          "seedSetSize is " + seedSetSize + ", but must be 0 or more.");
    }
    try (Job job = newJob()) {
      Seeds seeds = Skim.DEFAULT.select(model, Campaign.of(seedSetSize), randomSeed, job);
      return Stream.generate(seeds::next)
          .takeWhile(Objects::nonNull)
          .map(seed -> new RankedSeed(seed.node(), seed.gain(), seed.spread()))
          .toList();
    }
  }

  /** The expected number of nodes reached: within 1 %, with probability 0.99. */
  public double spread(int[] seeds, long randomSeed) {
    requireNodes(seeds, model.nodeCount());
    try (Job job = newJob()) {
      return Simulation.DEFAULT.spread(model, seeds, randomSeed, job).estimate().spread();
    }
  }

  private static void requireNodes(int[] nodes, int nodeCount) {
    for (int node : nodes) {
      if (node < 0 || node >= nodeCount) {
        throw new IllegalArgumentException(
            "There is no node " + node + ": the graph has " + nodeCount + ", numbered from 0.");
      }
    }
  }

  private static Job newJob() {
    return new Job(
        Math.min(Job.MAX_CONCURRENCY, Runtime.getRuntime().availableProcessors()),
        BUDGET,
        () -> {});
  }
}
