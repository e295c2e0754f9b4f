package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Measures gains on samples that had no part in choosing the seeds, to the {@link Precision} of the
 * spread at the end of each batch.
 *
 * <p>{@link ReverseGains} are cheaper when the seeds reach a good share of what can be reached;
 * {@link ForwardGains} when they reach little of it. Counted work in pilots decides.
 */
final class SampledGains implements GainEstimator {
  /**
   * {@link ExactHops} keeps at least this share of the samples, for the sake of the earlier rows.
   */
  private static final double LEAST_SHARE = 0.3;

  /** And it keeps this many steps, a few thousandths of a second. */
  private static final double FREE_WORK = 1 << 19;

  /** Beside earlier seeds, a measurement of more steps than this tries a checked one first. */
  private static final double DEAR_WORK = 2 * Precision.SPARE_WORK;

  private final Model model;
  private final long randomSeed;
  private final Job job;
  private final Precision precision;
  private final Sampler sampler;
  private final ForwardGains forward;
  private final IntList earlier;

  /** For a seed of the current batch, the number of seeds from it to the batch's end; else 0. */
  private final int[] precedence;

  private double spread;
  private int batches;

  SampledGains(Objective objective, long randomSeed, Job job) {
    this.model = objective.model();
    this.randomSeed = randomSeed;
    this.job = job;
    precision = new Precision(objective.most());
    sampler = objective.newSampler(Sampling.SKIS, job);
    forward = new ForwardGains(model, job);
    earlier = new IntList(job);
    precedence = job.ints(model.nodeCount());
    remember(objective.limits().existingSeeds());
  }

  @Override
  public double[] measure(int[] batch, double expected) {
    for (int i = 0; i < batch.length; i++) {
      precedence[batch[i]] = batch.length - i;
    }
    sampler.dropSeededRoots();
    sampler.focus(batch, /* first= */ true);
    if (earlier.size() == 0) {
      // A sample that meets the very first seed is its hit, whatever else it holds.
      sampler.addSeed(batch[0]);
    }
    long key = Rng.key(Purpose.MEASUREMENT.key(randomSeed), batches++);
    ReverseGains reverse =
        new ReverseGains(model, sampler, batch, precedence, earlier.size() == 0, spread, job);
    double reach = earlier.size() + batch.length + (spread + expected) / model.typicalWorth();
    double leastForward =
        ForwardGains.MIN_RUNS * reach * (1 + model.arcCount() / (double) model.nodeCount());

    double sampleWork =
        reverse.pilot(
            reverse.samples(precision, expected, Sampler.VISIT_WORK),
            leastForward,
            Rng.key(key, 0));
    double samples = reverse.samples(precision, expected, sampleWork);
    double[] gains = null;
    Precision wanted = precision;
    if (samples * sampleWork > leastForward) {
      gains =
          forward.measure(
              earlier,
              batch,
              precision,
              spread,
              range(batch),
              samples * sampleWork,
              Rng.key(key, 1));
    }
    if (gains == null && earlier.size() > 0 && samples * sampleWork > DEAR_WORK) {
      gains = measureAndCheck(batch, reverse, samples * sampleWork / 2, Rng.key(key, 3));
      wanted = precision.coarser(Precision.CHECKED / 3);
    }
    if (gains == null
        && earlier.size() == 0
        && model.diffusion().isMemoryless()
        && !sampler.isMeeting()) {
      gains =
          measureWithExactHops(
              batch, samples, reverse.perSeed(expected, sampleWork), sampleWork, Rng.key(key, 4));
    }
    if (gains == null) {
      gains = reverse.measure(wanted, expected, sampleWork, Rng.key(key, 2));
    }
    remember(batch);
    spread += Arrays.stream(gains).sum();
    return gains;
  }

  /**
   * Beside a giant cascade, a batch gains little: reverse samples need very many draws to be
   * precise, and forward cascades very many to rule out a rare outcome. So cascades measure, and
   * fewer samples check them to {@link Precision#CHECKED}. Returns null if the two disagree, or if
   * the cascades would take more than {@code maxWork}.
   */
  private double @Nullable [] measureAndCheck(
      int[] batch, ReverseGains reverse, double maxWork, long key) {
    double[] gains =
        forward.measure(
            earlier,
            batch,
            precision.coarser(Precision.CHECKED / 6),
            spread,
            0,
            maxWork,
            Rng.key(key, 0));
    if (gains == null) {
      return null;
    }
    double gain = Arrays.stream(gains).sum();
    double allowed =
        Math.max(Precision.CHECKED * precision.reachable(), 3 * precision.promised(spread + gain));
    return Math.abs(reverse.total(gain, allowed / 3, Rng.key(key, 1)) - gain) <= allowed
        ? gains
        : null;
  }

  /** Null where that would not spare many of the {@code plain} samples. */
  private double @Nullable [] measureWithExactHops(
      int[] batch, double plain, double perSeed, double work, long key) {
    double least = Math.max(Math.max(LEAST_SHARE * plain, perSeed), FREE_WORK / work);
    return least > 0.75 * plain
        ? null
        : new ExactHops(model, sampler, batch, precedence, job)
            .measure(precision, least, plain * work, key);
  }

  /** The most by which two outcomes can differ in what the batch adds. */
  private double range(int[] batch) {
    return job.scoped(
        () -> {
          Cascade possible = model.newExtremeCascade(Reach.POSSIBLE, job);
          Cascade certain = model.newExtremeCascade(Reach.CERTAIN, job);
          double most = possible.activate(batch);
          double least = earlier.size() == 0 ? certain.activate(batch) : 0;
          return Math.min(precision.reachable(), Math.max(0, most - least));
        });
  }

  private void remember(int[] seeds) {
    for (int seed : seeds) {
      precedence[seed] = 0;
      earlier.add(seed);
      sampler.addSeed(seed);
    }
  }
}
