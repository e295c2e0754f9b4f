package influence.neo4j.store;

import influence.core.diffusion.ModelBuilder;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import java.util.Arrays;

/**
 * Gathers the ids of a projection's nodes, in any order and with repeats. Open it before reading.
 */
public final class NodeCollector implements AutoCloseable {
  private static final int MAX_NODES = ModelBuilder.MAX_NODES;

  private final Job job;
  private final DeletionWatch watch;
  private long[] ids = new long[0];
  private int size;
  private boolean handedOver;

  public NodeCollector(DeletionFeed deletions, Job job) {
    this.job = job;
    this.watch = DeletionWatch.start(deletions);
  }

  public void add(long id) {
    if (size == MAX_NODES) {
      throw new InfluenceException(
          "A projection holds at most " + MAX_NODES + " nodes. Select fewer labels.");
    }
    if (size == ids.length) {
      resize((int) Math.min(MAX_NODES, size * 3L / 2 + 64));
    }
    job.checkAt(size);
    ids[size++] = id;
  }

  /** Numbers the nodes by ascending id, so that every source of the same data agrees. */
  public ProjectedNodes finish() {
    Arrays.sort(ids, 0, size);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (distinct == 0 || ids[i] != ids[distinct - 1]) {
        ids[distinct++] = ids[i];
      }
    }
    resize(distinct);
    IdMap map = new IdMap(ids, job);
    long watchBytes = DeletionWatch.sizeInBytes(distinct);
    job.reserve(watchBytes, "the marks of deleted nodes");
    watch.bind(map);
    ProjectedNodes nodes = new ProjectedNodes(map, watch, job.keep(map.sizeInBytes() + watchBytes));
    handedOver = true;
    return nodes;
  }

  private void resize(int capacity) {
    job.reserve((long) Long.BYTES * capacity, "the ids of the nodes");
    long before = (long) Long.BYTES * ids.length;
    ids = Arrays.copyOf(ids, capacity);
    job.release(before);
  }

  @Override
  public void close() {
    if (!handedOver) {
      watch.close();
    }
  }
}
