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
  /**
   * Priorities from this share of the best one on count as near it: twice the noise at k = 64. A
   * round value that steers only SKIM's sketch size (suite skim).
   */
  public static final double NEAR = 0.75;

  /** Keeps a node that is exactly at a floor from being passed over. */
  private static final double ROUNDING = 1e-9;

  /**
   * The best priority among the candidates, and how many of them are near it.
   *
   * @param below how many are as far again below those
   * @param sampled the share of their gains that is sampled, and so is noisy
   */
  public record Top(double priority, int near, int below, double sampled) {}

  public double of(int node) {
    return own.applyAsDouble(node) + unit * samples.countOf(node);
  }

  /** The first node from {@code from} on that may reach the floor; else the node count. */
  public int next(int from, double floor) {
    return samples.nextIn(Math.ceil((floor * (1 - ROUNDING) - maxOwn) / unit), from);
  }

  public Top top(Candidates candidates, IntList scratch) {
    double best = 0;
    scratch.clear();
    for (int node = next(0, 0);
        node < samples.nodeCount();
        node = next(node + 1, NEAR * NEAR * best)) {
      double priority = candidates.priority(node, of(node));
      if (priority > NEAR * NEAR * best && candidates.allows(node)) {
        scratch.add(node);
        best = Math.max(best, priority);
      }
    }
    int near = 0;
    int below = 0;
    double whole = 0;
    double sampled = 0;
    for (int i = 0; i < scratch.size(); i++) {
      int node = scratch.get(i);
      double gain = of(node);
      double priority = candidates.priority(node, gain);
      if (priority > NEAR * best) {
        near++;
        whole += gain;
        sampled += unit * samples.countOf(node);
      } else if (priority > NEAR * NEAR * best) {
        below++;
      }
    }
    return new Top(best, near, below, sampled == 0 ? 1 : sampled / whole);
  }
}
