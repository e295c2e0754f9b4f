package influence.core.sampling;

import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Bits;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Stored samples, with the number of them that each node lies in. They are kept in blocks laid out
 * as in {@link SampleBuffer}, 4 bytes an entry and 4 a sample, and only their number is limited to
 * 2^31.
 */
public final class Samples implements SampleSink {

  /** Sees consecutive samples: sample {@code firstId + i} ends before entry {@code ends[i]}. */
  @FunctionalInterface
  public interface Scanner {
    void scan(int worker, int firstId, int[] entries, int[] ends);
  }

  private final Job job;
  private final List<SampleBlock> blocks = new ArrayList<>();
  private final List<SampleBlock> arrivals = new ArrayList<>();
  private final int[] counts;
  private final PerWorker<int[]> countChanges;
  private int count;
  private long entryCount;

  private final long @Nullable [] wanted;

  public Samples(int nodeCount, Job job) {
    this(nodeCount, null, job);
  }

  /**
   * Stores only the entries of the bit set {@code wanted}, unless that is null. It strips the
   * others from buffers.
   */
  public Samples(int nodeCount, long @Nullable [] wanted, Job job) {
    this.wanted = wanted;
    this.job = job;
    counts = job.ints(nodeCount);
    countChanges = new PerWorker<>(job, () -> job.ints(nodeCount));
  }

  /** The number of samples. They have the ids 0 .. count - 1, in the order of their drawing. */
  public int count() {
    return count;
  }

  /** For each node, the samples that it lies in. Not to be changed. */
  public int[] counts() {
    return counts;
  }

  public int countOf(int node) {
    return counts[node];
  }

  /**
   * The first node from {@code from} on that lies in at least so many samples; else the node count.
   */
  public int nextIn(double least, int from) {
    int count = (int) Math.max(0, least);
    int node = from;
    // Most nodes are in fewer, so they are passed over four at a time.
    while (node + 4 <= counts.length
        && ((counts[node] - count)
                & (counts[node + 1] - count)
                & (counts[node + 2] - count)
                & (counts[node + 3] - count))
            < 0) {
      node += 4;
    }
    while (node < counts.length && counts[node] < count) {
      node++;
    }
    return node;
  }

  public long entryCount() {
    return entryCount;
  }

  public int nodeCount() {
    return counts.length;
  }

  List<SampleBlock> blocks() {
    return blocks;
  }

  /** Stores samples, which count once {@link #commit} is called at the end of their pass. */
  @Override
  public void accept(int worker, long position, SampleBuffer buffer) {
    if (wanted != null) {
      buffer.retain(wanted);
    }
    if (buffer.count() > 0) {
      SampleBlock block = new SampleBlock(position, buffer, job);
      if (isWorthSharing(entryCount)) {
        block.addTo(changesOf(worker));
      }
      synchronized (arrivals) {
        arrivals.add(block);
      }
    }
  }

  public void commit() {
    arrivals.sort(Comparator.comparingLong(block -> block.position));
    if (isWorthSharing(entryCount)) {
      mergeCounts();
    } else {
      recount(
          arrivals,
          arrivals.stream().mapToLong(SampleBlock::liveEntries).sum(),
          SampleBlock::addTo);
    }
    blocks.addAll(arrivals);
    arrivals.clear();
    renumber();
  }

  /**
   * Removes the samples whose ids are in the bit set, and numbers the others anew. Removed samples
   * may keep an id, but hold no node.
   */
  public void remove(long[] ids) {
    recount(blocks, entryCount, (block, changes) -> block.remove(ids, changes, job));
    renumber();
  }

  /** Removes the samples that hold this node. */
  public void removeHolding(int node) {
    long[] ids = job.longs(Bits.words(count));
    markHolding(node, ids);
    remove(ids);
    job.release(8L * ids.length);
  }

  /** The entries of the samples that hold this node. */
  public long entriesHolding(int node) {
    return job.scoped(() -> markHolding(node, job.longs(Bits.words(count))));
  }

  private long markHolding(int node, long[] ids) {
    long held = 0;
    for (SampleBlock block : blocks) {
      job.check();
      held += block.markHolding(node, ids);
    }
    return held;
  }

  /** Shows all samples to the scanner, in order. In a removed one, each node is the node count. */
  public void scanInOrder(Scanner scanner) {
    for (SampleBlock block : blocks) {
      job.check();
      block.show(0, scanner);
    }
  }

  /** Shows all samples to the scanner, in parallel. */
  public void scan(Scanner scanner) {
    job.parallel(blocks.size(), (worker, i) -> blocks.get(i).show(worker, scanner));
  }

  /** The same, and frees each block once it was seen. No sample is left. */
  public void drain(Scanner scanner) {
    job.parallel(
        blocks.size(),
        (worker, i) -> {
          blocks.get(i).show(worker, scanner);
          blocks.get(i).release(job);
        });
    blocks.clear();
    Arrays.fill(counts, 0);
    renumber();
  }

  private int[] changesOf(int worker) {
    return worker == 0 ? counts : countChanges.get(worker);
  }

  /** Each helper has counts of its own, and merging those takes a step for every node. */
  private boolean isWorthSharing(long entries) {
    return entries > counts.length;
  }

  private void recount(
      List<SampleBlock> some, long entries, BiConsumer<SampleBlock, int[]> change) {
    if (isWorthSharing(entries)) {
      job.parallel(some.size(), (worker, i) -> change.accept(some.get(i), changesOf(worker)));
      mergeCounts();
    } else {
      for (SampleBlock block : some) {
        job.check();
        change.accept(block, counts);
      }
    }
  }

  private void mergeCounts() {
    countChanges.forEach(
        changes -> {
          for (int node = 0; node < counts.length; node++) {
            counts[node] += changes[node];
          }
          Arrays.fill(changes, 0);
        });
  }

  private void renumber() {
    long samples = 0;
    entryCount = 0;
    for (SampleBlock block : blocks) {
      block.firstId = (int) samples;
      samples += block.count();
      entryCount += block.liveEntries();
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
