package influence.core.diffusion.timed;

import influence.core.diffusion.search.Reach;

/** The distribution of an arc's delay, given its scale. A scale of 0 means no delay. */
final class Delays {
  /** The deadline, with room for the rounding of summed delays: three of 0.1 are within 0.3. */
  final double deadline;

  private final boolean constant;
  private final double shape;

  Delays(Timing timing) {
    // The slack for rounding lets three delays of 0.1 fit in a deadline of 0.3.
    deadline = Math.min(Double.MAX_VALUE, timing.deadline() * (1 + 1e-12));
    constant = timing.distribution() == Timing.Distribution.CONSTANT;
    shape = timing.distribution() == Timing.Distribution.WEIBULL ? timing.shape() : 1;
  }

  /** The chance of a delay of at most {@code time}. */
  double within(double time, double scale) {
    if (constant || scale == 0) {
      return scale <= time ? 1 : 0;
    }
    return -Math.expm1(-(shape == 1 ? time / scale : Math.pow(time / scale, shape)));
  }

  /** The delay that this share, in [0, 1), of all delays stay below. */
  double at(double share, double scale) {
    if (constant || scale == 0) {
      return scale;
    }
    // The plain logarithm is faster, and precise enough unless the share is tiny.
    double exponential = share > 1e-4 ? -Math.log(1 - share) : -Math.log1p(-share);
    return Double.MIN_NORMAL
        + scale * (shape == 1 ? exponential : Math.pow(exponential, 1 / shape));
  }

  /** The longest delay for what is certain, and the shortest for what is possible. */
  double extreme(Reach reach, double scale) {
    if (constant || scale == 0) {
      return scale;
    }
    return reach == Reach.CERTAIN || deadline == 0 ? Double.POSITIVE_INFINITY : 0;
  }
}
