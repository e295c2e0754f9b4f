package influence.benchmarks.judge;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import java.util.SplittableRandom;

/** The independent cascade as defined: one coin for each arc out of each active node. */
final class IndependentCascade implements Simulation {
  private final Graph graph;

  /** A coin of 31 bits below this activates the node. It is 0 while the node is active. */
  private final long[] thresholds;

  private final long[] inactiveThresholds;

  IndependentCascade(Graph graph, Diffusion diffusion) {
    this.graph = graph;
    inactiveThresholds = new long[graph.nodeCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      inactiveThresholds[node] = Math.round(diffusion.probability(graph, node) * 0x1p31);
    }
    thresholds = inactiveThresholds.clone();
  }

  @Override
  public int run(int[] seeds, SplittableRandom random, int[] reached) {
    int active = 0;
    for (int seed : seeds) {
      thresholds[seed] = 0;
      reached[active++] = seed;
    }
    for (int next = 0; next < active; next++) {
      int end = graph.firstArc(reached[next] + 1);
      for (int arc = graph.firstArc(reached[next]); arc < end; arc++) {
        int target = graph.target(arc);
        if (random.nextInt() >>> 1 < thresholds[target]) {
          thresholds[target] = 0;
          reached[active++] = target;
        }
      }
    }
    for (int i = 0; i < active; i++) {
      thresholds[reached[i]] = inactiveThresholds[reached[i]];
    }
    return active;
  }

  /** No coin activates this node any more. */
  void block(int node) {
    thresholds[node] = 0;
    inactiveThresholds[node] = 0;
  }
}
