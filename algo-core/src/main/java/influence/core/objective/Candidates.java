package influence.core.objective;

import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** Who may still be chosen, what is left to spend, and what greedy ranks them by. */
public final class Candidates {

  private final BitSet open;
  private final IntToDoubleFunction costs;
  private final boolean limited;
  private final boolean perCost;
  private final double cheapest;
  private final double dearest;
  private double left;
  private int first;

  Candidates(int nodeCount, Limits limits, IntToDoubleFunction costs, boolean perCost) {
    this.costs = costs;
    this.perCost = perCost;
    limited = limits.hasBudget();

    open = new BitSet(nodeCount);
    open.set(0, nodeCount);
    if (limits.candidates() != null) {
      open.and(limits.candidates());
    }
    Arrays.stream(limits.existingSeeds()).forEach(open::clear);
    left =
        limited
            ? limits.roundedBudget(open.stream().mapToDouble(costs).min().orElse(0))
            : limits.budget();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int node = 0; limited && node < nodeCount; node++) {
      if (allows(node)) {
        least = Math.min(least, costs.applyAsDouble(node));
        most = Math.max(most, costs.applyAsDouble(node));
      } else {
        open.clear(node);
      }
    }
    cheapest = least;
    dearest = most;
  }

  /** For campaigns without a budget. */
  public static Candidates withoutCosts(int nodeCount, Limits limits) {
    return new Candidates(nodeCount, limits, node -> 1, false);
  }

  public boolean allows(int node) {
    return open.get(node) && (!limited || costs.applyAsDouble(node) <= left);
  }

  /** Whether any is left. */
  public boolean any() {
    // Whoever is ruled out stays so.
    first = first < 0 ? first : next(first);
    return first >= 0;
  }

  /** The first candidate from this node on, or -1. */
  public int next(int from) {
    int node = open.nextSetBit(from);
    while (node >= 0 && !allows(node)) {
      node = open.nextSetBit(node + 1);
    }
    return node;
  }

  /** The number of candidates, before any is taken. */
  public int count() {
    return open.cardinality();
  }

  public int[] toArray(Job job) {
    job.reserve(4L * count(), "the candidates");
    return open.stream().filter(this::allows).toArray();
  }

  /** What is left of the budget; infinite without one. */
  public double left() {
    return left;
  }

  /** How many nodes of the lowest cost that would still buy. */
  public double cheapestLeft() {
    return limited ? left / cheapest : Double.POSITIVE_INFINITY;
  }

  /** Whether greedy ranks them by gain per cost. */
  public boolean isPerCost() {
    return perCost;
  }

  /** Whether the budget buys all candidates at one price. */
  public boolean costAlike() {
    return dearest <= cheapest;
  }

  /** What greedy ranks a node by: the gain, or what the cheapest node would need to match it. */
  public double priority(int node, double gain) {
    return perCost ? gain * Math.min(1, cheapest / costs.applyAsDouble(node)) : gain;
  }

  /** Rules a node out, without paying for it. */
  public void close(int node) {
    open.clear(node);
  }

  public void take(int node) {
    close(node);
    left -= costs.applyAsDouble(node);
  }
}
