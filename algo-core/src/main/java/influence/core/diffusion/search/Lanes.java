package influence.core.diffusion.search;

import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import java.util.Arrays;

/**
 * The state of 64 reverse searches that run at once, one to a bit of each node's word.
 *
 * <p>One search alone is a chain of dependent loads and unpredictable branches. When all share a
 * queue, each step is a few short loops over independent entries with arithmetic in place of
 * branches, so the processor overlaps their cache misses.
 *
 * <p>An <i>entry</i> is a node in a lane, packed into the low {@link #ENTRY_BITS} of a long. Higher
 * bits are ignored. The lane comes last, so an entry can serve as the distance of a shift.
 */
public final class Lanes {
  public static final int ENTRY_BITS = 38;

  /**
   * The bits of a queued entry from here on may hold its {@linkplain SampleBuffer#parents parent}.
   */
  public static final int PARENT_SHIFT = 53;

  /** So only the first so many nodes of a sample are named as parents. */
  public static final int PARENTS = 1 << (Long.SIZE - PARENT_SHIFT);

  private static final int LANE_BITS = 6;
  private static final int COUNT = ReverseSampler.BATCH;

  /** The lanes that have visited each node. */
  public final long[] visited;

  /** The entries in the order of their visits, so the roots come first. */
  public final LongList queue;

  private final int[] cursors = new int[COUNT];

  public Lanes(int nodeCount, Job job) {
    visited = job.longs(nodeCount);
    queue = new LongList(job);
  }

  public static long entry(int node, int lane) {
    return (long) node << LANE_BITS | lane;
  }

  public static int node(long entry) {
    return (int) (entry >>> LANE_BITS);
  }

  public static int lane(long entry) {
    return (int) entry & (COUNT - 1);
  }

  /** Ends the searches, and appends the samples of the lanes that are {@code alive}. */
  public void collect(long alive, SampleBuffer out) {
    collect(alive, queue.size(), out);
  }

  /** The same, and marks the entries from {@code behind} on as {@link SampleBuffer#BEHIND}. */
  public void collect(long alive, int behind, SampleBuffer out) {
    int length = queue.size();
    long[] entries = queue.array();
    long[] marks = visited;
    int[] places = cursors;
    Arrays.fill(places, 0);
    for (int i = 0; i < length; i++) {
      long entry = entries[i];
      marks[node(entry)] ^= 1L << entry;
      places[lane(entry)]++;
    }
    int[] target = out.entries().room(length);
    int roots = layOut(alive, length, out);
    if (out.form() == SampleBuffer.Form.TREE) {
      scatterParents(out.parents().room(target.length - out.parents().size()));
      out.parents().resize(out.entries().size());
    }
    scatter(0, roots, SampleBuffer.ROOT, target);
    scatter(roots, behind, 0, target);
    scatter(behind, length, SampleBuffer.BEHIND, target);
    queue.clear();
  }

  private void scatterParents(int[] target) {
    long[] entries = queue.array();
    int[] places = cursors.clone();
    for (int i = 0, length = queue.size(); i < length; i++) {
      target[places[lane(entries[i])]++] = (int) (entries[i] >>> PARENT_SHIFT);
    }
  }

  private void scatter(int from, int to, int mark, int[] target) {
    long[] entries = queue.array();
    int[] places = cursors;
    for (int i = from; i < to; i++) {
      target[places[lane(entries[i])]++] = node(entries[i]) | mark;
    }
  }

  /**
   * Turns the lanes' sizes into their places in the buffer; dropped lanes land beyond its end.
   * Returns the number of lanes in use.
   */
  private int layOut(long alive, int length, SampleBuffer out) {
    int kept = out.entries().size();
    int dropped = kept + length;
    int roots = 0;
    int samples = 0;
    long squaredSizes = 0;
    for (int lane = 0; lane < COUNT; lane++) {
      int size = cursors[lane];
      int keeps = -size >> 31 & -(int) (alive >>> lane & 1);
      roots += -size >>> 31;
      dropped -= size & ~keeps;
      cursors[lane] = (kept & keeps) | (dropped & ~keeps);
      kept += size & keeps;
      samples -= keeps;
      squaredSizes += (long) size * (size & keeps);
    }
    out.entries().resize(kept);
    out.recordSamples(samples, squaredSizes);
    out.recordVisits(length);
    return roots;
  }
}
