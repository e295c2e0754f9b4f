package influence.core.objective;

import influence.core.runtime.Effort;

/**
 * What a measured spread promises: a standard error of {@link #RELATIVE} of itself, or {@link
 * #ABSOLUTE} of the worth that the campaign could still reach, whichever is larger. The relative
 * one is met wherever that is cheap.
 *
 * @param reachable that worth
 * @param spareWork the steps that may go to the relative error where the absolute one is met
 */
public record Precision(double reachable, double spareWork) {
  static final double RELATIVE = 0.006;

  /** Ruling out an event that would add this much takes 100,000 cascades or samples. */
  static final double ABSOLUTE = 1e-5;

  /** The absolute error where that would take long because earlier seeds set off giant cascades. */
  static final double CHECKED = 3e-4;

  /** Spares about a tenth of a second. */
  public Precision(double reachable) {
    this(reachable, 4.0 * Effort.VISIT_WORK * Effort.CHEAP_VISITS);
  }

  /** The same with this absolute error. */
  Precision coarser(double absolute) {
    return new Precision(reachable * absolute / ABSOLUTE, spareWork);
  }

  /** The promised standard error. */
  double promised(double spread) {
    return Math.max(RELATIVE * spread, ABSOLUTE * reachable);
  }

  /**
   * The draws that make a mean precise enough.
   *
   * <p>A sample variance proves nothing about an outcome that has not happened yet. So the squared
   * error is taken as if one more draw had been as large as any can be: variance / n + (range /
   * n)^2. An event that adds three promised errors then stays unseen with probability 0.05, and one
   * that adds ten with 0.00005.
   *
   * @param variance of one draw
   * @param work the steps that one draw takes
   */
  public double draws(double spread, double variance, double range, double work) {
    double promised = promised(spread);
    if (promised == 0) {
      return 0;
    }
    double half = variance / (promised * promised) / 2;
    double needed = half + Math.hypot(half, range / promised);
    double relative = variance == 0 ? 0 : variance / (RELATIVE * spread) / (RELATIVE * spread);
    return Math.max(needed, Math.min(relative, spareWork / work));
  }
}
