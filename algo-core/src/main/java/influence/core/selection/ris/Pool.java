package influence.core.selection.ris;

import influence.core.sampling.Sampler;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.statistics.Chernoff;

/**
 * Maximum coverage over a growing set of samples, wherever those are: what the stopping rules see.
 * Samples that existing seeds hit count, but have no hits.
 */
public interface Pool {
  /** The worth that the samples stand for: n for RIS, and Gamma for SKIS. */
  double mass();

  /** Whether greedy is exact without any sample. */
  boolean isTrivial();

  /** The number of samples that greedy works on. */
  long count();

  /** That number, and the samples that were only looked at. */
  long drawn();

  /** The logarithm of the number of seed sets. */
  double logSets();

  /** What the best seeds are sure to add; or a negligible worth, if that is more. */
  double leastOptimum();

  /** A spread that cannot be told from 0. */
  double negligible();

  /** Adds {@code more} samples, and returns the hits of these seeds on them alone. */
  double grow(double more, int[] seeds);

  /** The SKIS paper's Algorithm 3. */
  FixedOrder greedy();

  /** A spread in units of samples: Cov, plus the own terms' equivalent. */
  default double hits(double spread) {
    return spread / mass() * (double) count();
  }

  /**
   * Whether greedy's answer shows, with the confidence of this exponent, that the optimum is
   * negligible.
   */
  default boolean provesNegligible(FixedOrder solution, double exponent) {
    return mostHits(solution, exponent) * mass() / (double) count() <= negligible();
  }

  /**
   * Refuses a rule that needs so many hits of an optimum that is already known to be this small.
   */
  default void requireHits(double needed, FixedOrder solution, double exponent) {
    double forHits = needed * (double) count() / mostHits(solution, exponent);
    Sampler.requireDrawable(
        Math.min(forHits, 2 * exponent / Guarantee.GREEDY * mass() / negligible()), 1);
  }

  private double mostHits(FixedOrder solution, double exponent) {
    return Chernoff.upperMean(hits(solution.spread()) / Guarantee.GREEDY, exponent);
  }
}
