package influence.core.selection;

/** Measures the marginal gains of a seed sequence, a batch at a time. */
interface GainMeter {
  /**
   * Returns each seed's gain over all earlier ones.
   *
   * @param expected a rough sum of the gains, which sets the effort
   */
  double[] measure(int[] batch, double expected);
}
