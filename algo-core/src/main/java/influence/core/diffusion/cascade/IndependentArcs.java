package influence.core.diffusion.cascade;

import influence.core.diffusion.arcs.OutArcs;
import influence.core.diffusion.search.LiveArcs;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The live arcs of one outcome of the independent cascade. */
final class IndependentArcs extends LiveArcs {
  /** A coin's leading seven bits are drawn for eight arcs at once, one byte each. */
  private static final int STEPS = 128;

  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Thresholds are kept for this many words, 8 MiB, and otherwise found again. */
  private static final int KEPT_WORDS = 1 << 20;

  private final OutArcs out;
  private final @Nullable GeometricSkips gaps;

  /**
   * For each arc of the nodes met so far, a byte: its high bit, and the leading bits of its
   * probability.
   */
  private final LongList thresholds;

  /** For each node, where its thresholds start; 0 if they are not kept. */
  private final int[] kept;

  IndependentArcs(OutArcs out, Job job) {
    super(null, job);
    this.out = out;
    thresholds = new LongList(job);
    thresholds.add(0);
    gaps = GeometricSkips.pays(out.constant) ? new GeometricSkips(out.constant) : null;
    kept = job.ints(gaps == null ? out.arcs.nodeCount() : 0);
  }

  @Override
  public int list(int node, double time) {
    int degree = out.arcs.degree(node);
    int[] live = targets.room(degree);
    long first = out.arcs.start(node);
    targets.resize(gaps == null ? flip(node, live) : skip(gaps, first, first + degree, live));
    return degree;
  }

  /**
   * Only an arc whose leading bits do not exceed its threshold is looked at. A subtraction finds
   * those.
   */
  private int flip(int node, int[] live) {
    int degree = out.arcs.degree(node);
    long first = out.arcs.start(node);
    int word = kept[node] > 0 ? kept[node] : findThresholds(node);
    long[] words = thresholds.array();
    int size = targets.size();
    for (int i = 0; i < degree; i += Long.BYTES) {
      long leading = bits(2 * (first + i)) & ~HIGH_BITS;
      for (long open = (words[word++] - leading) & HIGH_BITS; open != 0; open &= open - 1) {
        int lane = Long.numberOfTrailingZeros(open) / Byte.SIZE;
        if (i + lane >= degree) {
          break;
        }
        long arc = first + i + lane;
        int target = out.arcs.neighbor(arc);
        live[size] = target;
        size +=
            Bits.sign(
                (double) ((leading >>> (Byte.SIZE * lane)) & (STEPS - 1))
                    + coin(2 * arc + 1)
                    - STEPS * out.probability(arc, target));
      }
    }
    return size;
  }

  /** Returns where they start. */
  private int findThresholds(int node) {
    int degree = out.arcs.degree(node);
    int start = thresholds.size();
    int count = (degree + Long.BYTES - 1) / Long.BYTES;
    long[] words = thresholds.room(count);
    Arrays.fill(words, start, start + count, HIGH_BITS);
    for (int i = 0; i < degree; i++) {
      long arc = out.arcs.start(node) + i;
      words[start + i / Long.BYTES] |=
          Math.min(STEPS - 1, (long) (STEPS * out.probability(arc, out.arcs.neighbor(arc))))
              << (Byte.SIZE * (i % Long.BYTES));
    }
    if (start + count <= KEPT_WORDS) {
      thresholds.resize(start + count);
      kept[node] = start;
    }
    return start;
  }

  private int skip(GeometricSkips skips, long first, long end, int[] live) {
    int size = targets.size();
    for (long arc = first; arc < end; arc++) {
      arc += skips.of(bits(arc));
      if (arc < end) {
        live[size++] = out.arcs.neighbor(arc);
      }
    }
    return size;
  }
}
