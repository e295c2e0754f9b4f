package influence.core.graph;

import influence.core.runtime.Job;

/** Lists of ints, one a node, in compressed sparse rows: 8 bytes a node and 4 an entry. */
public final class Adjacency {
  /** Told where each entry goes in the transpose, to move the values that belong to it. */
  @FunctionalInterface
  public interface Mover {
    void move(long from, long to);
  }

  private final long[] offsets;
  private final IntArray neighbors;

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

  public int neighbor(long arc) {
    return neighbors.get(arc);
  }

  /** Copies a node's list to the start of {@code target}. */
  public void copyTo(int node, int[] target) {
    neighbors.copyTo(start(node), target, degree(node));
  }

  public long sizeInBytes() {
    return 8L * offsets.length + neighbors.sizeInBytes();
  }

  /** The same arcs, listed at their other end, in ascending order. */
  public Adjacency transpose(Job job, Mover mover) {
    long[] cursors = job.longs(offsets.length);
    for (long arc = 0; arc < arcCount(); arc++) {
      job.checkAt(arc);
      cursors[neighbor(arc)]++;
    }
    accumulate(cursors);
    IntArray reversed = new IntArray(arcCount(), job, "the graph");
    for (int node = nodeCount() - 1; node >= 0; node--) {
      for (long arc = end(node) - 1; arc >= start(node); arc--) {
        job.checkAt(arc);
        long to = --cursors[neighbor(arc)];
        reversed.set(to, node);
        mover.move(arc, to);
      }
    }
    return new Adjacency(cursors, reversed);
  }

  /** Turns list lengths into list ends. Filling each list backwards then leaves its start. */
  public static void accumulate(long[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
