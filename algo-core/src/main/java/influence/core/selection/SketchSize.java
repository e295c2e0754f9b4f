package influence.core.selection;

import influence.core.sampling.Tally;

/**
 * SKIM's k for the next round: fixed, or adapted to what a wrong choice would cost.
 *
 * <p>Noise of 1/sqrt(k) swaps seeds only with nodes of about the same gain. If the i-th gain falls
 * like i^-a, the last gain is the share r = 1 - a of the mean one, and the swaps lose about r / (2
 * k (1 - r)) of the spread. So k is set to keep that loss small: flat gains need large sketches,
 * and steep ones do not.
 */
final class SketchSize {
  /** The share of the spread that noise may cost. */
  private static final double LOSS = 0.0015;

  /** Accuracy beyond the least size may cost this many entries in one sketch's samples. */
  private static final double MAX_ENTRIES_PER_SKETCH = 1 << 20;

  /** And this many in all samples, plus some for each node. */
  private static final long MAX_ENTRIES = 1 << 24;

  private static final int MAX_ENTRIES_PER_NODE = 8;

  private final int fixed;
  private final long maxEntries;
  private int seeds;
  private double spread;
  private double sampleSize = 1;

  /** Adapts if {@code fixed} is 0. */
  SketchSize(int fixed, int nodeCount) {
    this.fixed = fixed;
    maxEntries = maxEntries(nodeCount);
  }

  static long maxEntries(int nodeCount) {
    return MAX_ENTRIES + (long) MAX_ENTRIES_PER_NODE * nodeCount;
  }

  void recordSeed(double gain) {
    seeds++;
    spread += gain;
  }

  void recordRound(Tally round) {
    sampleSize = round.sizeSeenByEntries();
  }

  /** The size for a next gain of about {@code gain}, with {@code entries} stored. */
  int next(double gain, long entries) {
    if (fixed > 0) {
      return fixed;
    }
    if (entries > maxEntries) {
      return Skim.MIN_SKETCH_SIZE;
    }
    double share = spread > 0 ? gain * (seeds + 1) / (spread + gain) : 1;
    double wanted = share >= 1 ? Skim.MAX_SKETCH_SIZE : share / (2 * LOSS * (1 - share));
    double affordable = Math.min(Skim.MAX_SKETCH_SIZE, MAX_ENTRIES_PER_SKETCH / sampleSize);
    return (int) Math.max(Skim.MIN_SKETCH_SIZE, Math.min(wanted, affordable));
  }
}
