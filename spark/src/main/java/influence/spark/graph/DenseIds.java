package influence.spark.graph;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import influence.core.runtime.Bits;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/** Ranks integer ids that lie close together by a bit set, which spares two joins of all edges. */
@DefaultSerializer(JavaSerializer.class)
final class DenseIds implements Serializable {
  private static final long serialVersionUID = 1;

  /** The bits then take 32 MiB. */
  static final long MAX_SPAN = 1L << 28;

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
    BitSet all =
        ids.as(Encoders.LONG())
            .javaRDD()
            .mapPartitions(
                part -> {
                  BitSet seen = new BitSet();
                  part.forEachRemaining(id -> seen.set((int) (id - least)));
                  return List.of(seen).iterator();
                })
            .treeReduce(
                (some, others) -> {
                  some.or(others);
                  return some;
                });
    return new DenseIds(least, all.toLongArray());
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
