package influence.core.objective;

import influence.core.diffusion.Cascade;
import influence.core.diffusion.Model;
import influence.core.diffusion.Reach;
import influence.core.diffusion.ReverseSampler;
import influence.core.diffusion.SampleBuffer;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.SampleSink;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Measures gains on samples that had no part in choosing the seeds, to the {@link Precision} of the
 * spread at the end of each batch.
 *
 * <p>Reverse samples are cheaper when the seeds reach a good share of what can be reached; forward
 * cascades when they reach little of it. Counted work in pilots decides.
 */
final class SampledGains implements GainEstimator {
  /** Reverse samples also give the batch's mean seed this many hits, as far as that is cheap. */
  private static final int HITS_PER_SEED = 64;

  private static final int PILOT_GROWTH = 8;

  /**
   * One in so many of the samples of a giant cascade tells the first seeds apart, if each gets so
   * many hits.
   */
  private static final int HEAD_DIVISOR = 8;

  private static final int HITS_OF_HEAD = 32;

  /**
   * {@link ExactHops} keeps at least this share of the samples, for the sake of the earlier rows.
   */
  private static final double LEAST_SHARE = 0.3;

  /** And it keeps this many steps, a few thousandths of a second. */
  private static final double FREE_WORK = 1 << 19;

  /**
   * A pass that falls short of its count by less than this factor, in variance, is not topped up.
   */
  private static final double SLACK = 1.25;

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
    double own = Arrays.stream(batch).mapToDouble(model::own).sum();
    double reach = earlier.size() + batch.length + (spread + expected) / model.typicalWorth();
    double leastForward =
        ForwardGains.MIN_RUNS * reach * (1 + model.arcCount() / (double) model.nodeCount());

