package influence.core.sampling;

import influence.core.diffusion.SampleBuffer;
import influence.core.graph.Adjacency;
import influence.core.graph.IntArray;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.Arrays;
import java.util.List;

/** The inverted index: for some nodes, the ascending ids of the samples that they lie in. */
public final class SampleIndex {
  private static final int ENTRIES_PER_WAVE = 1 << 20;

  private final Samples samples;
  private final Job job;
  private final int[] slots;
  private final PerWorker<IntList> scratch;

  /** Prepares to index {@code samples}, any number of times. */
  public SampleIndex(Samples samples, Job job) {
    this.samples = samples;
    this.job = job;
    slots = job.ints(samples.nodeCount() + 1);
    Arrays.fill(slots, -1);
    scratch = new PerWorker<>(job, () -> new IntList(job));
  }

  /** Returns the sample ids of {@code nodes[i]} as list i. The caller releases its size. */
  public Adjacency of(IntList nodes) {
    long[] offsets = job.longs(nodes.size() + 1);
    for (int slot = 0; slot < nodes.size(); slot++) {
      slots[nodes.get(slot)] = slot;
      offsets[slot] = samples.countOf(nodes.get(slot));
    }
    Adjacency.accumulate(offsets);
    IntArray ids = new IntArray(offsets[nodes.size()], job, "the samples' index");
    List<Block> blocks = samples.blocks();
    for (int to = blocks.size(); to > 0; ) {
      int from = to;
      for (long size = 0; from > 0 && size < ENTRIES_PER_WAVE; ) {
        size += blocks.get(--from).entries.length;
      }
      fill(blocks.subList(from, to), offsets, ids);
      to = from;
    }
    for (int slot = 0; slot < nodes.size(); slot++) {
      slots[nodes.get(slot)] = -1;
    }
    return new Adjacency(offsets, ids);
  }

  /** Filters some blocks in parallel, then fills the lists backwards. */
  private void fill(List<Block> wave, long[] cursors, IntArray ids) {
    int[][] found = new int[wave.size()][];
    job.parallel(found.length, (worker, i) -> found[i] = filter(wave.get(i), scratch.get(worker)));
    for (int block = found.length - 1; block >= 0; block--) {
      int[] pairs = found[block];
      for (int i = pairs.length - 2; i >= 0; i -= 2) {
        ids.set(--cursors[pairs[i]], pairs[i + 1]);
      }
      job.release(4L * pairs.length);
    }
  }

  private int[] filter(Block block, IntList pairs) {
    pairs.clear();
    int[] target = pairs.room(Math.multiplyExact(2, block.entries.length));
    int[] entries = block.entries;
    int size = 0;
    int id = block.firstId - 1;
    for (int entry : entries) {
      id += entry >>> 31;
      int slot = slots[entry & SampleBuffer.NODE];
      if (slot >= 0) {
        target[size++] = slot;
        target[size++] = id;
      }
    }
    pairs.resize(size);
    return pairs.toArray();
  }
}
