package influence.core.graph;

import influence.core.runtime.Job;
import java.io.Serializable;

/** A double array with long indexes, in pages. */
public final class DoubleArray implements Serializable {
  private static final long serialVersionUID = 1;

  /** Pages of 256 MiB: most graphs fit in one, and the largest need no longer run of free heap. */
  private static final int SHIFT = 25;

  private static final int PAGE = 1 << SHIFT;

  private final double[][] pages;
  private final long length;

  public DoubleArray(long length, Job job) {
    job.reserve(8 * length, "the relationships' values");
    this.length = length;
    pages = new double[(int) (length >>> SHIFT) + 1][];
    for (int i = 0; i < pages.length; i++) {
      job.check();
      pages[i] = new double[(int) Math.min(PAGE, length - ((long) i << SHIFT))];
    }
  }

  public double get(long index) {
    return pages[(int) (index >>> SHIFT)][(int) index & (PAGE - 1)];
  }

  public void set(long index, double value) {
    pages[(int) (index >>> SHIFT)][(int) index & (PAGE - 1)] = value;
  }

  /** Among running sums from {@code start} on, the term that was added at this index. */
  public double step(long index, long start) {
    return get(index) - (index == start ? 0 : get(index - 1));
  }

  /** In an ascending range, the first index whose value exceeds {@code x}; else the last one. */
  public long firstAbove(double x, long from, long to) {
    long low = from;
    long high = to - 1;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (get(middle) > x) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  public long sizeInBytes() {
    return 8 * length;
  }
}