    double sampleWork =
        pilot(
            samples(precision, own, expected, batch.length, Sampler.VISIT_WORK),
            leastForward,
            Rng.key(key, 0));
    double samples = samples(precision, own, expected, batch.length, sampleWork);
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
      gains = measureAndCheck(batch, own, samples * sampleWork / 2, Rng.key(key, 3));
      wanted = precision.coarser(Precision.CHECKED / 3);
    }
    if (gains == null
        && earlier.size() == 0
        && model.diffusion().isMemoryless()
        && !sampler.isMeeting()) {
      gains =
          measureWithExactHops(
              batch,
              samples,
              perSeed(own, expected, batch.length, sampleWork),
              sampleWork,
              Rng.key(key, 4));
    }
    if (gains == null) {
      gains = measureInReverse(batch, wanted, own, expected, sampleWork, Rng.key(key, 2));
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
  private double @Nullable [] measureAndCheck(int[] batch, double own, double maxWork, long key) {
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
    double error = allowed / 3;
    long samples = (long) Math.ceil(sampler.mass() / error * (1 + Math.max(0, gain - own) / error));
    long[] hits = job.longs(batch.length + 1);
    count(samples, Rng.key(key, 1), hits);
    return Math.abs(own + sampledGain(hits, samples) - gain) <= allowed ? gains : null;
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

  private double sampledGain(long[] hits, long samples) {
    return sampler.mass()
        * (double) Arrays.stream(hits).skip(1).sum()
        / (double) Math.max(1, samples);
  }

  /** The reverse samples that a batch of this gain needs. Their hits are binomial. */
  private double samples(Precision goal, double own, double gain, int seeds, double work) {
    double mass = sampler.mass();
    // Counting the earlier batches' spread too keeps the errors of all batches together within the
    // promise.
    double variance = (spread + gain) * mass * Math.max(0.25, 1 - gain / mass);
    double ofSpread = goal.draws(spread + gain, variance, mass, work);
    return mass == 0 ? 0 : Math.ceil(Math.max(ofSpread, perSeed(own, gain, seeds, work)));
  }

  private double perSeed(double own, double gain, int seeds, double work) {
    double samples =
        HITS_PER_SEED
            * sampler.mass()
            / Math.max(Math.max(gain, own) / seeds, model.typicalWorth());
    return Math.min(samples, Precision.SPARE_WORK / work);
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

  /** The steps of one sample, from growing pilots, which stop once the pass is clearly too dear. */
  private double pilot(double samples, double rival, long key) {
    sampler.chooseRoute(key);
    for (long pilot = PILOT_GROWTH; ; pilot *= PILOT_GROWTH) {
      sampler.pass(pilot, Rng.key(key, pilot), SampleSink.NONE);
      double work = Sampler.VISIT_WORK * sampler.visitsPerSample();
      boolean dear = pilot >= ReverseSampler.BATCH && work * samples > PILOT_GROWTH * rival;
      if (dear
          || (double) (pilot * PILOT_GROWTH)
              > Math.max(ReverseSampler.BATCH, Math.min(1 << 15, samples / 32))) {
        return work;
      }
    }
  }

  /**
   * Credits each sample to the first of the batch's seeds in it, and draws more if the gain was
   * misjudged.
   */
  private double[] measureInReverse(
      int[] batch, Precision goal, double own, double expected, double work, long key) {
    long[] hits = job.longs(batch.length + 1);
    long drawn = 0;
    long[] head = {};
    double wanted = samples(goal, own, expected, batch.length, work);
    if (earlier.size() == 0 && sampler.isMeeting() && wanted >= HEAD_DIVISOR * HITS_OF_HEAD) {
      drawn = (long) wanted / HEAD_DIVISOR;
      count(drawn, Rng.key(key, 0), hits);
      head = stopAtHead(batch, hits);
      wanted = samples(goal, own, own + sampledGain(hits, drawn), batch.length, work);
    }
    while (wanted > SLACK * (double) drawn) {
      long more = (long) wanted - drawn;
      count(more, Rng.key(key, drawn), hits);
      drawn += more;
      wanted = samples(goal, own, own + sampledGain(hits, drawn), batch.length, work);
    }
    double unit = drawn == 0 ? 0 : sampler.mass() / (double) drawn;
    double ofHead =
        (double) Arrays.stream(hits, hits.length - head.length, hits.length).sum()
            / (double) Math.max(1, Arrays.stream(head).sum());
    double[] gains = job.doubles(batch.length);
    for (int i = 0; i < batch.length; i++) {
      gains[i] =
          model.own(batch[i])
              + unit
                  * (i < head.length ? ofHead * (double) head[i] : (double) hits[batch.length - i]);
    }
    return gains;
  }

  /**
   * Long samples end sooner if they may stop at any of the first few seeds. Those that have enough
   * hits already become stops, and their later hits are divided as these were. Returns their hits
   * so far.
   */
  private long[] stopAtHead(int[] batch, long[] hits) {
    int size = 0;
    while (size < batch.length && hits[batch.length - size] >= HITS_OF_HEAD) {
      sampler.addSeed(batch[size++]);
    }
    return IntStream.range(0, size).mapToLong(i -> hits[batch.length - i]).toArray();
  }

  private void count(long strata, long key, long[] hits) {
    PerWorker<long[]> workerHits = new PerWorker<>(job, () -> job.longs(hits.length));
    PassCounts counts =
        sampler.pass(strata, key, (worker, at, buffer) -> credit(buffer, workerHits.get(worker)));
    workerHits.forEach(
        part -> {
          Arrays.setAll(hits, i -> hits[i] + part[i]);
          job.release(8L * part.length);
        });

    hits[hits.length - 1] += earlier.size() == 0 ? strata - counts.kept() : 0;
  }

  private void credit(SampleBuffer buffer, long[] hits) {
    int[] entries = buffer.entries().array();
    int best = 0;
    for (int i = 0, length = buffer.entries().size(); i < length; i++) {
      int entry = entries[i];
      if (entry < 0) {
        hits[best]++;
        best = 0;
      }
      best = Math.max(best, precedence[entry & SampleBuffer.NODE]);
    }
    hits[best]++;
  }

  private void remember(int[] seeds) {
    for (int seed : seeds) {
      precedence[seed] = 0;
      earlier.add(seed);
      sampler.addSeed(seed);
    }
  }
}
