package influence.core.graph;

import influence.core.runtime.Job;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Arcs grouped by target and sorted by source, parallel ones still apart. */
public final class ParallelArcs {
  /**
   * Trades the cost of a task against an even end. A round value that affects only time (suite
   * projection).
   */
  private static final int NODES_PER_TASK = 1024;

  /** Told of each merged arc, in order, with the range of the parallel arcs that form it. */
  @FunctionalInterface
  public interface Merger {
    void merge(long arc, int source, int target, long from, long to);
  }

  private static final Merger IGNORE = (arc, source, target, from, to) -> {};

  private final long[] offsets;
  private final IntArray sources;
  private final DoubleArray values;
  private final int columns;
  private final Job job;
  private final boolean merges;
  private final long distinctCount;

  /** The same arcs at their sources, in any order; kept only if they have no values. */
  private @Nullable Adjacency bySource;

  ParallelArcs(
      Adjacency arcs,
      @Nullable Adjacency bySource,
      DoubleArray values,
      int columns,
      boolean merges,
      Job job) {
    this.bySource = bySource;
    this.merges = merges;
    this.offsets = arcs.offsets;
    this.sources = arcs.neighbors;
    this.values = values;
    this.columns = columns;
    this.job = job;
    this.distinctCount = merges ? countDistinct() : sources.length();
  }

  /**
   * Lists that are grouped and sorted already, with {@code columns} values for each arc. Their
   * sources may be any nodes.
   */
  public static ParallelArcs of(Adjacency byTarget, DoubleArray values, int columns, Job job) {
    return new ParallelArcs(byTarget, null, values, columns, /* merges= */ true, job);
  }

  /** False if each arc stays on its own, as contacts do. */
  public boolean merges() {
    return merges;
  }

  public int nodeCount() {
    return offsets.length - 1;
  }

  /** The number of arcs once parallel ones are merged. */
  public long distinctCount() {
    return distinctCount;
  }

  public double value(long position, int column) {
    return values.get(position * columns + column);
  }

  /** The merged arcs, listed at both of their ends. */
  public record BothWays(Adjacency in, Adjacency out) {}

  /**
   * In place of {@link #merge}, where nothing is to be known of an arc but its ends. Sorting short
   * lists is far quicker than transposing again.
   */
  public BothWays mergeBothWays() {
    Adjacency out = bySource;
    bySource = null;
    boolean distinct = distinctCount == sources.length();
    Adjacency in = distinct ? new Adjacency(offsets, sources) : merge(IGNORE);
    if (out == null) {
      return new BothWays(in, in.transpose(job, (from, to) -> {}));
    }
    job.parallelRanges(
        nodeCount(),
        NODES_PER_TASK,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            out.neighbors.sort(out.start(node), out.end(node), job);
          }
        });
    return new BothWays(
        in,
        distinct
            ? out
            : new ParallelArcs(out, null, new DoubleArray(0, job), 0, /* merges= */ true, job)
                .merge(IGNORE));
  }

  /** Merges parallel arcs in place. This object must not be used afterwards. */
  public Adjacency merge(Merger merger) {
    if (bySource != null) {
      bySource.release(job);
      bySource = null;
    }
    long kept = 0;
    long from = 0;
    for (int target = 0; target + 1 < offsets.length; target++) {
      long end = offsets[target + 1];
      while (from < end) {
        job.checkAt(kept);
        int source = sources.get(from);
        long to = from + 1;
        while (merges && to < end && sources.get(to) == source) {
          to++;
        }
        merger.merge(kept, source, target, from, to);
        sources.set(kept++, source);
        from = to;
      }
      offsets[target + 1] = kept;
    }
    job.release(values.sizeInBytes());
    return new Adjacency(offsets, sources.truncate(kept, job));
  }

  private long countDistinct() {
    LongAdder distinct = new LongAdder();
    job.parallelRanges(
        offsets.length - 1,
        NODES_PER_TASK,
        (worker, from, to) -> {
          long count = 0;
          for (int node = from; node < to; node++) {
            int previous = -1;
            for (long at = offsets[node], end = offsets[node + 1]; at < end; at++) {
              count += sources.get(at) == previous ? 0 : 1;
              previous = sources.get(at);
            }
          }
          distinct.add(count);
        });
    return distinct.sum();
  }
}
