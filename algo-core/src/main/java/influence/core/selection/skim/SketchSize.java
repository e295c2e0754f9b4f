package influence.core.selection.skim;

import influence.core.sampling.PassCounts;
import influence.core.selection.greedy.SampleScores;

/**
 * SKIM's k for the next round: fixed, or adapted to what a wrong choice would cost.
 *
 * <p>Noise of 1/sqrt(k) swaps seeds only with nodes of about the same gain g. If there are N of
 * those for each unit of ln g, the swaps lose about N g / (2 k) in all. So k is set to keep that a
 * small share of the spread so far: close races need large sketches, and clear ones do not. Own
 * terms have no noise, so only the sampled share of g counts.
 */
public final class SketchSize {
  /** The paper's own k, in its experiments (6.1). */
  static final int MIN = 64;

  /** At this size the noise of a gain, 1 / sqrt(k), is 3 %. */
  static final int MAX = 1024;

  /**
   * Where the seeds still to come matter little beside those chosen, a plain campaign goes down to
   * this.
   */
  static final int LEAST = 16;

  /**
   * The share of the spread that noise may cost a restricted campaign: half of the 0.5 % that an
   * answer may lose. The suite tradeoff shows what other sizes gain and cost.
   */
  static final double LOSS = 0.0025;

  /**
   * The same for a plain campaign. The formula overstates the loss two to four times on real
   * networks, since roots are stratified and rivals share samples. This value was fitted to keep
   * the real loss near 0.3 % (suite skim), and checked on the suite unseen.
   */
  private static final double PLAIN_LOSS = 0.0055;

  /**
   * After this many seeds, one wrong choice weighs so little that a plain campaign stops at a noise
   * of 5 %.
   */
  private static final int FIRST_SEEDS = 8;

  private static final int MAX_LATER = 400;

  /**
   * A plain campaign may spend this many visits, a few thousandths of a second, on accuracy that it
   * may not need.
   */
  private static final double FREE_VISITS = 1 << 17;

  /**
   * Accuracy beyond the least size may cost this many entries, 4 MiB, in one sketch's samples. A
   * round value that trades time against spread in giant cascades (suite skim).
   */
  private static final double MAX_ENTRIES_PER_SKETCH = 1 << 20;

  /**
   * And this many in all samples, 64 MiB, plus some for each node. Round values that trade memory
   * against spread (suites skim and scale).
   */
  private static final long MAX_ENTRIES = 1 << 24;

  private static final int MAX_ENTRIES_PER_NODE = 8;

  /**
   * Where many gains are nearly equal and samples are cheap, a restricted campaign may go this far.
   */
  private static final int MAX_IF_CHEAP = 16 * MAX;

  private final int fixed;
  private final boolean restricted;
  private final long maxEntries;

  private double summedPriorities;
  private double spread;
  private double sampleSize = 1;
  private double visitsPerRate;
  private long visits;
  private int seeds;

  /** Adapts if {@code fixed} is 0. */
  public SketchSize(int fixed, int nodeCount, boolean restricted) {
    this.restricted = restricted;
    this.fixed = fixed;
    maxEntries = maxEntries(nodeCount);
  }

  static long maxEntries(int nodeCount) {
    return MAX_ENTRIES + (long) MAX_ENTRIES_PER_NODE * nodeCount;
  }

  public void recordSeed(double priority, double gain) {
    summedPriorities += priority;
    spread += gain;
    seeds++;
  }

  double spread() {
    return spread;
  }

  boolean isRestricted() {
    return restricted;
  }

  boolean adapts() {
    return fixed == 0;
  }

  /** The mean size of the sample that an entry of the last round lies in. */
  double sampleSize() {
    return sampleSize;
  }

  void recordRound(PassCounts round, double rate) {
    visitsPerRate = (double) round.visits() / rate;

    visits += round.visits();
    sampleSize = round.sizeSeenByEntries();
  }

  /** The size for these best priorities, with {@code entries} stored. */
  public int next(SampleScores.Top top, long entries) {
    if (fixed > 0) {
      return fixed;
    }

    double affordable =
        entries > maxEntries
            ? MIN
            : Math.max(MIN, Math.min(largest(top), MAX_ENTRIES_PER_SKETCH / sampleSize));
    if (restricted) {
      return (int) Math.max(MIN, Math.min(affordable, wanted(top)));
    }
    double free = visits < FREE_VISITS ? sizeFor(FREE_VISITS, top) : 0;
    double needed = Math.min(wanted(top), seeds < FIRST_SEEDS ? MAX : MAX_LATER);
    return (int) Math.max(LEAST, Math.min(affordable, Math.max(free, needed)));
  }

  private double wanted(SampleScores.Top top) {
    if (top.priority() == 0) {
      return MAX;
    }
    double density = top.near() / -Math.log(SampleScores.NEAR);
    double loss = restricted ? LOSS : PLAIN_LOSS / top.sampled();
    return density * top.priority() / (2 * loss * (summedPriorities + top.priority()));
  }

  private double largest(SampleScores.Top top) {
    return restricted
        ? Math.max(MAX, Math.min(MAX_IF_CHEAP, sizeFor(RestrictedOrder.CHEAP_VISITS / 2, top)))
        : MAX;
  }

  /** The size that the best sketch has after so many visits. */
  private double sizeFor(double visits, SampleScores.Top top) {
    return visitsPerRate == 0 ? 0 : visits * top.priority() / visitsPerRate;
  }
}
