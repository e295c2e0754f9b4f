package influence.core.learning;

import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.runtime.Padded;
import influence.core.runtime.Rng;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The nodes that may start a forecast's cascades by themselves, beside the initiators. One worker
 * holds those of one share of the items at a time, and draws them by jumps over their summed
 * hazards.
 */
final class Volunteers extends Padded {
  /** Lists a share's volunteers, one item after another. */
  @FunctionalInterface
  interface Source {
    Source NONE = (share, list) -> {};

    void list(int share, Volunteers list);
  }

  private final Source source;
  private final IntList ends;
  private final IntList nodes;

  /** The bits of doubles that are not negative, which sort as the doubles do. */
  private final LongList sums;

  private double sum;
  private double expected;

  Volunteers(Source source, Job job) {
    this.source = source;
    ends = new IntList(job);
    nodes = new IntList(job);
    sums = new LongList(job);
  }

  /** Turns to a share, and returns how many are expected to volunteer in it. */
  double load(int share) {
    ends.clear();
    nodes.clear();
    sums.clear();
    expected = 0;
    source.list(share, this);
    return expected;
  }

  /** The node starts with the chance 1 - exp(-hazard). */
  void add(int node, double hazard) {
    double kept = Math.max(0, Math.min(Exposures.MAX_HAZARD, hazard));
    sum += kept;
    expected -= Math.expm1(-kept);
    nodes.add(node);
    sums.add(Double.doubleToRawLongBits(sum));
  }

  void endItem() {
    ends.add(nodes.size());
    sum = 0;
  }

  /** {@code item} counts within the share. */
  void draw(int item, Rng rng, IntConsumer volunteer) {
    if (nodes.size() == 0) {
      return;
    }
    int end = ends.get(item);
    double passed = 0;
    for (int next = item == 0 ? 0 : ends.get(item - 1); next < end; next++) {
      long hit = Double.doubleToRawLongBits(passed + rng.nextExponential());
      int found = Arrays.binarySearch(sums.array(), next, end, hit);
      next = found < 0 ? -found - 1 : found;
      if (next < end) {
        volunteer.accept(nodes.get(next));
        passed = Double.longBitsToDouble(sums.get(next));
      }
    }
  }
}
