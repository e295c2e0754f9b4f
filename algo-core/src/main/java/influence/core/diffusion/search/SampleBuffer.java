package influence.core.diffusion.search;

import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;

/**
 * Samples laid end to end. A sample's first entry is its root, marked by the sign bit, so a scan
 * needs no offsets: {@code entry >>> 31} counts samples and {@code entry & NODE} is the node.
 */
public final class SampleBuffer extends Padded {
  public static final int ROOT = Integer.MIN_VALUE;
  public static final int NODE = Integer.MAX_VALUE;

  /** Marks a node of the second layer, in layered samples only. No node has this bit. */
  public static final int BEHIND = 1 << 30;

  /** What samplers write beside the nodes. All but the first need a memoryless model. */
  public enum Form {
    PLAIN,
    /** See {@link ReverseSampler#drawLayered}. */
    LAYERED,
    /** The {@link #parents}. */
    TREE
  }

  private final IntList entries;
  private final IntList parents;
  private Form form = Form.PLAIN;
  private int count;
  private long visits;
  private long squaredSizes;

  public SampleBuffer(Job job) {
    entries = new IntList(job);
    parents = new IntList(job);
  }

  public IntList entries() {
    return entries;
  }

  /**
   * Beside each entry of a tree, the place in its sample of the entry through which the search
   * found it, or in a very long sample of an earlier one on that path. The root's is 0.
   */
  public IntList parents() {
    return parents;
  }

  public Form form() {
    return form;
  }

  /** Asks for later samples in this form. */
  public void want(Form wanted) {
    form = wanted;
  }

  /** The number of samples. */
  public int count() {
    return count;
  }

  /** The nodes visited, those of abandoned samples included. */
  public long visits() {
    return visits;
  }

  public long squaredSizes() {
    return squaredSizes;
  }

  /** The number of samples that hold a node of this bit set. */
  public int countMeeting(long[] nodes) {
    int[] values = entries.array();
    int meeting = 0;
    int met = 0;
    for (int i = 0, length = entries.size(); i < length; i++) {
      int starts = values[i] >>> 31;
      meeting += met & starts;
      met = (met & ~starts) | Bits.bit(nodes, values[i] & NODE);
    }
    return meeting + met;
  }

  /** Keeps only the nodes of this bit set, and only the samples that hold one. */
  public void retain(long[] nodes) {
    int[] values = entries.array();
    int size = 0;
    int starts = 0;
    count = 0;
    for (int i = 0, length = entries.size(); i < length; i++) {
      int node = values[i] & NODE;
      int keep = Bits.bit(nodes, node);
      starts |= values[i] & ROOT;
      values[size] = node | starts;
      size += keep;
      count += keep & (starts >>> 31);
      starts &= keep - 1;
    }
    entries.resize(size);
  }

  /** Appends the sample {@code nodes[0 .. size)}, whose root comes first. */
  public void add(int[] nodes, int size) {
    int start = entries.size();
    int[] target = entries.room(size);
    System.arraycopy(nodes, 0, target, start, size);
    target[start] |= ROOT;
    entries.resize(start + size);
    recordSamples(1, (long) size * size);
  }

  /** Counts samples that were written to the entries directly. */
  public void recordSamples(int samples, long sumOfSquaredSizes) {
    count += samples;
    squaredSizes += sumOfSquaredSizes;
  }

  public void recordVisits(long nodes) {
    visits += nodes;
  }

  public void clear() {
    entries.clear();
    parents.clear();
    count = 0;
    visits = 0;
    squaredSizes = 0;
  }
}
