package influence.spark.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import influence.core.runtime.Bits;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** Ranks integer ids that lie close together by a bit set, which spares two joins of all edges. */
@DefaultSerializer(JavaSerializer.class)
final class DenseIds implements Serializable {
  private static final long serialVersionUID = 1;

  /** The bits then take 32 MiB. */
  static final long MAX_SPAN = 1L << 28;

  private static final int BLOCK = 1 << 20;
  private static final int MERGERS = 8;

  private final long least;
  private final long[] bits;

  /** For each word, the ids before it; and then their number. */
  private final int[] before;

  private DenseIds(long least, long[] bits) {
    this.least = least;
    this.bits = bits;
    before = new int[bits.length + 1];
    for (int word = 0; word < bits.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(bits[word]);
    }
  }

  static DenseIds of(Dataset<Row> ids, long least) {
    // Each block is merged on an executor, so the driver gets the bits once.
    Map<Integer, long[]> blocks =
        ids.as(Encoders.LONG())
            .javaRDD()
            .mapPartitionsToPair(
                part -> {
                  Map<Integer, long[]> seen = new HashMap<>();
                  part.forEachRemaining(
                      id ->
                          Bits.set(
                              seen.computeIfAbsent(
                                  (int) ((id - least) / BLOCK),
                                  first -> new long[BLOCK / Long.SIZE]),
                              (int) ((id - least) % BLOCK)));
                  return seen.entrySet().stream()
                      .map(block -> new Tuple2<>(block.getKey(), block.getValue()))
                      .iterator();
                })
            .reduceByKey(
                (some, others) ->
                    IntStream.range(0, some.length)
                        .mapToLong(word -> some[word] | others[word])
                        .toArray(),
                MERGERS)
            .collectAsMap();
    int words = BLOCK / Long.SIZE;
    long[] all = new long[words * (1 + Collections.max(blocks.keySet()))];
    blocks.forEach((block, bits) -> System.arraycopy(bits, 0, all, block * words, words));
    return new DenseIds(least, all);
  }

  int count() {
    return before[bits.length];
  }

  /** -1 for an id of no node. */
  int ordinal(long id) {
    long offset = id - least;
    if (id < least || offset < 0 || offset >= 64L * bits.length || !Bits.has(bits, (int) offset)) {
      return -1;
    }
    int word = (int) (offset >>> 6);
    return before[word] + Long.bitCount(bits[word] & ((1L << offset) - 1));
  }

  long id(int ordinal) {
    int low = 0;
    for (int high = bits.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (before[middle + 1] <= ordinal) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return least + 64L * low + Bits.select(bits[low], ordinal - before[low]);
  }
}
