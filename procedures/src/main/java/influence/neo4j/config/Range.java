package influence.neo4j.config;

/** A closed range of finite numbers, with its description for users. */
public record Range(double min, double max, String description) {
  public static final Range PROBABILITY = new Range(0, 1, "a number in [0, 1]");
  public static final Range NOT_NEGATIVE =
      new Range(0, Double.MAX_VALUE, "a finite number of 0 or more");

  public static final Range POSITIVE =
      new Range(Double.MIN_VALUE, Double.MAX_VALUE, "a finite number above 0");
  static final Range OPEN_UNIT =
      new Range(Double.MIN_VALUE, Math.nextDown(1.0), "a number above 0 and below 1");

  /** False for NaN. */
  public boolean contains(double value) {
    return value >= min && value <= max;
  }
}
