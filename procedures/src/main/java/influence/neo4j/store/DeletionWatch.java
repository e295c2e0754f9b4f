package influence.neo4j.store;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Which nodes of one projection have been deleted. It listens from before the nodes are read, and
 * keeps what it hears until their ordinals are known, so that no deletion slips between the two.
 */
final class DeletionWatch implements LongConsumer, AutoCloseable {
  private final DeletionFeed feed;
  private LongStream.Builder early = LongStream.builder();
  private @Nullable IdMap ids;
  private volatile AtomicLongArray deleted = new AtomicLongArray(0);
  private int count;

  private DeletionWatch(DeletionFeed feed) {
    this.feed = feed;
  }

  static DeletionWatch start(DeletionFeed feed) {
    DeletionWatch watch = new DeletionWatch(feed);
    feed.subscribe(watch);
    return watch;
  }

  static long sizeInBytes(int nodeCount) {
    return (long) Long.BYTES * words(nodeCount);
  }

  private static int words(int nodeCount) {
    return nodeCount / Long.SIZE + 1;
  }

  synchronized void bind(IdMap map) {
    ids = map;
    deleted = new AtomicLongArray(words(map.size()));
    early.build().forEach(this);
    early = LongStream.builder();
  }

  @Override
  public synchronized void accept(long id) {
    if (ids == null) {
      early.add(id);
      return;
    }
    int ordinal = ids.ordinal(id);
    if (ordinal != IdMap.ABSENT && !isDeleted(ordinal)) {
      deleted.accumulateAndGet(ordinal / Long.SIZE, 1L << ordinal, (word, bit) -> word | bit);
      count++;
    }
  }

  boolean isDeleted(int ordinal) {
    return (deleted.get(ordinal / Long.SIZE) & (1L << ordinal)) != 0;
  }

  synchronized int count() {
    return count;
  }

  @Override
  public void close() {
    feed.unsubscribe(this);
  }
}
