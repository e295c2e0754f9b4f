package influence.core.graph;

import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Arcs in the order of their arrival, each with a fixed number of values. */
public final class ArcList extends Padded {
  /**
   * The ends of a chunk take 64 KiB: few allocations, and little waste on a small graph. A round
   * value that affects only time and memory (suite projection).
   */
  private static final int CHUNK = 1 << 13;

  private final Job job;
  private final int columns;
  private final List<int[]> ends = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private int[] lastEnds = {};
  private double[] lastValues = {};

  /** Those of the chunks that have ended. */
  private final List<Integer> sizes = new ArrayList<>();

  private int lastSize = CHUNK;
  private long size;

  public ArcList(int columns, Job job) {
    this.columns = columns;
    this.job = job;
  }

  /** Adds an arc with a copy of its values, one for each column. */
  public void add(int source, int target, double[] row) {
    if (lastSize == CHUNK) {
      endChunk();
      job.check();
      job.reserve(chunkBytes(), "the relationships");
      lastEnds = new int[2 * CHUNK];
      lastValues = new double[columns * CHUNK];
      ends.add(lastEnds);
      values.add(lastValues);
      lastSize = 0;
    }
    int at = lastSize++;
    lastEnds[2 * at] = source;
    lastEnds[2 * at + 1] = target;
    for (int column = 0; column < columns; column++) {
      lastValues[columns * at + column] = row[column];
    }
    size++;
  }

  /** Moves another list's arcs to the end of this one. */
  public void append(ArcList other) {
    endChunk();
    other.endChunk();
    ends.addAll(other.ends);
    values.addAll(other.values);
    sizes.addAll(other.sizes);
    size += other.size;
    other.forget();
  }

  /** Drops all arcs. */
  public void clear() {
    job.release(ends.size() * chunkBytes());
    forget();
  }

  private void forget() {
    ends.clear();
    values.clear();
    sizes.clear();
    lastSize = CHUNK;
    size = 0;
  }

  /** The next arc starts a new chunk. */
  private void endChunk() {
    if (sizes.size() < ends.size()) {
      sizes.add(lastSize);
    }
    lastSize = CHUNK;
  }

  public void renumber(int[] newOrdinal) {
    job.parallel(
        ends.size(),
        (worker, chunk) -> {
          int[] nodes = ends.get(chunk);
          int length = 2 * sizeOf(chunk);
          for (int i = 0; i < length; i++) {
            nodes[i] = newOrdinal[nodes[i]];
          }
        });
  }

  /** Groups the arcs by source and transposes that, which sorts them. Empties this list. */
  public ParallelArcs group(int nodeCount, boolean merges) {
    CountingSort sort =
        new CountingSort(
            nodeCount,
            size,
            (part, parts, counts) -> forChunks(part, parts, chunk -> count(chunk, counts)),
            job);
    IntArray targets = new IntArray(size, job, "the graph");
    DoubleArray grouped = new DoubleArray(size * columns, job);
    long[] offsets =
        sort.fill(
            (part, parts, cursors) ->
                forChunks(part, parts, chunk -> move(chunk, cursors, targets, grouped)));
    clear();
    Adjacency bySource = new Adjacency(offsets, targets);
    DoubleArray moved = new DoubleArray(bySource.arcCount() * columns, job);
    Adjacency byTarget =
        bySource.transpose(
            job,
            (from, to) -> {
              for (int column = 0; column < columns; column++) {
                moved.set(to * columns + column, grouped.get(from * columns + column));
              }
            });
    job.release(grouped.sizeInBytes());
    // Only arcs without values can be merged at their sources too, which spares a transpose later.
    boolean reusable = columns == 0 && merges;
    if (!reusable) {
      bySource.release(job);
    }
    return new ParallelArcs(byTarget, reusable ? bySource : null, moved, columns, merges, job);
  }

  private void forChunks(int part, int parts, IntConsumer action) {
    long end = CountingSort.start(ends.size(), part + 1, parts);
    for (long chunk = CountingSort.start(ends.size(), part, parts); chunk < end; chunk++) {
      job.check();
      action.accept((int) chunk);
    }
  }

  private void count(int chunk, long[] counts) {
    int[] nodes = ends.get(chunk);
    for (int i = 0, length = sizeOf(chunk); i < length; i++) {
      counts[nodes[2 * i]]++;
    }
  }

  private void move(int chunk, long[] cursors, IntArray targets, DoubleArray grouped) {
    int[] nodes = ends.get(chunk);
    double[] chunkValues = values.get(chunk);
    for (int i = 0, length = sizeOf(chunk); i < length; i++) {
      long to = cursors[nodes[2 * i]]++;
      targets.set(to, nodes[2 * i + 1]);
      for (int column = 0; column < columns; column++) {
        grouped.set(to * columns + column, chunkValues[i * columns + column]);
      }
    }
  }

  private int sizeOf(int chunk) {
    return chunk < sizes.size() ? sizes.get(chunk) : lastSize;
  }

  private long chunkBytes() {
    return 8L * CHUNK * (1 + columns);
  }
}
