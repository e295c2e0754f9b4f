package influence.neo4j.store;

import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.util.Arrays;

/**
 * Ascending node ids and their positions, the ordinals, in at most 14 bytes a node.
 *
 * <p>A directory over the ids' high bits leads to a short run to search. Where ids have few gaps a
 * run holds one id at most, and where they have none the lookup reads no memory.
 */
public final class IdMap {
  /** The ordinal of an id that is not in the map. */
  public static final int ABSENT = -1;

  private final long[] ids;
  private final long first;
  private final long span;
  private final int shift;
  private final int[] runStarts;

  /** The ids must be distinct and ascending. */
  IdMap(long[] ids, Job job) {
    this.ids = ids;
    first = ids.length == 0 ? 0 : ids[0];
    span = ids.length == 0 ? 0 : ids[ids.length - 1] - first + 1;
    int bits = 0;
    while (span >>> bits > Math.min(ids.length * 3L / 2, 1 << 30)) {
      bits++;
    }
    shift = bits;
    runStarts = job.ints(span == ids.length ? 0 : (int) (span >>> shift) + 2);
    int ordinal = 0;
    for (int run = 0; run < runStarts.length; run++) {
      while (ordinal < ids.length && (ids[ordinal] - first) >>> shift < run) {
        ordinal++;
      }
      runStarts[run] = ordinal;
    }
  }

  public int size() {
    return ids.length;
  }

  public long id(int ordinal) {
    return ids[ordinal];
  }

  /** The id's position, or {@link #ABSENT}. */
  public int ordinal(long id) {
    if (id < first || id - first >= span) {
      return ABSENT;
    }
    if (span == ids.length) {
      return (int) (id - first);
    }
    int run = (int) ((id - first) >>> shift);
    return Math.max(ABSENT, Arrays.binarySearch(ids, runStarts[run], runStarts[run + 1], id));
  }

  /** A hash of all the ids. */
  public long fingerprint() {
    return Arrays.stream(ids).reduce(ids.length, Rng::key);
  }

  long sizeInBytes() {
    return (long) Long.BYTES * ids.length + (long) Integer.BYTES * runStarts.length;
  }
}
