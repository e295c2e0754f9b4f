package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.SampleSink;
import influence.core.sampling.Sampler;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures one batch's gains by crediting each reverse sample to the first of its seeds in it. */
final class ReverseGains {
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
   * A pass that falls short of its count by less than this factor, in variance, is not topped up.
   */
  private static final double SLACK = 1.25;

  private final Model model;
  private final Sampler sampler;
  private final int[] batch;
  private final int[] precedence;
  private final boolean opening;
  private final double spread;
  private final double own;
  private final Job job;

  /**
   * The sampler abandons the samples that earlier seeds meet, and for an opening batch those of its
   * first seed.
   *
   * @param precedence for a seed of the batch, the number of seeds from it to the batch's end; else
   *     0
   * @param opening whether there are no earlier seeds
   * @param spread that of the earlier batches
   */
  ReverseGains(
      Model model,
      Sampler sampler,
      int[] batch,
      int[] precedence,
      boolean opening,
      double spread,
      Job job) {
    this.model = model;
    this.sampler = sampler;
    this.batch = batch;
    this.precedence = precedence;
    this.opening = opening;
    this.spread = spread;
    this.job = job;
    own = Arrays.stream(batch).mapToDouble(model::own).sum();
  }

  /**
   * The batch's whole gain with about this standard error, if it is near the {@code expected} one.
   */
  double total(double expected, double error, long key) {
    long samples =
        (long) Math.ceil(sampler.mass() / error * (1 + Math.max(0, expected - own) / error));
    long[] hits = job.longs(batch.length + 1);
    count(samples, key, hits);
    return own + sampledGain(hits, samples);
  }

  private double sampledGain(long[] hits, long samples) {
    return sampler.mass()
        * (double) Arrays.stream(hits).skip(1).sum()
        / (double) Math.max(1, samples);
  }

  /** The reverse samples that a batch of this gain needs. Their hits are binomial. */
  double samples(Precision goal, double gain, double work) {
    double mass = sampler.mass();
    // Counting the earlier batches' spread too keeps the errors of all batches together within the
    // promise.
    double variance = (spread + gain) * mass * Math.max(0.25, 1 - gain / mass);
    double ofSpread = goal.draws(spread + gain, variance, mass, work);
    return mass == 0 ? 0 : Math.ceil(Math.max(ofSpread, perSeed(gain, work)));
  }

  /** Those that give the mean seed its hits. */
  double perSeed(double gain, double work) {
    double samples =
        HITS_PER_SEED
            * sampler.mass()
            / Math.max(Math.max(gain, own) / batch.length, model.typicalWorth());
    return Math.min(samples, Precision.SPARE_WORK / work);
  }

  /** The steps of one sample, from growing pilots, which stop once the pass is clearly too dear. */
  double pilot(double samples, double rival, long key) {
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

  /** The gain of each seed. It draws more if their sum was misjudged. */
  double[] measure(Precision goal, double expected, double work, long key) {
    long[] hits = job.longs(batch.length + 1);
    long drawn = 0;
    long[] head = {};
    double wanted = samples(goal, expected, work);
    if (opening && sampler.isMeeting() && wanted >= HEAD_DIVISOR * HITS_OF_HEAD) {
      drawn = (long) wanted / HEAD_DIVISOR;
      count(drawn, Rng.key(key, 0), hits);
      head = stopAtHead(hits);
      wanted = samples(goal, own + sampledGain(hits, drawn), work);
    }
    while (wanted > SLACK * (double) drawn) {
      long more = (long) wanted - drawn;
      count(more, Rng.key(key, drawn), hits);
      drawn += more;
      wanted = samples(goal, own + sampledGain(hits, drawn), work);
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
  private long[] stopAtHead(long[] hits) {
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

    hits[hits.length - 1] += opening ? strata - counts.kept() : 0;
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
}
