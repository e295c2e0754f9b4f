package influence.spark.partitioned;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The pairs of a sample and a node that one shard has seen, as ascending runs that each are over
 * twice as long as the next. Immutable: a step shares the old runs, so it costs what it adds.
 */
@DefaultSerializer(JavaSerializer.class)
final class Visited implements Serializable {
  private static final long serialVersionUID = 1;

  static final Visited NONE = new Visited(new long[0][]);

  private final long[][] runs;

  private Visited(long[][] runs) {
    this.runs = runs;
  }

  long size() {
    return Stream.of(runs).mapToLong(run -> run.length).sum();
  }

  LongStream pairs() {
    return Stream.of(runs).flatMapToLong(Arrays::stream);
  }

  /** Those of some ascending pairs that are new. */
  long[] unseen(long[] pairs) {
    long[] rest = pairs;
    for (long[] run : runs) {
      rest = SortedPairs.without(rest, run);
    }
    return rest;
  }

  /** With these ascending pairs, which must be new. */
  Visited and(long[] pairs) {
    long[] last = pairs;
    int kept = runs.length;
    while (kept > 0 && runs[kept - 1].length <= 2L * last.length) {
      last = SortedPairs.union(runs[--kept], last);
    }
    long[][] more = Arrays.copyOf(runs, kept + 1);
    more[kept] = last;
    return new Visited(more);
  }
}
