package influence.core.sampling;

import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import java.util.Arrays;

/**
 * Consecutive stored samples. A removed one is overwritten with a blank, the node after the last,
 * so removing costs only what is removed; the gaps are closed once they make up half of the block.
 */
final class SampleBlock {
  private static final String WHAT = "the samples";

  /**
   * The headers and fields of a block and its two arrays. A round value that affects only the
   * memory account (suite memory).
   */
  private static final int OVERHEAD = 96;

  private static final int STRIDE = 8;

  final long position;
  int[] entries;

  /** Beside each entry of trees, its {@linkplain SampleBuffer#parents parent}; else empty. */
  char[] parents = {};

  int firstId;
  private int[] ends;
  private int blanks;

  /** Copies a buffer's samples. */
  SampleBlock(long position, SampleBuffer buffer, Job job) {
    int length = buffer.entries().size();
    job.reserve(4L * length, WHAT);
    job.reserve(4L * buffer.count() + OVERHEAD, WHAT);
    this.position = position;
    int[] copy = Arrays.copyOf(buffer.entries().array(), length);
    int[] sampleEnds = new int[buffer.count()];
    int sample = -1;
    for (int i = 0; i < copy.length; i++) {
      sample += copy[i] >>> 31;
      sampleEnds[sample] = i + 1;
    }
    entries = copy;
    ends = sampleEnds;
    job.reserve(2L * buffer.parents().size(), WHAT);
    parents = new char[buffer.parents().size()];
    int[] places = buffer.parents().array();
    for (int i = 0; i < parents.length; i++) {
      parents[i] = (char) places[i];
    }
  }

  /** Adds the samples to the nodes' counts. None may have been removed. */
  void addTo(int[] counts) {
    for (int entry : entries) {
      counts[entry & SampleBuffer.NODE]++;
    }
  }

  int count() {
    return ends.length;
  }

  int liveEntries() {
    return entries.length - blanks;
  }

  void show(int worker, Samples.Scanner scanner) {
    scanner.scan(worker, firstId, entries, ends);
  }

  void release(Job job) {
    job.release(4L * entries.length + 2L * parents.length);
    job.release(4L * ends.length + OVERHEAD);
    entries = new int[0];
    parents = new char[0];
    ends = entries;
  }

  /** The sample that holds the entry at this position; it is no earlier than {@code from}. */
  int sampleAt(int position, int from) {
    int sample = from;
    // Mostly it is among the next few, which are counted without a branch.
    while (sample + STRIDE <= ends.length) {
      int passed = 0;
      for (int i = 0; i < STRIDE; i++) {
        passed += (ends[sample + i] - 1 - position) >>> 31;
      }
      sample += passed;
      if (passed < STRIDE) {
        return sample;
      }
    }
    while (ends[sample] <= position) {
      sample++;
    }
    return sample;
  }

  /** Sets the ids of the samples that hold this node, and returns their entries. */
  long markHolding(int node, long[] ids) {
    long held = 0;
    int sample = 0;
    for (int i = 0; i < entries.length; i++) {
      if ((entries[i] & SampleBuffer.NODE) == node) {
        sample = sampleAt(i, sample);
        Bits.set(ids, firstId + sample);
        held += ends[sample] - start(sample);
      }
    }
    return held;
  }

  int start(int sample) {
    return sample == 0 ? 0 : ends[sample - 1];
  }

  /** Removes the samples whose ids are in the bit set, and takes them off the {@code counts}. */
  void remove(long[] ids, int[] counts, Job job) {
    int blank = counts.length;
    int lastId = firstId + count() - 1;
    for (int word = firstId >>> 6; word <= lastId >> 6; word++) {
      for (long bits = ids[word]; bits != 0; bits &= bits - 1) {
        int id = word << 6 | Long.numberOfTrailingZeros(bits);
        if (id >= firstId && id <= lastId) {
          int start = start(id - firstId);
          int end = ends[id - firstId];
          for (int i = start; i < end; i++) {
            counts[entries[i] & SampleBuffer.NODE]--;
            entries[i] = blank;
          }
          entries[start] |= SampleBuffer.ROOT;
          blanks += end - start;
        }
      }
    }
    if (blanks > liveEntries()) {
      compact(blank, job);
    }
  }

  private void compact(int blank, Job job) {
    int length = 0;
    int count = 0;
    int start = 0;
    for (int sample = 0; sample < ends.length; sample++) {
      int end = ends[sample];
      if ((entries[start] & SampleBuffer.NODE) != blank) {
        System.arraycopy(entries, start, entries, length, end - start);
        if (parents.length > 0) {
          System.arraycopy(parents, start, parents, length, end - start);
        }
        length += end - start;
        ends[count++] = length;
      }
      start = end;
    }
    job.reserve(4L * length, WHAT);
    job.release(4L * entries.length);
    job.release(4L * (ends.length - count));
    entries = Arrays.copyOf(entries, length);
    ends = Arrays.copyOf(ends, count);
    if (parents.length > 0) {
      job.release(2L * (parents.length - length));
      parents = Arrays.copyOf(parents, length);
    }
    blanks = 0;
  }
}
