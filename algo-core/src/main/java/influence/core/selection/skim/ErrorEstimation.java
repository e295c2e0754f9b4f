package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.core.selection.Seed;
import influence.core.selection.greedy.MaxCoverage;
import influence.core.selection.greedy.SampleScores;
import influence.core.statistics.Chernoff;
import influence.core.statistics.UnionBound;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * SKIM's adaptive error estimation (its paper's 4.2.1). At each step the best other sketch bounds
 * the best gain from above, and the seed's own bounds its gain from below, so a clear winner adds
 * nothing to the error.
 *
 * <p>The paper reads both off the sketches that made the choice, and convolves the steps as if they
 * were independent. Here the sequence is replayed on fresh sketches, and delta is shared among the
 * steps and rounds. The best node is then fixed beforehand, so no union over nodes is needed.
 */
final class ErrorEstimation {
  /**
   * Nodes below this share of the gains at stake are bounded together, and not indexed. A round
   * value that trades memory against tightness; the bound holds at any (suite memory).
   */
  private static final double FLOOR_SHARE = 0.4;

  /**
   * @param shortfall bounds the summed shortfall of the gains from above
   * @param leastSpread bounds the seeds' spread from below
   * @param mostSpread bounds it from above
   * @param entries the most that its samples held
   * @param size the sketch size that those reached for the mean gain
   */
  record Result(
      double shortfall, double leastSpread, double mostSpread, long entries, double size) {}

  /**
   * Samples that keep little can still take long. This many visits count as an entry against the
   * limit.
   */
  private static final double VISITS_PER_ENTRY = 4;

  private final Model model;
  private final Job job;
  private final Sampler sampler;
  private final Samples samples;
  private final SampleIndex index;
  private final Candidates candidates;
  private final IntList contenders;
  private final BitSet replayed = new BitSet();
  private final long key;
  private double rate;
  private int rounds;
  private long mostEntries;

  ErrorEstimation(Objective objective, long key, Job job) {
    this.model = objective.model();
    this.job = job;
    this.key = key;
    sampler = objective.newSampler(Sampling.SKIS, job);
    samples = objective.newSamples(sampler, job);
    index = new SampleIndex(samples, job);
    candidates = objective.candidates();
    contenders = new IntList(job);
  }

  /**
   * Replays measured seeds, at least one. Sketches grow until the best gain, or else the mean one,
   * fills {@code sketchSize}; beyond {@code maxEntries} the least size will do.
   */
  Result run(List<Seed> rows, double sketchSize, long maxEntries, double wholeExponent) {
    int[] seeds = rows.stream().mapToInt(Seed::node).toArray();
    double spread = rows.get(seeds.length - 1).spread();
    double lateGain =
        rows.stream().skip(seeds.length * 3L / 4).mapToDouble(Seed::gain).average().orElse(0);
    job.phase("bounding the error", seeds.length);
    Arrays.stream(seeds).forEach(replayed::set);
    double meanGain = Math.max(spread / seeds.length, model.typicalWorth());
    double maxFloor = Double.POSITIVE_INFINITY;
    Shortfalls shortfalls = new Shortfalls(seeds.length, job);
    boolean needsSamples = true;
    for (int step = 0; step < seeds.length; ) {
      if (needsSamples) {
        grow();
      }
      needsSamples = true;
      double size =
          (double) samples.entryCount() > maxEntries
                  || (double) sampler.visits() > VISITS_PER_ENTRY * (double) maxEntries
              ? SketchSize.PAPER
              : sketchSize;
      double full = size / rate;
      if (full > model.worth().total()) {
        continue;
      }
      double exponent = wholeExponent + Math.log(3.0 * seeds.length) + UnionBound.ofRound(rounds);
      double floor = Math.min(maxFloor, FLOOR_SHARE * (full > meanGain ? full : lateGain));
      MaxCoverage coverage = coverage(floor);
      for (; step < seeds.length; step++) {
        int slot = Arrays.binarySearch(contenders.array(), 0, contenders.size(), seeds[step]);
        double gain = coverage.gains.current(slot);
        double best = Math.max(gain, coverage.greedy.bestPriority(floor));
        if (Math.max(meanGain, best) < full) {
          break;
        }
        if (floor > 0 && best <= floor) {
          // The floor would stand in for a rival that may not exist.
          maxFloor = FLOOR_SHARE * gain;
          needsSamples = false;
          break;
        }
        candidates.close(seeds[step]);
        double rival = coverage.greedy.bestPriority(floor);
        shortfalls.add(
            gain,
            model.own(seeds[step]),
            rival < 0 ? 0 : upper(rival, exponent),
            upper(Math.max(gain, rival), exponent),
            exponent);
        candidates.take(seeds[step]);
        coverage.gains.take(slot);
        sampler.addSeed(seeds[step]);
        job.advance(1);
      }
      samples.remove(coverage.gains.covered());
      coverage.release();
    }
    return shortfalls.result(Math.min(sketchSize, rate * meanGain));
  }

