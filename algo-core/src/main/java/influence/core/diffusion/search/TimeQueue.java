package influence.core.diffusion.search;

import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import java.util.Arrays;

/** Dijkstra's state for one worker: each node's earliest arrival, and a heap of pending ones. */
public final class TimeQueue extends Padded {
  private final Job job;
  private final double[] arrivals;
  private final IntList reached;
  private double[] times = {};

  /** A cause in the high half, and a node in the low one. */
  private long[] items = {};

  private int size;
  private long item;

  public TimeQueue(int nodeCount, Job job) {
    this.job = job;
    arrivals = job.doubles(nodeCount);
    Arrays.fill(arrivals, Double.POSITIVE_INFINITY);
    reached = new IntList(job);
  }

  public void clear() {
    for (int i = 0; i < reached.size(); i++) {
      arrivals[reached.get(i)] = Double.POSITIVE_INFINITY;
    }
    reached.clear();
    size = 0;
  }

  /** Lets no offer reach this node, for good. */
  void block(int node) {
    arrivals[node] = Double.NEGATIVE_INFINITY;
  }

  /** The nodes with an arrival, in the order of their first offers. */
  public IntList reached() {
    return reached;
  }

  public double arrival(int node) {
    return arrivals[node];
  }

  /** Queues an arrival, if it is the node's earliest so far. */
  public void offer(int node, double time, int cause) {
    if (time >= arrivals[node]) {
      return;
    }
    if (arrivals[node] == Double.POSITIVE_INFINITY) {
      reached.add(node);
    }
    arrivals[node] = time;
    if (size == times.length) {
      int capacity = Math.addExact(size, size / 2 + 16);
      job.reserve(16L * (capacity - size), "working arrays");
      times = Arrays.copyOf(times, capacity);
      items = Arrays.copyOf(items, capacity);
    }
    place(size++, time, (long) cause << 32 | node);
  }

  /** Moves on to the earliest pending arrival, if there is one. */
  public boolean advance() {
    while (size > 0) {
      double time = times[0];
      item = items[0];
      size--;
      int hole = 0;
      for (int child = 1; child < size; child = 2 * hole + 1) {
        child += Bits.sign(times[child + 1] - times[child]) & (child + 1 - size) >>> 31;
        times[hole] = times[child];
        items[hole] = items[child];
        hole = child;
      }
      place(hole, times[size], items[size]);
      if (time == arrivals[node()]) {
        return true;
      }
    }
    return false;
  }

  public int node() {
    return (int) item;
  }

  public int cause() {
    return (int) (item >> 32);
  }

  private void place(int hole, double time, long value) {
    int at = hole;
    for (int parent = (at - 1) / 2; at > 0 && times[parent] > time; parent = (at - 1) / 2) {
      times[at] = times[parent];
      items[at] = items[parent];
      at = parent;
    }
    times[at] = time;
    items[at] = value;
  }
}
