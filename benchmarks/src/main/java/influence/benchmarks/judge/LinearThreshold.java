package influence.benchmarks.judge;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The linear threshold model as defined: weights add up until they pass a uniform threshold. */
final class LinearThreshold implements Simulation {
  private final Graph graph;
  private final double[] weights;

  /** What each node still lacks. It is infinite once the node is active. */
  private final double[] lacking;

  LinearThreshold(Graph graph, Diffusion diffusion) {
    this.graph = graph;
    weights = diffusion.probabilities(graph);
    lacking = new double[graph.nodeCount()];
  }

  @Override
  public int run(int[] seeds, SplittableRandom random, int[] reached) {
    Arrays.setAll(lacking, node -> random.nextDouble());
    int count = 0;
    for (int seed : seeds) {
      lacking[seed] = Double.POSITIVE_INFINITY;
      reached[count++] = seed;
    }
    for (int next = 0; next < count; next++) {
      for (int arc = graph.firstArc(reached[next]);
          arc < graph.firstArc(reached[next] + 1);
          arc++) {
        int target = graph.target(arc);
        lacking[target] -= weights[arc];
        if (lacking[target] < 0) {
          lacking[target] = Double.POSITIVE_INFINITY;
          reached[count++] = target;
        }
      }
    }
    return count;
  }
}