  /**
   * Sums the steps' shortfalls. The last steps share one round's samples, so their gains can also
   * be bounded together, which is tighter where no seed is a clear winner.
   */
  private final class Shortfalls {
    private final double[] shortfallBefore;
    private final double[] mostOfBest;
    private final double[] gains;
    private final double[] owns;
    private double shortfall;
    private double leastSpread;
    private double lastExponent;
    private int count;
    private int roundStart;
    private int round;

    Shortfalls(int steps, Job job) {
      shortfallBefore = job.doubles(steps);
      mostOfBest = job.doubles(steps);
      gains = job.doubles(steps);
      owns = job.doubles(steps);
    }

    void add(double gain, double own, double mostOfRival, double mostOfAny, double exponent) {
      if (round != rounds) {
        round = rounds;
        roundStart = count;
      }
      shortfallBefore[count] = shortfall;
      mostOfBest[count] = mostOfAny;
      gains[count] = gain;
      owns[count++] = own;
      lastExponent = exponent;
      double least = lower(gain, own, exponent);
      shortfall += Math.max(0, mostOfRival - least);
      leastSpread += least;
    }

    Result result(double size) {
      double bound = shortfall;
      double least = leastSpread;
      double best = 0;
      double gain = 0;
      double own = 0;
      for (int step = count - 1; step >= roundStart; step--) {
        best += mostOfBest[step];
        gain += gains[step];
        own += owns[step];
        double together = lower(gain, own, lastExponent);
        bound = Math.min(bound, shortfallBefore[step] + Math.max(0, best - together));
        least = Math.max(least, together);
      }
      return new Result(bound, least, Arrays.stream(mostOfBest).sum(), mostEntries, size);
    }
  }

  /** The replayed seeds take part whatever their score, since their gains are needed. */
  private MaxCoverage coverage(double floor) {
    SampleScores scores = new SampleScores(samples, model::own, model.worth().max(), 1 / rate);
    contenders.clear();
    for (int node = candidates.next(0); node >= 0; node = candidates.next(node + 1)) {
      if (scores.of(node) >= floor || replayed.get(node)) {
        contenders.add(node);
      }
    }
    return new MaxCoverage(index, scores, candidates, floor, contenders, job);
  }

  private double lower(double gain, double own, double exponent) {
    return own + Chernoff.lowerMean((gain - own) * rate, exponent) / rate;
  }

  private double upper(double gain, double exponent) {
    return sampler.mass() == 0 ? gain : Chernoff.upperMean(gain * rate, exponent) / rate;
  }

  /** Raises the rate, on a schedule that is fixed in advance. */
  private void grow() {
    job.check();
    sampler.dropSeededRoots();
    double more = rate == 0 ? ReverseSampler.BATCH / model.worth().total() : rate / 2;
    long roundKey = Rng.key(key, rounds++);
    sampler.pass((long) (more * sampler.mass() + Rng.unit(roundKey)), roundKey, samples);
    samples.commit();
    rate += more;
    mostEntries = Math.max(mostEntries, samples.entryCount());
  }
}
