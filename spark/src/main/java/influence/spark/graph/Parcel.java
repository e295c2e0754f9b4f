package influence.spark.graph;

import java.io.Serializable;
import scala.Tuple2;

/**
 * Many pairs of ints, each in a long, on their way through a shuffle. Spark is slow with small
 * records.
 */
public final class Parcel implements Serializable {
  private static final long serialVersionUID = 1;

  /** What the pairs are. */
  public enum Kind {
    /** A target and a source, with any weights as the values. */
    ARCS,
    /** A node and 0, with its worth or its own term as the value. */
    WORTHS,
    /** A sample and a node that it has come to. */
    ARRIVALS,
    /** A node and a sample that it lies in. */
    ENTRIES
  }

  public final Kind kind;
  public final long[] pairs;
  public final double[] values;

  public Parcel(Kind kind, long[] pairs, double... values) {
    this.kind = kind;
    this.pairs = pairs;
    this.values = values;
  }

  public static long pair(int high, int low) {
    return (long) high << 32 | low;
  }

  public static int high(long pair) {
    return (int) (pair >>> 32);
  }

  public static int low(long pair) {
    return (int) pair;
  }

  public Tuple2<Integer, Parcel> to(int shard) {
    return new Tuple2<>(shard, this);
  }
}
