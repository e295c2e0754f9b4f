package influence.core.sampling;

import influence.core.diffusion.search.SampleBuffer;
import influence.core.graph.Adjacency;
import influence.core.graph.CountingSort;
import influence.core.graph.IntArray;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The inverted index: for some nodes, the ascending ids of the samples that they lie in. */
public final class SampleIndex {

  /**
   * Below this share of the entries, the wanted ones are copied out in one scan, and then sorted.
   * That takes 8 more bytes for each.
   */
  private static final double SPARSE = 0.3;

  private static final String WHAT = "the samples' index";

  private final Samples samples;

  private final Job job;

  /** Each indexed node's position in the list. */
  private final int[] slots;

  /** 1 for an indexed node. It stays in the cache where {@link #slots} would not. */
  private final byte[] indexed;

  /** Prepares to index {@code samples}, any number of times. */
  public SampleIndex(Samples samples, Job job) {
    this.samples = samples;
    this.job = job;

    slots = job.ints(samples.nodeCount() + 1);

    indexed = job.bytes(slots.length);
  }

  /** Returns the sample ids of {@code nodes[i]} as list i. The caller releases its size. */
  public Adjacency of(IntList nodes) {
    long total = 0;
    for (int slot = 0; slot < nodes.size(); slot++) {
      slots[nodes.get(slot)] = slot;
      indexed[nodes.get(slot)] = 1;
      total += samples.countOf(nodes.get(slot));
    }
    IntArray ids = new IntArray(total, job, WHAT);
    long[] offsets =
        (double) total < SPARSE * (double) samples.entryCount()
            ? sortExtracts(nodes, total, ids)
            : sortInPlace(nodes, ids);
    for (int slot = 0; slot < nodes.size(); slot++) {

      indexed[nodes.get(slot)] = 0;
    }
    return new Adjacency(offsets, ids);
  }

  private long[] sortExtracts(IntList nodes, long total, IntArray ids) {
    List<SampleBlock> blocks = samples.blocks();
    job.reserve(8 * total, WHAT);
    long[][] extracts = new long[blocks.size()][];
    PerWorker<IntList> scratch = new PerWorker<>(job, () -> new IntList(job));
    job.parallel(
        extracts.length, (worker, i) -> extracts[i] = extract(blocks.get(i), scratch.get(worker)));
    scratch.forEach(IntList::release);
    long[] offsets =
        sort(
                nodes,
                total,
                (part, parts, counts) ->
                    forExtracts(extracts, part, parts, pairs -> count(pairs, counts)))
            .fill(
                (part, parts, cursors) ->
                    forExtracts(extracts, part, parts, pairs -> fill(pairs, cursors, ids)));
    job.release(8 * total);
    return offsets;
  }

  /**
   * The indexed entries of a block, each with its sample's id in the high half and its slot in the
   * low one.
   */
  private long[] extract(SampleBlock block, IntList scratch) {
    int[] entries = block.entries;
    int[] positions = scratch.room(entries.length + 1);
    byte[] flags = indexed;
    int size = 0;
    for (int i = 0; i < entries.length; i++) {
      positions[size] = i;
      size += flags[entries[i] & SampleBuffer.NODE];
    }
    long[] extract = new long[size];
    int sample = 0;
    for (int i = 0; i < size; i++) {
      sample = block.sampleAt(positions[i], sample);
      extract[i] =
          (long) (block.firstId + sample) << 32 | slots[entries[positions[i]] & SampleBuffer.NODE];
    }
    return extract;
  }

  private void forExtracts(long[][] extracts, int part, int parts, Consumer<long[]> action) {
    long end = CountingSort.start(extracts.length, part + 1, parts);
    for (long i = CountingSort.start(extracts.length, part, parts); i < end; i++) {
      job.check();
      action.accept(extracts[(int) i]);
    }
  }

  private static void count(long[] pairs, long[] counts) {
    for (long pair : pairs) {
      counts[(int) pair]++;
    }
  }

  private static void fill(long[] pairs, long[] cursors, IntArray ids) {
    for (long pair : pairs) {
      ids.set(cursors[(int) pair]++, (int) (pair >>> 32));
    }
  }

  private long[] sortInPlace(IntList nodes, IntArray ids) {
    return sort(
            nodes,
            samples.entryCount(),
            (part, parts, counts) -> forBlocks(part, parts, block -> count(block, counts)))
        .fill((part, parts, cursors) -> forBlocks(part, parts, block -> fill(block, cursors, ids)));
  }

  /** A sort in one part need not count, since the samples know their totals. */
  private CountingSort sort(IntList nodes, long entries, CountingSort.Pass count) {
    return new CountingSort(
        nodes.size(),
        entries,
        (part, parts, counts) -> {
          if (parts == 1) {
            Arrays.setAll(counts, slot -> samples.countOf(nodes.get(slot)));
          } else {
            count.run(part, parts, counts);
          }
        },
        job);
  }

  /** Visits the blocks that start in one part of the entries. */
  private void forBlocks(int part, int parts, Consumer<SampleBlock> action) {
    long from = CountingSort.start(samples.entryCount(), part, parts);
    long to = CountingSort.start(samples.entryCount(), part + 1, parts);
    long start = 0;
    for (SampleBlock block : samples.blocks()) {
      if (start >= from && start < to) {
        job.check();
        action.accept(block);
      }
      start += block.liveEntries();
    }
  }

  private void count(SampleBlock block, long[] counts) {
    for (int entry : block.entries) {
      if (indexed[entry & SampleBuffer.NODE] != 0) {
        counts[slots[entry & SampleBuffer.NODE]]++;
      }
    }
  }

  private void fill(SampleBlock block, long[] cursors, IntArray ids) {
    int id = block.firstId - 1;
    for (int entry : block.entries) {
      id += entry >>> 31;
      if (indexed[entry & SampleBuffer.NODE] != 0) {
        ids.set(cursors[slots[entry & SampleBuffer.NODE]]++, id);
      }
    }
  }
}
