package influence.core.evaluation;

import influence.core.diffusion.Model;
import influence.core.diffusion.SampleBuffer;
import influence.core.objective.Objective;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.sampling.Samples;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * Bounds the best coverage of some samples by the Lagrangian dual of maximum coverage.
 *
 * <p>Give each sample a price y in [0, 1], and each node the score of its own term plus its
 * samples' prices. A set covers at most the sum of 1 - y over all samples, plus its nodes' scores;
 * so the best affordable scores bound every set. Any prices give a bound, and projected subgradient
 * steps (Polyak's, aimed at a known set's coverage) lower it. Prices are fixed-point numbers, so
 * their sums are exact and the same at any concurrency.
 */
final class DualBound {
  /** The price 1. At 14 bits, rounding moves a price by less than 0.01 % of its range. */
  private static final int ONE = 1 << 14;

  /**
   * Each step scans the prices. A round value: any number gives a valid bound, and more a tighter
   * one (suite certificate).
   */
  private static final int STEPS = 60;

  /**
   * Steps without a better bound, before their length is halved. A round value that affects only
   * how fast the bound tightens (suite certificate).
   */
  private static final int PATIENCE = 3;

  /**
   * The search ends once so many steps have lowered the bound by less than this share: a tenth of
   * the default epsilon.
   */
  private static final int WINDOW = 8;

  private static final double PROGRESS = 0.001;

  /** A sample's slope is cut off here, so that a few giant ones do not shorten every step. */
  private static final int MAX_HITS = 127;

  private final Model model;
  private final Samples samples;
  private final double unit;
  private final Job job;
  private final Knapsack knapsack;
  private final short[] prices;
  private final PickedHits hits;

  private final long[] scores;
  private final PerWorker<long[]> scoreChanges;
  private final long[] picked;
  private long priceSum;

  DualBound(Objective objective, Samples samples, double unit, Job job) {
    this.model = objective.model();
    this.samples = samples;
    this.unit = unit;
    this.job = job;
    knapsack = new Knapsack(objective, job);
    job.reserve(2L * samples.count(), "working arrays");
    prices = new short[samples.count()];
    hits = new PickedHits(samples, job);
    scores = job.longs(model.nodeCount());
    scoreChanges = new PerWorker<>(job, () -> job.longs(model.nodeCount()));
    picked = job.longs(Bits.words(model.nodeCount()));
  }

  /**
   * Returns the least bound found, as a spread, starting from a good set. One within the share
   * {@code slack} of that set's coverage will do.
   */
  double minimize(int[] rival, double slack) {
    job.phase("bounding the optimum", STEPS);
    Arrays.stream(rival).forEach(node -> Bits.set(picked, node));
    hits.pick(picked, node -> false);
    double known =
        Arrays.stream(rival).mapToDouble(model::own).sum()
            + unit
                * (double) IntStream.range(0, prices.length).filter(id -> hits.of(id) > 0).count();
    // From prices of 0, this gives 1, 1/2 and 0 to samples of no, one and more hits.
    reprice(ONE / 2, ONE / 2);
    double[] best = new double[STEPS + 1];
    best[0] = Double.POSITIVE_INFINITY;
    double length = 1;
    int step = 0;
    for (int failures = 0; step < STEPS; ) {
      double bound =
          unit * (prices.length - (double) priceSum / ONE) + knapsack.pick(this::score, picked);
      failures = bound < best[step] ? 0 : failures + 1;
      length /= failures > 0 && failures % PATIENCE == 0 ? 2 : 1;
      best[step + 1] = Math.min(best[step], bound);
      step++;
      if (best[step] <= (1 + Math.max(slack, PROGRESS)) * known
          || (step > WINDOW && best[step - WINDOW] - best[step] < PROGRESS * known)) {
        break;
      }
      hits.pick(picked, node -> knapsack.isNear(node, score(node)));
      double norm = (double) squaredNorm();
      if (norm == 0) {
        break;
      }
      reprice(0, (int) Math.max(1, Math.min(ONE, length * ONE * (bound - known) / unit / norm)));
      job.advance(1);
    }
    return best[step];
  }

  private double score(int node) {
    return model.own(node) + unit * (double) scores[node] / ONE;
  }

  /** How much a sample's price should rise. */
  private int slope(int id) {
    return 1 - Math.min(MAX_HITS, hits.of(id));
  }

  /** Of the projected subgradient. */
  private long squaredNorm() {
    LongAdder norm = new LongAdder();
    samples.scan(
        (worker, firstId, entries, ends) -> {
          long sum = 0;
          for (int id = firstId; id < firstId + ends.length; id++) {
            int slope = slope(id);
            int room = prices[id] ^ (ONE & ~(slope >> 31));
            sum += slope * slope & -room >> 31;
          }
          norm.add(sum);
        });
    return norm.sum();
  }

  /** Raises every price by {@code rise}, and moves it along its slope. */
  private void reprice(int rise, int move) {
    LongAdder total = new LongAdder();
    samples.scan(
        (worker, firstId, entries, ends) -> {
          long[] changes = scoreChanges.get(worker);
          long sum = 0;
          for (int sample = 0; sample < ends.length; sample++) {
            int id = firstId + sample;
            int price = Math.max(0, Math.min(ONE, prices[id] + rise + move * slope(id)));
            int change = price - prices[id];
            if (change != 0) {
              prices[id] = (short) price;
              sum += change;
              for (int at = sample == 0 ? 0 : ends[sample - 1]; at < ends[sample]; at++) {
                changes[entries[at] & SampleBuffer.NODE] += change;
              }
            }
          }
          total.add(sum);
        });
    priceSum += total.sum();
    scoreChanges.forEach(
        changes -> {
          Arrays.setAll(scores, node -> scores[node] + changes[node]);
          Arrays.fill(changes, 0);
        });
  }
}
