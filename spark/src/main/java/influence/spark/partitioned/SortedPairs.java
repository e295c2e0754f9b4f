package influence.spark.partitioned;

import influence.spark.graph.Parcel;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sets of pairs, as ascending arrays. */
final class SortedPairs {
  private SortedPairs() {}

  /** Of the first so many, which it overwrites. */
  static long[] distinct(long[] pairs, int size) {
    Arrays.sort(pairs, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || pairs[i] != pairs[kept - 1]) {
        pairs[kept++] = pairs[i];
      }
    }
    return Arrays.copyOf(pairs, kept);
  }

  /** It gallops through the known ones, which may be far more. */
  static long[] without(long[] pairs, long[] known) {
    long[] rest = new long[pairs.length];
    int size = 0;
    int at = 0;
    for (long pair : pairs) {
      int stride = 1;
      while (stride < known.length - at && known[at + stride] < pair) {
        at += stride;
        stride *= 2;
      }
      int found =
          Arrays.binarySearch(known, at, (int) Math.min(known.length, at + stride + 1L), pair);
      at = found < 0 ? -found - 1 : found;
      if (found < 0) {
        rest[size++] = pair;
      }
    }
    return Arrays.copyOf(rest, size);
  }

  /** Of two sets that share no pair. */
  static long[] union(long[] some, long[] others) {
    long[] all = new long[Math.addExact(some.length, others.length)];
    for (int i = 0, j = 0; i + j < all.length; ) {
      all[i + j] =
          j == others.length || (i < some.length && some[i] < others[j]) ? some[i++] : others[j++];
    }
    return all;
  }

  /** The low halves that go with a high one. */
  static IntStream lows(long[] pairs, int high) {
    return IntStream.range(from(pairs, high), from(pairs, high + 1))
        .map(at -> Parcel.low(pairs[at]));
  }

  /** The pairs whose high halves lie from one number up to another. */
  static long[] within(long[] pairs, int least, int end) {
    return Arrays.copyOfRange(pairs, from(pairs, least), from(pairs, end));
  }

  private static int from(long[] pairs, int high) {
    int at = Arrays.binarySearch(pairs, Parcel.pair(high, 0));
    return at < 0 ? -at - 1 : at;
  }
}
