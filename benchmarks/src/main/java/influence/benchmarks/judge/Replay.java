package influence.benchmarks.judge;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Rule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Follows the live arcs of one trace, drawn at random. */
record Replay(Graph graph, Diffusion diffusion, Rule.Traces traces) implements Simulation {
  @Override
  public int run(int[] seeds, SplittableRandom random, int[] reached) {
    int trace = random.nextInt(traces.count());
    BitSet active = new BitSet(graph.nodeCount());
    Arrays.stream(seeds).forEach(active::set);
    System.arraycopy(seeds, 0, reached, 0, seeds.length);
    int count = seeds.length;
    for (int next = 0; next < count; next++) {
      for (int arc = graph.firstArc(reached[next]);
          arc < graph.firstArc(reached[next] + 1);
          arc++) {
        int target = graph.target(arc);
        if (traces.isLive(trace, arc, diffusion.probability(graph, reached[next], target))
            && !active.get(target)) {
          active.set(target);
          reached[count++] = target;
        }
      }
    }
    return count;
  }
}
