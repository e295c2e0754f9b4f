package influence.core.graph;

import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;

/** Arcs grouped by target and sorted by source, parallel ones still apart. */
public final class InArcs {
  private static final int NODES_PER_TASK = 1024;

  /** Told of each merged arc, in order, with the range of the parallel arcs that form it. */
  @FunctionalInterface
  public interface Merger {
    void merge(long arc, int source, int target, long from, long to);
  }

  private final long[] offsets;
  private final IntArray sources;
  private final DoubleArray values;
  private final int columns;
  private final Job job;
  private final long distinctCount;

  InArcs(long[] offsets, IntArray sources, DoubleArray values, int columns, Job job) {
    this.offsets = offsets;
    this.sources = sources;
    this.values = values;
    this.columns = columns;
    this.job = job;
    this.distinctCount = job.scoped(this::sort);
  }

  /** The number of arcs once parallel ones are merged. */
  public long distinctCount() {
    return distinctCount;
  }

  public double value(long position, int column) {
    return values.get(position * columns + column);
  }

  /** Merges parallel arcs in place. This object must not be used afterwards. */
  public Adjacency merge(Merger merger) {
    long kept = 0;
    long from = 0;
    for (int target = 0; target + 1 < offsets.length; target++) {
      long end = offsets[target + 1];
      while (from < end) {
        job.checkAt(kept);
        int source = sources.get(from);
        long to = from + 1;
        while (to < end && sources.get(to) == source) {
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

  private long sort() {
    PerWorker<Sorter> sorters = new PerWorker<>(job, () -> new Sorter());
    LongAdder distinct = new LongAdder();
    job.parallelRanges(
        offsets.length - 1,
        NODES_PER_TASK,
        (worker, from, to) -> {
          long count = 0;
          for (int node = from; node < to; node++) {
            int degree = Math.toIntExact(offsets[node + 1] - offsets[node]);
            count += degree < 2 ? degree : sorters.get(worker).sort(offsets[node], degree);
          }
          distinct.add(count);
        });
    return distinct.sum();
  }

  private final class Sorter {
    private long[] keys = {};
    private double[] column = {};

    /** Sorts one node's arcs, and returns the number of their distinct sources. */
    int sort(long start, int degree) {
      if (degree > keys.length) {
        job.release(8L * (keys.length + column.length));
        keys = job.longs(degree);
        column = job.doubles(columns == 0 ? 0 : degree);
      }
      for (int i = 0; i < degree; i++) {
        keys[i] = (long) sources.get(start + i) << 32 | i;
      }
      Arrays.sort(keys, 0, degree);
      int distinct = 0;
      int previous = -1;
      for (int i = 0; i < degree; i++) {
        int source = (int) (keys[i] >>> 32);
        sources.set(start + i, source);
        distinct += source == previous ? 0 : 1;
        previous = source;
      }
      for (int c = 0; c < columns; c++) {
        for (int i = 0; i < degree; i++) {
          column[i] = value(start + (int) keys[i], c);
        }
        for (int i = 0; i < degree; i++) {
          values.set((start + i) * columns + c, column[i]);
        }
      }
      return distinct;
    }
  }
}
