package influence.core.evaluation;

import influence.core.diffusion.Model;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Bounds the summed scores of any allowed seed set: the top k, or a fractional knapsack. */
final class Knapsack {
  /** A round value that trades memory against time (suite certificate). */
  private static final double NEAR = 0.8;

  private final Model model;
  private final Limits rules;
  private final int[] nodes;
  private final double leastRatio;
  private final double capacity;
  private final Job job;
  private final long[] ranking;
  private double lastRatio;

  /**
   * No candidate outside the {@code nodes} may score more than {@code leastRatio} times its cost.
   */
  Knapsack(Objective objective, int[] nodes, double leastRatio, Job job) {
    this.model = objective.model();
    this.rules = objective.limits();
    this.nodes = nodes;
    this.leastRatio = leastRatio;
    this.job = job;
    capacity = rules.hasBudget() ? objective.candidates().left() : rules.seedSetSize();
    ranking = job.longs(nodes.length);
  }

  /**
   * Returns the bound, and overwrites the bit set with the nodes that fit whole.
   *
   * <p>For any ratio r, a set scores at most r times the capacity, plus what each node scores above
   * r times its cost. So the rounded sort that finds the best r cannot make the bound wrong.
   */
  double pick(IntToDoubleFunction score, long[] picked) {
    job.check();
    double floor = Math.max(leastRatio, lastRatio / 2);
    double ratio = marginalRatio(score, floor, picked);
    lastRatio =
        Math.max(
            leastRatio,
            ratio > 0 || floor == leastRatio ? ratio : marginalRatio(score, leastRatio, picked));
    double bound = lastRatio == 0 ? 0 : lastRatio * capacity;
    for (int node : nodes) {
      bound += Math.max(0, score.applyAsDouble(node) - lastRatio * cost(node));
    }
    return bound;
  }

  /** The score per cost of the first node that does not fit, among those from a floor on; or 0. */
  private double marginalRatio(IntToDoubleFunction score, double floor, long[] picked) {
    int count = 0;
    for (int node : nodes) {
      double ratio = score.applyAsDouble(node) / cost(node);
      if (ratio >= floor) {
        ranking[count++] = (Double.doubleToLongBits(ratio) & -1L << 30) | node;
      }
    }
    Arrays.sort(ranking, 0, count);
    Arrays.fill(picked, 0);
    double left = capacity;
    for (int i = count - 1; i >= 0; i--) {
      int node = (int) ranking[i] & ((1 << 30) - 1);
      left -= cost(node);
      if (left < 0) {
        return score.applyAsDouble(node) / cost(node);
      }
      Bits.set(picked, node);
    }
    return 0;
  }

  /** Whether a node of this score came near to being picked last time. */
  boolean isNear(int node, double score) {
    return lastRatio > 0 && score > NEAR * lastRatio * cost(node);
  }

  /** The score per cost at which the last picking ended. */
  double ratio() {
    return lastRatio;
  }

  double cost(int node) {
    return rules.hasBudget() ? model.cost(node) : 1;
  }
}
