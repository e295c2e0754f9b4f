package influence.benchmarks.judge;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Rule;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/** Continuous time as defined: arrivals are played in order until the deadline. */
record TimedCascade(Graph graph, Diffusion diffusion, Rule.Timed rule) implements Simulation {
  private record Arrival(int node, double time) {}

  @Override
  public int run(int[] seeds, SplittableRandom random, int[] reached) {
    var arrivals = new PriorityQueue<>(Comparator.comparingDouble(Arrival::time));
    for (int seed : seeds) {
      arrivals.add(new Arrival(seed, 0));
    }
    BitSet active = new BitSet(graph.nodeCount());
    int count = 0;
    while (!arrivals.isEmpty()) {
      Arrival arrival = arrivals.remove();
      if (active.get(arrival.node)) {
        continue;
      }
      active.set(arrival.node);
      reached[count++] = arrival.node;
      for (int arc = graph.firstArc(arrival.node); arc < graph.firstArc(arrival.node + 1); arc++) {
        int target = graph.target(arc);
        if (random.nextDouble() < diffusion.probability(graph, arrival.node, target)
            && !active.get(target)) {
          double time = arrival.time + Math.pow(random.nextExponential(), 1 / rule.shape());
          if (time <= rule.deadline()) {
            arrivals.add(new Arrival(target, time));
          }
        }
      }
    }
    return count;
  }
}
