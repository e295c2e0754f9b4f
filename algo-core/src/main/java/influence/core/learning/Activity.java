package influence.core.learning;

import java.util.Arrays;

/**
 * How readily each node acts by itself, relative to the others. It serves to score logs; seeds and
 * spreads do not depend on it. Immutable.
 */
public final class Activity {
  private final double[] values;
  private final double total;

  /** Takes over the array, whose values are above 0. */
  Activity(double[] values) {
    this.values = values;
    this.total = Arrays.stream(values).sum();
  }

  double of(int node) {
    return values[node];
  }

  double total() {
    return total;
  }

  public long sizeInBytes() {
    return 8L * values.length;
  }
}
