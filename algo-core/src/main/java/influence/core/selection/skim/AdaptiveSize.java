package influence.core.selection.skim;

import influence.core.runtime.Effort;
import influence.core.sampling.Samples;

/**
 * A sketch is full when noise can cost little beside the spread so far. So a clear winner is taken
 * early, a close race takes more samples, and a better {@link Estimator} takes fewer.
 *
 * <p>Noise costs in two ways. One rival may be truly better, which matters for the first seeds. And
 * in a crowd of N nodes for each unit of gain, a variance v swaps many and loses N v / 2 in all.
 * The seeds so far show both N and v.
 */
final class AdaptiveSize implements SketchSize {
  /** The share of the spread that a crowd may cost on average. */
  static final double LOSS = 0.0011;

  /** The share that one rival may cost at worst. */
  private static final double WORST = 0.015;

  /** A sketch of fewer samples shows too little of its own noise. */
  private static final int LEAST = 16;

  /** Fewer seeds than this show no crowd. */
  private static final int CROWD = 4;

  /**
   * A round looks at the nodes with a share of the best priority between these: the higher, the
   * denser the crowd. They affect time, not the accuracy.
   */
  private static final double LOW_FLOOR = 0.55;

  private static final double HIGH_FLOOR = 0.9;

  /** A goal lies beyond what the noise asks for, since just missing it would cost a round. */
  private static final double AHEAD = 1.3;

  private final Ranks ranks;

  /** The state when the seeds last reached a power of two, and the one before. */
  private Mark last = new Mark(0, 0, 0);

  private Mark older = last;
  private int seeds;

  /** The sum of the seeds' priorities, which is their spread unless they are ranked per cost. */
  private double stake;

  private double spread;

  /** The variance of the last leader's priority, times the rate. */
  private double noise;

  private double summedNoise;
  private int nextCheck;

  private record Mark(int seeds, double priority, double summedNoise) {}

  /** Starts after seeds that have gained {@code spread}. */
  AdaptiveSize(Ranks ranks, double spread) {
    this.ranks = ranks;
    this.spread = spread;
    stake = spread;
  }

  @Override
  public void recordSeed(double priority, double gain) {
    if (Integer.bitCount(seeds) == 1) {
      older = last;
      last = new Mark(seeds, priority, summedNoise);
    }
    seeds++;
    summedNoise += noise;
    stake += priority;
    spread += gain;
  }

  double spread() {
    return spread;
  }

  int seeds() {
    return seeds;
  }

  @Override
  public double leastRate(double top) {
    // Gains that are negligible beside the spread so far need not show their noise.
    return Math.min(LEAST / Math.max(top, 4 * LOSS * stake), lastRate());
  }

  @Override
  public double floor(double top) {
    if (ranks.rate() >= lastRate() || top * ranks.rate() < LOSS) {
      return 0;
    }
    return top
        * (older.seeds < CROWD
            ? LOW_FLOOR
            : Math.max(LOW_FLOOR, Math.min(HIGH_FLOOR, top / older.priority)));
  }

  @Override
  public double fullRate(Round round) {
    double rate = ranks.rate();
    noise = round.leadingVariance() * rate;
    if (seeds < nextCheck || round.leadingPriority() + stake == 0) {
      return 0;
    }
    double limit = mostRate(round.leadingPriority());
    double growth = crowdLoss(round) / (LOSS * (stake + round.leadingPriority()));

    if (growth <= 1 && rate < limit) {
      growth = round.challenge(WORST * Math.max((seeds + 1) * round.leadingPriority(), stake / 2));
    }

    if (growth <= 1 || rate >= limit) {
      // The verdict changes slowly once there are many seeds.
      nextCheck = seeds + 1 + seeds / 8;
      return 0;
    }
    return Math.min(limit, AHEAD * rate * growth);
  }

  private double crowdLoss(Round round) {
    if (older.seeds < CROWD) {
      return 0;
    }
    double rate = ranks.rate();
    int crowd = seeds - older.seeds;
    double variance = ((summedNoise - older.summedNoise) / crowd + 1 / rate) / rate;
    double width = Math.max(older.priority - round.leadingPriority(), Math.sqrt(variance));
    return crowd / width * variance / 2;
  }

  private double lastRate() {
    return ranks.lastRate(LARGE, spread);
  }

  /**
   * Beyond the paper's size, sketches may take only so much memory, and beyond a large one time.
   */
  double mostRate(double top) {
    Samples samples = ranks.sketches();
    double spare = 2.0 * Effort.CHEAP_VISITS / (seeds + 1) / (seeds + 1);
    double byTime = Math.max(LARGE / top, ranks.rate() * spare / (double) ranks.visits());
    double byMemory =
        ranks.rate()
            * (double) SketchSize.maxEntries(samples.nodeCount())
            / 2
            / (double) samples.entryCount();
    double most = Math.max(PAPER / top, Math.min(byTime, byMemory));
    // Without a sample or a gain, that is NaN.
    return most < lastRate() ? most : lastRate();
  }
}
