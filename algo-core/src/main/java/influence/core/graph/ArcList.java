package influence.core.graph;

import influence.core.runtime.Job;
import java.util.ArrayList;
import java.util.List;

/** Arcs in the order of their arrival, each with a fixed number of values. */
public final class ArcList {
  private static final int CHUNK = 1 << 13;

  private final Job job;
  private final int columns;
  private final List<int[]> ends = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private int[] lastEnds = {};
  private double[] lastValues = {};
  private long size;

  public ArcList(int columns, Job job) {
    this.columns = columns;
    this.job = job;
  }

  /** Adds an arc; values beyond the list's columns are ignored. */
  public void add(int source, int target, double first, double second) {
    int at = (int) size & (CHUNK - 1);
    if (at == 0) {
      job.check();
      job.reserve(chunkBytes(), "the relationships");
      lastEnds = new int[2 * CHUNK];
      lastValues = new double[columns * CHUNK];
      ends.add(lastEnds);
      values.add(lastValues);
    }
    lastEnds[2 * at] = source;
    lastEnds[2 * at + 1] = target;
    if (columns > 0) {
      lastValues[columns * at] = first;
    }
    if (columns > 1) {
      lastValues[columns * at + 1] = second;
    }
    size++;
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

  /** Groups the arcs by target, and empties this list. */
  public InArcs group(int nodeCount) {
    long[] offsets = job.longs(nodeCount + 1);
    for (int chunk = 0; chunk < ends.size(); chunk++) {
      job.check();
      int[] nodes = ends.get(chunk);
      for (int i = sizeOf(chunk) - 1; i >= 0; i--) {
        offsets[nodes[2 * i + 1]]++;
      }
    }
    Adjacency.accumulate(offsets);
    IntArray sources = new IntArray(size, job, "the graph");
    DoubleArray grouped = new DoubleArray(size * columns, job);
    for (int chunk = ends.size() - 1; chunk >= 0; chunk--) {
      job.check();
      int[] nodes = ends.remove(chunk);
      double[] chunkValues = values.remove(chunk);
      for (int i = sizeOf(chunk) - 1; i >= 0; i--) {
        long to = --offsets[nodes[2 * i + 1]];
        sources.set(to, nodes[2 * i]);
        for (int column = 0; column < columns; column++) {
          grouped.set(to * columns + column, chunkValues[i * columns + column]);
        }
      }
      job.release(chunkBytes());
    }
    size = 0;
    return new InArcs(offsets, sources, grouped, columns, job);
  }

  private int sizeOf(int chunk) {
    return (int) Math.min(CHUNK, size - (long) chunk * CHUNK);
  }

  private long chunkBytes() {
    return 8L * CHUNK * (1 + columns);
  }
}
