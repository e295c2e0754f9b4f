package influence.spark.partitioned;

import influence.spark.graph.Parcel;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** Sets of pairs, as ascending arrays. */
final class SortedPairs {
  private SortedPairs() {}

  /** The pairs of the parcels of one kind that pass a test, each once. */
  static long[] of(List<Parcel> parcels, Parcel.Kind kind, LongPredicate wanted) {
    long[] pairs =
        new long
            [Math.toIntExact(
                parcels.stream()
                    .filter(parcel -> parcel.kind == kind)
                    .mapToLong(parcel -> parcel.pairs.length)
                    .sum())];
    int size = 0;
    for (Parcel parcel : parcels) {
      for (int i = 0; parcel.kind == kind && i < parcel.pairs.length; i++) {
        if (wanted.test(parcel.pairs[i])) {
          pairs[size++] = parcel.pairs[i];
        }
      }
    }
    return distinct(pairs, size);
  }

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

  static long[] without(long[] pairs, long[] known) {
    long[] rest = new long[pairs.length];
    int size = 0;
    int at = 0;
    for (long pair : pairs) {
      while (at < known.length && known[at] < pair) {
        at++;
      }
      if (at == known.length || known[at] != pair) {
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

  private static int from(long[] pairs, int high) {
    int at = Arrays.binarySearch(pairs, Parcel.pair(high, 0));
    return at < 0 ? -at - 1 : at;
  }
}
