package influence.core.selection.greedy;

import influence.core.objective.Candidates;
import influence.core.runtime.IntList;
import influence.core.sampling.Samples;
import java.util.function.IntToDoubleFunction;

/**
 * Each node's gain on some stored samples.
 *
 * @param maxOwn a bound on the own terms, so that scans can pass over nodes by their count alone
 * @param unit what one sample is worth
 */
public record SampleScores(Samples samples, IntToDoubleFunction own, double maxOwn, double unit) {
  /** Keeps a node that is exactly at a floor from being passed over. */
  private static final double ROUNDING = 1e-9;

  public double of(int node) {
    return own.applyAsDouble(node) + unit * samples.countOf(node);
  }

  /** The node's gain, raised by so many standard deviations of a count. */
  public double atMost(int node, double deviations) {
    return own.applyAsDouble(node) + unit * raised(samples.countOf(node), deviations);
  }

  /** The mean from which a Poisson count lies about so many standard deviations below. */
  private static double raised(int count, double deviations) {
    double root = Math.sqrt(count) + deviations / 2;
    return deviations == 0 ? count : root * root;
  }

  /** The best priority among the candidates. */
  public double top(Candidates candidates) {
    double best = 0;
    for (int node = next(0, 0, 0); node < samples.nodeCount(); node = next(node + 1, best, 0)) {
      double priority = candidates.priority(node, of(node));
      if (priority > best && candidates.allows(node)) {
        best = priority;
      }
    }
    return best;
  }

  /**
   * Lists the candidates whose priority reaches the floor, if it is raised as by {@link #atMost}.
   */
  public void list(Candidates candidates, double floor, double deviations, IntList nodes) {
    nodes.clear();
    int least = leastCount(floor, deviations);
    for (int node = samples.nextIn(least, 0);
        node < samples.nodeCount();
        node = samples.nextIn(least, node + 1)) {
      if (candidates.priority(node, atMost(node, deviations)) >= floor && candidates.allows(node)) {
        nodes.add(node);
      }
    }
  }

  private int next(int from, double floor, double deviations) {
    return samples.nextIn(leastCount(floor, deviations), from);
  }

  /** No node in fewer samples reaches the floor. */
  private int leastCount(double floor, double deviations) {
    double root = Math.sqrt((floor * (1 - ROUNDING) - maxOwn) / unit) - deviations / 2;
    return root > 0 ? (int) Math.ceil(root * root) : 0;
  }
}
