package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.sampling.Chernoff;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.SampleSink;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * Maximum coverage over a growing set of samples: what D-SSA, SSA and IMM share. Samples that
 * existing seeds hit are drawn and counted, but not kept.
 */
final class SampleProblem {
  /** Nodes whose whole score is below this share of the last gain seen are not indexed. */
  private static final double FLOOR_SHARE = 0.6;

  private final Model model;
  private final Sampling sampling;
  private final Campaign campaign;
  private final Job job;
  private final long key;
  private final Sampler sampler;
  private final Samples samples;
  private final SampleIndex index;
  private final IntList contenders;
  private final long[] marks;
  private final int size;
  private long count;
  private long drawn;
  private double lastGain;

  SampleProblem(Model model, Sampling sampling, Campaign campaign, long key, Job job) {
    this.model = model;
    this.sampling = sampling;
    this.campaign = campaign;
    this.job = job;
    this.key = key;
    sampler = new Sampler(model, sampling, job);
    Arrays.stream(campaign.existingSeeds()).forEach(sampler::addSeed);
    sampler.dropSeededRoots();
    samples = new Samples(model.nodeCount(), job);
    index = new SampleIndex(samples, job);
    contenders = new IntList(job);
    marks = job.longs(Bits.words(model.nodeCount()));
    size = Math.min(campaign.seedSetSize(), candidates().count());
  }

  /** The worth that the samples stand for: n for RIS, and Gamma for SKIS. */
  double mass() {
    return sampler.mass();
  }

  /** Whether greedy is exact without any sample. */
  boolean isTrivial() {
    return size == 0 || mass() == 0;
  }

  /** The number of samples that greedy works on. */
  long count() {
    return count;
  }

  /** That number, and the samples that were only looked at. */
  long drawn() {
    return drawn;
  }

  /** The logarithm of the number of seed sets. */
  double logSets() {
    return logSets(candidates().count(), size);
  }

  static double logSets(int candidates, int size) {
    double sum = 0;
    for (int i = 0; i < Math.min(size, candidates - size); i++) {
      sum += Math.log((double) (candidates - i) / (i + 1));
    }
    return sum;
  }

  /** What the best seeds are sure to add; or a negligible worth, if that is more. */
  double leastOptimum() {
    if (model.worth().isUnit() && campaign.existingSeeds().length == 0) {
      return size;
    }
    Candidates candidates = candidates();
    job.require(8.0 * model.nodeCount(), "working arrays");
    double[] sure =
        IntStream.range(0, model.nodeCount())
            .filter(candidates::allows)
            .mapToDouble(
                node ->
                    campaign.existingSeeds().length == 0 ? model.worth().of(node) : model.own(node))
            .toArray();
    Arrays.sort(sure);
    return Math.max(negligible(), Arrays.stream(sure, sure.length - size, sure.length).sum());
  }

  /** Whether greedy's answer shows, but for these odds, that the optimum is negligible. */
  boolean provesNegligible(Choice choice, double logOdds) {
    double most = Chernoff.upperMean(hits(choice.spread()) / Guarantee.GREEDY, logOdds);
    return most * mass() / (double) count <= negligible();
  }

  /** A spread in units of samples: Cov, plus the own terms' equivalent. */
  double hits(double spread) {
    return spread / mass() * (double) count;
  }

  /** Adds {@code more} samples, and returns the hits of these seeds on them alone. */
  double grow(double more, int[] seeds) {
    if (count > 0) {
      job.require(4 * more * (double) samples.entryCount() / (double) count, "the samples");
    }
    long strata = (long) Math.ceil(more);
    // A first draw starts with a small part, so that one that cannot fit is refused early.
    long part = count == 0 ? Math.min(strata, 1 << 14) : strata;
    double hits = draw(part, seeds, samples);
    samples.commit();
    count += part;
    return part < strata ? hits + grow((double) (strata - part), seeds) : hits;
  }

  /** Returns the hits of these seeds on fresh samples, which are not kept. */
  double test(long more, int[] seeds) {
    return draw(more, seeds, SampleSink.NONE);
  }

  private double draw(long strata, int[] seeds, SampleSink store) {
    double own = 0;
    for (int seed : seeds) {
      Bits.set(marks, seed);
      own += sampling.own(model, seed);
    }
    LongAdder hits = new LongAdder();
    sampler.pass(
        strata,
        Rng.key(key, drawn),
        (worker, position, buffer) -> {
          store.accept(worker, position, buffer);
          hits.add(seeds.length == 0 ? 0 : buffer.countMeeting(marks));
        });
    drawn += strata;
    for (int seed : seeds) {
      Bits.clear(marks, seed);
    }
    return (double) hits.sum() + own / mass() * (double) strata;
  }

  /** The SKIS paper's Algorithm 3. */
  Choice greedy() {
    int[] nodes = new int[size];
    double[] gains = new double[size];
    double floor = FLOOR_SHARE * lastGain;
    for (int attempt = 0; !tryGreedy(floor, nodes, gains); attempt++) {
      floor = attempt < 2 ? floor / 2 : 0;
    }
    lastGain = size == 0 ? 0 : gains[size - 1];
    return new Choice(nodes, gains, drawn);
  }

  /** Indexes only the nodes that reach the floor, and fails if a gain falls below it. */
  private boolean tryGreedy(double floor, int[] nodes, double[] gains) {
    double unit = count == 0 ? 0 : mass() / (double) count;
    Scores scores =
        new Scores(samples, node -> sampling.own(model, node), model.worth().max(), unit);
    Contest contest = Contest.from(index, scores, candidates(), floor, contenders, job);
    int taken = 0;
    while (taken < size && (nodes[taken] = contest.greedy.takeBest(floor)) != Chooser.NONE) {
      gains[taken++] = contest.greedy.lastGain();
    }
    contest.release();
    return taken == size;
  }

  private double negligible() {
    return Guarantee.NEGLIGIBLE * model.typicalWorth();
  }

  private Candidates candidates() {
    return Candidates.byGain(model, campaign);
  }
}
