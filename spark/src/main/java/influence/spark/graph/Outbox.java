package influence.spark.graph;

import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scala.Tuple2;

/** Packs one task's pairs into a parcel for each shard. */
public final class Outbox {
  /** About so many pairs wait at most, 8 MiB, and at least so many go in a parcel. */
  private static final int WAITING = 1 << 20;

  private static final int LEAST = 1 << 10;

  private final Parcel.Kind kind;
  private final LongList[] pairs;
  private final LongList[] values;

  public Outbox(Parcel.Kind kind, int shards, Job job) {
    this.kind = kind;
    pairs = Stream.generate(() -> new LongList(job)).limit(shards).toArray(LongList[]::new);
    values = Stream.generate(() -> new LongList(job)).limit(shards).toArray(LongList[]::new);
  }

  public void add(int shard, long pair) {
    pairs[shard].add(pair);
  }

  public void add(int shard, long pair, double value) {
    add(shard, pair);
    values[shard].add(Double.doubleToRawLongBits(value));
  }

  public void sendIfFull(int shard, Consumer<Tuple2<Integer, Parcel>> post) {
    if (pairs[shard].size() >= Math.max(LEAST, WAITING / pairs.length)) {
      post.accept(pack(shard));
    }
  }

  /** What waits when the stream is read. */
  public Stream<Tuple2<Integer, Parcel>> rest() {
    return IntStream.range(0, pairs.length)
        .filter(shard -> pairs[shard].size() > 0)
        .mapToObj(this::pack);
  }

  private Tuple2<Integer, Parcel> pack(int shard) {
    Parcel parcel =
        new Parcel(
            kind,
            Arrays.copyOf(pairs[shard].array(), pairs[shard].size()),
            Arrays.stream(values[shard].array(), 0, values[shard].size())
                .mapToDouble(Double::longBitsToDouble)
                .toArray());
    pairs[shard].clear();
    values[shard].clear();
    return parcel.to(shard);
  }
}
