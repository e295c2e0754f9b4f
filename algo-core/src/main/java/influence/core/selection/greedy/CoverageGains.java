package influence.core.selection.greedy;

import influence.core.graph.Adjacency;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.sampling.SampleIndex;
import java.util.function.IntToDoubleFunction;

/** Gains as own terms plus uncovered samples: Eq. 23 of the SKIS paper. */
public final class CoverageGains implements MarginalGains {
  private final Adjacency index;
  private final IntToDoubleFunction ownOfSlot;
  private final double unit;
  private final long[] covered;

  /** Each of {@code sampleCount} samples is worth {@code unit}. */
  public CoverageGains(
      Adjacency index, IntToDoubleFunction ownOfSlot, double unit, int sampleCount, Job job) {
    this.index = index;
    this.ownOfSlot = ownOfSlot;
    this.unit = unit;
    covered = job.longs(Bits.words(sampleCount));
  }

  /** Indexes these nodes, whose places in the list are the slots. */
  public CoverageGains(SampleIndex index, SampleScores scores, IntList nodes, Job job) {
    this(
        index.of(nodes),
        slot -> scores.own().applyAsDouble(nodes.get(slot)),
        scores.unit(),
        scores.samples().count(),
        job);
  }

  /** The ids of the samples that the taken nodes lie in, as a bit set. */
  public long[] covered() {
    return covered;
  }

  @Override
  public double initial(int slot) {
    return ownOfSlot.applyAsDouble(slot) + unit * index.degree(slot);
  }

  @Override
  public double current(int slot) {
    return ownOfSlot.applyAsDouble(slot) + unit * hits(slot);
  }

  /** The uncovered samples that the slot lies in. */
  public int hits(int slot) {
    int uncovered = index.degree(slot);
    for (long at = index.start(slot), end = index.end(slot); at < end; at++) {
      uncovered -= Bits.bit(covered, index.neighbor(at));
    }
    return uncovered;
  }

  /** Each slot's samples, covered or not. */
  public Adjacency index() {
    return index;
  }

  /** The correlation of two slots' counts, from the uncovered samples that both lie in. */
  public double overlap(int slot, int other) {
    int shared = 0;
    long second = index.start(other);
    for (long first = index.start(slot); first < index.end(slot) && second < index.end(other); ) {
      int id = index.neighbor(first);
      int order = Integer.compare(id, index.neighbor(second));
      shared += order == 0 ? 1 - Bits.bit(covered, id) : 0;
      first += order <= 0 ? 1 : 0;
      second += order >= 0 ? 1 : 0;
    }
    return shared == 0 ? 0 : shared / Math.sqrt((double) hits(slot) * hits(other));
  }

  @Override
  public void take(int slot) {
    for (long at = index.start(slot), end = index.end(slot); at < end; at++) {
      Bits.set(covered, index.neighbor(at));
    }
  }

  public void release(Job job) {
    index.release(job);
    job.release(8L * covered.length);
  }
}
