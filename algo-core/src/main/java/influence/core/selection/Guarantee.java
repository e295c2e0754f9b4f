package influence.core.selection;

import influence.core.runtime.InfluenceException;

/**
 * A spread of at least 1 - 1/e - epsilon times the optimum, with probability 1 - delta.
 *
 * @param delta 0 stands for {@link #defaultDelta}
 */
public record Guarantee(double epsilon, double delta) {
  /** What exact greedy guarantees: 1 - 1/e. Epsilon must be below it. */
  public static final double GREEDY = 1 - 1 / Math.E;

  public static final Guarantee DEFAULT = new Guarantee(0.05, 0);

  /**
   * An optimum below this share of the mean node's worth counts as 0. Only node weights and
   * existing seeds allow one, and no number of samples could give it a relative guarantee.
   */
  static final double NEGLIGIBLE = 0.01;

  public Guarantee {
    if (!(epsilon > 0 && epsilon < GREEDY)) {
      throw new InfluenceException(
          "epsilon is " + epsilon + ", but must be above 0 and below 1 - 1/e, about 0.632.");
    }
  }

  public static double defaultDelta(int nodeCount) {
    return 1.0 / Math.max(2, nodeCount);
  }

  /** ln(1 / delta). */
  static double logOdds(double delta, int nodeCount) {
    return -Math.log(delta > 0 ? delta : defaultDelta(nodeCount));
  }
}
