package influence.core.sampling;

import influence.core.diffusion.SampleBuffer;
import influence.core.runtime.Bits;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Stored samples, with the number of them that each node lies in. They are kept in blocks laid out
 * as in {@link SampleBuffer}, 4 bytes an entry, and only their number is limited to 2^31.
 */
public final class Samples implements SampleSink {
  private static final String WHAT = "the samples";
  private static final int BLOCK_OVERHEAD = 64;

  /** Consecutive samples. */
  static final class Block {
    final long position;
    int[] entries;
    int length;
    int count;
    int firstId;

    Block(long position, int[] entries, int count) {
      this.position = position;
      this.entries = entries;
      this.length = entries.length;
      this.count = count;
    }
  }

  private final Job job;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> arrivals = new ArrayList<>();
  private final int[] counts;
  private final PerWorker<int[]> countChanges;
  private int count;
  private long entryCount;

  public Samples(int nodeCount, Job job) {
    this.job = job;
    counts = job.ints(nodeCount);
    countChanges = new PerWorker<>(job, () -> job.ints(nodeCount));
  }

  /** The number of samples. They have the ids 0 .. count - 1, in the order of their drawing. */
  public int count() {
    return count;
  }

  public int countOf(int node) {
    return counts[node];
  }

  public long entryCount() {
    return entryCount;
  }

  int nodeCount() {
    return counts.length;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Stores samples, which count once {@link #commit} is called at the end of their pass. */
  @Override
  public void accept(int worker, long position, SampleBuffer buffer) {
    int length = buffer.entries().size();
    if (length == 0) {
      return;
    }
    job.reserve(4L * length + BLOCK_OVERHEAD, WHAT);
    int[] entries = Arrays.copyOf(buffer.entries().array(), length);
    int[] changes = changesOf(worker);
    for (int entry : entries) {
      changes[entry & SampleBuffer.NODE]++;
    }
    synchronized (arrivals) {
      arrivals.add(new Block(position, entries, buffer.count()));
    }
  }

  public void commit() {
    arrivals.sort(Comparator.comparingLong(block -> block.position));
    blocks.addAll(arrivals);
    arrivals.clear();
    settle();
  }

  /** Removes the samples whose ids are in the bit set, and numbers the others anew. */
  public void remove(long[] ids) {
    job.parallel(blocks.size(), (worker, i) -> compact(blocks.get(i), ids, changesOf(worker)));
    settle();
  }

  private int[] changesOf(int worker) {
    return worker == 0 ? counts : countChanges.get(worker);
  }

  private void compact(Block block, long[] ids, int[] changes) {
    int[] entries = block.entries;
    int id = block.firstId - 1;
    int kept = 0;
    int keptSamples = 0;
    for (int i = 0, length = block.length; i < length; i++) {
      int entry = entries[i];
      id += entry >>> 31;
      int gone = Bits.bit(ids, id);
      changes[entry & SampleBuffer.NODE] -= gone;
      entries[kept] = entry;
      kept += 1 - gone;
      keptSamples += entry >>> 31 & ~gone;
    }
    block.length = kept;
    block.count = keptSamples;
    if (kept < entries.length / 2) {
      block.entries = Arrays.copyOf(entries, kept);
      job.release(4L * (entries.length - kept));
    }
  }

  private void settle() {
    countChanges.forEach(
        changes -> {
          for (int node = 0; node < counts.length; node++) {
            counts[node] += changes[node];
          }
          Arrays.fill(changes, 0);
        });
    long samples = 0;
    entryCount = 0;
    for (Block block : blocks) {
      block.firstId = (int) samples;
      samples += block.count;
      entryCount += block.length;
    }
    requireCountable((double) samples);
    count = (int) samples;
  }

  /** Refuses more samples than ids can number. */
  public static void requireCountable(double samples) {
    if (samples > Job.MAX_ARRAY_LENGTH) {
      throw new InfluenceException(
          String.format(
              Locale.ROOT,
              "This call needs %.3g samples at once, and at most 2^31 can be held. Ask for less"
                  + " accuracy.",
              samples));
    }
  }
}
