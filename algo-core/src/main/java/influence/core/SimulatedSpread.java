package influence.core;

/** A spread that was measured by forward cascades. */
public interface SimulatedSpread extends SpreadEstimate {
  /** The number of cascades. */
  long simulations();

  /** How single cascades vary around the spread, where the bounds speak of their mean. */
  double standardDeviation();

  /** The least outcome that so many per cent of the cascades, from 0 to 100, did not exceed. */
  double percentile(int percent);
}
