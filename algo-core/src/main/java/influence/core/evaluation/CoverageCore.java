package influence.core.evaluation;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.objective.Objective;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.sampling.Samples;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * Shrinks a coverage problem to the part in which the overlap of good nodes matters.
 *
 * <p>A sample that a good set covers many times is taken as <i>covered</i> by every set. A node too
 * weak to be picked keeps its samples as a <i>fixed</i> count, as if no other node shared them, and
 * so does a node that is the only strong one in a sample. Each step can only raise a set's
 * coverage: it is at most the covered samples, plus its nodes' fixed counts, plus what it covers of
 * the samples that are left. So a bound on this problem bounds the whole one.
 */
final class CoverageCore {
  /**
   * Near-best sets hardly ever miss a sample that the good one holds so many nodes of. Any value
   * gives a valid bound, and a larger one a slower search (suite certificate).
   */
  private static final int SURE_HITS = 3;

  private final Model model;
  private final double unit;
  private final long[] good;
  private final Job job;
  private final int[] fixed;
  private final long[] strong;
  private final double weakRatio;
  private final Samples left;
  private final LongAdder covered = new LongAdder();

  /**
   * Empties {@code all}, whose samples are each worth {@code unit}.
   *
   * @param good a bit set of candidates, which all count as strong
   */
  CoverageCore(Objective objective, Samples all, double unit, long[] good, Job job) {
    this.model = objective.model();
    this.unit = unit;
    this.good = good;
    this.job = job;
    fixed = job.ints(all.nodeCount());
    strong = job.longs(good.length);
    left = new Samples(all.nodeCount(), job);
    weakRatio = job.scoped(() -> screen(objective, all));
    reduce(all);
  }

  /** They hold only strong nodes. */
  Samples samples() {
    return left;
  }

  long covered() {
    return covered.sum();
  }

  /** What a node gains apart from the samples that are left. */
  double unshared(int node) {
    return model.own(node) + unit * fixed[node];
  }

  int[] strongNodes() {
    int[] nodes = IntStream.range(0, fixed.length).filter(node -> Bits.has(strong, node)).toArray();
    job.reserve(4L * nodes.length, "working arrays");
    return nodes;
  }

  /** No weak candidate gains this much for each unit of its cost. */
  double weakRatio() {
    return weakRatio;
  }

  /**
   * A node is weak if all its samples are worth less than the last node of a second set would add
   * to the good one. Returns that node's ratio.
   */
  private double screen(Objective objective, Samples all) {
    // The low half counts a node's samples that the good set misses, and the high half all that are
    // not covered.
    PerWorker<long[]> parts = new PerWorker<>(job, () -> job.longs(fixed.length));
    all.scan((worker, firstId, entries, ends) -> count(entries, ends, parts.get(worker)));
    long[] counts = job.longs(fixed.length);
    parts.forEach(part -> Arrays.setAll(counts, node -> counts[node] + part[node]));
    int[] candidates = objective.candidates().toArray(job);
    Knapsack second = new Knapsack(objective, candidates, 0, job);
    second.pick(node -> model.own(node) + unit * (int) counts[node], job.longs(good.length));
    Arrays.setAll(fixed, node -> (int) (counts[node] >>> 32));
    for (int node : candidates) {
      if (Bits.has(good, node) || unshared(node) >= second.ratio() * second.cost(node)) {
        Bits.set(strong, node);
        fixed[node] = 0;
      }
    }
    return second.ratio();
  }

  private void count(int[] entries, int[] ends, long[] counts) {
    int start = 0;
    for (int end : ends) {
      int hits = hits(entries, start, end);
      if (hits < SURE_HITS) {
        long step = 1L << 32 | (hits - 1) >>> 31;
        for (int at = start; at < end; at++) {
          counts[entries[at] & SampleBuffer.NODE] += step;
        }
      }
      start = end;
    }
  }

  private int hits(int[] entries, int start, int end) {
    int hits = 0;
    for (int at = start; at < end; at++) {
      hits += Bits.bit(good, entries[at] & SampleBuffer.NODE);
    }
    return hits;
  }

  private void reduce(Samples all) {
    PerWorker<Reducer> reducers = new PerWorker<>(job, () -> new Reducer());
    all.drain(
        (worker, firstId, entries, ends) ->
            reducers.get(worker).reduce(worker, firstId, entries, ends));
    left.commit();
    reducers.forEach(Reducer::finish);
  }

  private final class Reducer {
    private final SampleBuffer buffer = new SampleBuffer(job);
    private final IntList nodes = new IntList(job);
    private final int[] alone = job.ints(fixed.length);

    void reduce(int worker, int firstId, int[] entries, int[] ends) {
      int[] kept = nodes.room(entries.length + 1);
      int start = 0;
      long sure = 0;
      for (int end : ends) {
        int size = 0;
        int hits = 0;
        for (int at = start; at < end; at++) {
          int node = entries[at] & SampleBuffer.NODE;
          kept[size] = node;
          size += Bits.bit(strong, node);
          hits += Bits.bit(good, node);
        }
        if (size <= 1) {
          alone[kept[0]] += size;
        } else if (hits >= SURE_HITS) {
          sure++;
        } else {
          buffer.add(kept, size);
        }
        start = end;
      }
      covered.add(sure);
      left.accept(worker, firstId, buffer);
      buffer.clear();
    }

    void finish() {
      Arrays.setAll(fixed, node -> fixed[node] + alone[node]);
      job.release(4L * alone.length);
      nodes.release();
      buffer.entries().release();
    }
  }
}
