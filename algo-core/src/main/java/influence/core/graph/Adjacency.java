package influence.core.graph;

import influence.core.runtime.Job;
import java.io.Serializable;

/** Lists of ints, one a node, in compressed sparse rows: 8 bytes a node and 4 an entry. */
public final class Adjacency implements Serializable {
  private static final long serialVersionUID = 1;

  /** Told where each entry goes in the transpose, from any worker, to move its values. */
  @FunctionalInterface
  public interface Mover {
    void move(long from, long to);
  }

  final long[] offsets;
  final IntArray neighbors;

  public Adjacency(long[] offsets, IntArray neighbors) {
    this.offsets = offsets;
    this.neighbors = neighbors;
  }

  public int nodeCount() {
    return offsets.length - 1;
  }

  public long arcCount() {
    return neighbors.length();
  }

  public long start(int node) {
    return offsets[node];
  }

  public long end(int node) {
    return offsets[node + 1];
  }

  public int degree(int node) {
    return (int) (offsets[node + 1] - offsets[node]);
  }

  public int maxDegree() {
    int max = 0;
    for (int node = 0; node < nodeCount(); node++) {
      max = Math.max(max, degree(node));
    }
    return max;
  }

  public int neighbor(long arc) {
    return neighbors.get(arc);
  }

  /**
   * In an ascending list, the position of the first entry that is at least {@code value}; else the
   * list's end.
   */
  public long firstFrom(int node, int value) {
    long low = start(node);
    for (long high = end(node); low < high; ) {
      long middle = (low + high) >>> 1;
      if (neighbor(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Copies a node's list to the start of {@code target}. */
  public void copyTo(int node, int[] target) {
    neighbors.copyTo(start(node), target, degree(node));
  }

  public long sizeInBytes() {
    return 8L * offsets.length + neighbors.sizeInBytes();
  }

  public void release(Job job) {
    job.release(8L * offsets.length);
    job.release(neighbors.sizeInBytes());
  }

  /** The same arcs, listed at their other end, in ascending order. */
  public Adjacency transpose(Job job, Mover mover) {
    CountingSort sort =
        new CountingSort(
            nodeCount(),
            arcCount(),
            (part, parts, counts) -> {
              long end = CountingSort.start(arcCount(), part + 1, parts);
              for (long arc = CountingSort.start(arcCount(), part, parts); arc < end; arc++) {
                job.checkAt(arc);
                counts[neighbor(arc)]++;
              }
            },
            job);
    IntArray reversed = new IntArray(arcCount(), job, "the graph");
    long[] starts =
        sort.fill(
            (part, parts, cursors) -> {
              long arc = CountingSort.start(arcCount(), part, parts);
              long last = CountingSort.start(arcCount(), part + 1, parts);
              for (int node = 0; arc < last; node++) {
                for (long end = Math.min(last, end(node)); arc < end; arc++) {
                  job.checkAt(arc);
                  long to = cursors[neighbor(arc)]++;
                  reversed.set(to, node);
                  mover.move(arc, to);
                }
              }
            });
    return new Adjacency(starts, reversed);
  }

  /** Turns list lengths into list ends. Filling each list backwards then leaves its start. */
  public static void accumulate(long[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
