package influence.benchmarks.judge;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The independent cascade as defined: one coin for each arc out of each active node. */
final class IndependentCascade implements Simulation {
  private final Graph graph;

  /** A coin of 31 bits below this makes the arc live. */
  private final long[] thresholds;

  /** The nodes that are active or blocked. */
  private final boolean[] closed;

  IndependentCascade(Graph graph, Diffusion diffusion) {
    this.graph = graph;
    thresholds =
        Arrays.stream(diffusion.probabilities(graph))
            .mapToLong(p -> Math.round(p * 0x1p31))
            .toArray();
    closed = new boolean[graph.nodeCount()];
  }

  @Override
  public int run(int[] seeds, SplittableRandom random, int[] reached) {
    int active = 0;
    for (int seed : seeds) {
      closed[seed] = true;
      reached[active++] = seed;
    }
    for (int next = 0; next < active; next++) {
      int end = graph.firstArc(reached[next] + 1);
      for (int arc = graph.firstArc(reached[next]); arc < end; arc++) {
        if (random.nextInt() >>> 1 < thresholds[arc] && !closed[graph.target(arc)]) {
          closed[graph.target(arc)] = true;
          reached[active++] = graph.target(arc);
        }
      }
    }
    for (int i = 0; i < active; i++) {
      closed[reached[i]] = false;
    }
    return active;
  }

  /** No coin activates this node any more. It must not be a seed. */
  void block(int node) {
    closed[node] = true;
  }
}
