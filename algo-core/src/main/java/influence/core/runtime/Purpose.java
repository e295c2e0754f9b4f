package influence.core.runtime;

/**
 * What a random stream is for. Streams of different purposes are independent. New purposes go at
 * the end, since the position enters the key.
 */
public enum Purpose {
  TRIVALENCY,
  SELECTION,
  INSTANCES,
  WORLDS,
  MEASUREMENT,
  PILOT,
  SIMULATION,
  CASCADE,
  ORACLE,
  ERROR_BOUND,
  CERTIFICATE,
  FOLDS,
  CALIBRATION,
  BACKTEST,
  RACE,
  PURCHASE,
  BLOCKING;

  /** The key of this purpose's streams under a user's seed. */
  public long key(long randomSeed) {
    return Rng.key(randomSeed, position());
  }

  @SuppressWarnings("EnumOrdinal")
  private int position() {
    return ordinal();
  }
}
