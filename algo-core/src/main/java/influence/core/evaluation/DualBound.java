package influence.core.evaluation;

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
 * Bounds the best coverage of some samples by the Lagrangian dual of maximum coverage.
 *
 * <p>Give each sample a price y in [0, 1], and each node the score of its own term plus its
 * samples' prices. A set covers at most the sum of 1 - y over all samples, plus its nodes' scores;
 * so the best affordable scores bound every set. Any prices give a bound, and projected subgradient
 * steps (Polyak's, aimed at a known set's coverage) lower it. Prices are fixed-point numbers, so
 * their sums are exact and the same at any concurrency. The steps run on the {@link CoverageCore}.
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

  private final int[] rival;
  private final CoverageCore core;
  private final Samples samples;
  private final int[] nodes;
  private final double unit;
  private final Job job;
  private final Knapsack knapsack;
  private final short[] prices;
  private final PickedHits hits;

  private final long[] scores;
  private final PerWorker<long[]> scoreChanges;
  private final PerWorker<IntList> moves;
  private final long[] picked;
  private long priceSum;

  /** Starts from a good set, and empties the samples. */
  DualBound(Objective objective, Samples all, int[] rival, double unit, Job job) {

    this.rival = rival;
    this.unit = unit;
    this.job = job;
    job.phase("bounding the optimum", STEPS);
    picked = Bits.of(rival, objective.nodeCount(), job);
    core = new CoverageCore(objective, all, unit, picked, job);
    samples = core.samples();
    nodes = core.strongNodes();
    knapsack = new Knapsack(objective, nodes, core.weakRatio(), job);
    job.reserve(2L * samples.count(), "working arrays");
    prices = new short[samples.count()];
    hits = new PickedHits(samples, job);
    scores = job.longs(objective.nodeCount());
    moves = new PerWorker<>(job, () -> new IntList(job));
    scoreChanges = new PerWorker<>(job, () -> job.longs(objective.nodeCount()));
  }

  /**
   * Returns the least bound found, as a spread. One within the share {@code slack} of the rival's
   * coverage will do.
   */
  double minimize(double slack) {
    hits.pick(picked, node -> false);
    double known =
        Arrays.stream(rival).mapToDouble(core::unshared).sum()
            + unit
                * (double)
                    (core.covered()
                        + IntStream.range(0, prices.length).filter(id -> hits.of(id) > 0).count());
    // From prices of 0, this gives 1, 1/2 and 0 to samples of no, one and more hits.
    reprice(ONE / 2, ONE / 2);
    double[] best = new double[STEPS + 1];
    best[0] = Double.POSITIVE_INFINITY;
    double length = 1;
    int step = 0;
    for (int failures = 0; step < STEPS; ) {
      double bound =
          unit * ((double) (core.covered() + prices.length) - (double) priceSum / ONE)
              + knapsack.pick(this::score, picked);
      failures = bound < best[step] ? 0 : failures + 1;
      length /= failures > 0 && failures % PATIENCE == 0 ? 2 : 1;
      best[step + 1] = Math.min(best[step], bound);
      step++;
      if (best[step] <= (1 + Math.max(slack, PROGRESS)) * known
          || (step > WINDOW && best[step - WINDOW] - best[step] < PROGRESS * known)) {
        break;
      }
      hits.pick(picked, node -> samples.countOf(node) > 0 && knapsack.isNear(node, score(node)));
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
    return core.unshared(node) + unit * (double) scores[node] / ONE;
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
          IntList moved = moves.get(worker);
          listMoves(firstId, ends.length, rise, move, moved);
          long[] changes = scoreChanges.get(worker);
          long sum = 0;
          for (int i = 0; i < moved.size(); i += 2) {
            int sample = moved.get(i);
            int change = moved.get(i + 1);
            sum += change;
            for (int at = sample == 0 ? 0 : ends[sample - 1]; at < ends[sample]; at++) {
              changes[entries[at] & SampleBuffer.NODE] += change;
            }
          }
          total.add(sum);
        });
    priceSum += total.sum();
    scoreChanges.forEach(
        changes -> {
          for (int node : nodes) {
            scores[node] += changes[node];
            changes[node] = 0;
          }
        });
  }

  /**
   * Sets the prices of a block's samples, and lists each that changes with its change. Few do, and
   * no branch could foresee which.
   */
  private void listMoves(int firstId, int count, int rise, int move, IntList moved) {
    moved.clear();
    int[] pairs = moved.room(2 * count);
    int size = 0;
    for (int sample = 0; sample < count; sample++) {
      int id = firstId + sample;
      int price = Math.max(0, Math.min(ONE, prices[id] + rise + move * slope(id)));
      int change = price - prices[id];
      prices[id] = (short) price;
      pairs[size] = sample;
      pairs[size + 1] = change;
      size += (change | -change) >>> 31 << 1;
    }
    moved.resize(size);
  }
}
