package influence.core.graph;

import influence.core.runtime.Job;
import java.io.Serializable;
import java.util.Arrays;

/** An int array with long indexes, in pages. */
public final class IntArray implements Serializable {
  private static final long serialVersionUID = 1;

  /** Pages of 256 MiB: most graphs fit in one, and the largest need no longer run of free heap. */
  private static final int SHIFT = 26;

  private static final int PAGE = 1 << SHIFT;

  private final int[][] pages;
  private final int[] firstPage;
  private final long length;

  public IntArray(long length, Job job, String what) {
    job.reserve(4 * length, what);
    this.length = length;
    pages = new int[(int) (length >>> SHIFT) + 1][];
    for (int i = 0; i < pages.length; i++) {
      job.check();
      pages[i] = new int[(int) Math.min(PAGE, length - ((long) i << SHIFT))];
    }
    firstPage = pages[0];
  }

  private IntArray(int[][] pages, long length) {
    this.pages = pages;
    this.firstPage = pages[0];
    this.length = length;
  }

  public int get(long index) {
    if (index < PAGE) {
      return firstPage[(int) index];
    }

    return pages[(int) (index >>> SHIFT)][(int) index & (PAGE - 1)];
  }

  public void set(long index, int value) {
    if (index < PAGE) {
      firstPage[(int) index] = value;
    } else {
      pages[(int) (index >>> SHIFT)][(int) index & (PAGE - 1)] = value;
    }
  }

  /** Copies {@code count} values from {@code from} on to the start of {@code target}. */
  public void copyTo(long from, int[] target, int count) {
    for (int done = 0; done < count; ) {
      int offset = (int) (from + done) & (PAGE - 1);
      int piece = Math.min(count - done, PAGE - offset);
      System.arraycopy(pages[(int) ((from + done) >>> SHIFT)], offset, target, done, piece);
      done += piece;
    }
  }

  /** Sorts a range of fewer than 2^31 values. */
  void sort(long from, long to, Job job) {
    int start = (int) from & (PAGE - 1);
    int count = (int) (to - from);
    if (count <= PAGE - start) {
      Arrays.sort(pages[(int) (from >>> SHIFT)], start, start + count);
      return;
    }
    int[] copy = job.ints(count);
    copyTo(from, copy, count);
    Arrays.sort(copy);
    for (int i = 0; i < count; i++) {
      set(from + i, copy[i]);
    }
    job.release(4L * count);
  }

  public long length() {
    return length;
  }

  public long sizeInBytes() {
    return 4 * length;
  }

  /** The first {@code newLength} values. This array must not be used afterwards. */
  IntArray truncate(long newLength, Job job) {
    if (newLength == length) {
      return this;
    }
    int[][] kept = Arrays.copyOf(pages, (int) (newLength >>> SHIFT) + 1);
    int last = (int) newLength & (PAGE - 1);
    job.reserve(4L * last, "the graph");
    kept[kept.length - 1] = Arrays.copyOf(kept[kept.length - 1], last);
    job.release(4 * (length - newLength + last));
    return new IntArray(kept, newLength);
  }
}
