package influence.core.objective;

import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.Sampler;
import java.util.Arrays;

/** Measures gains by crediting each reverse sample to the first seed of the batch in it. */
final class ReverseGains extends Route {
  /** The batch's mean seed gets this many hits, as far as that is cheap. */
  private static final int HITS_PER_SEED = 64;

  private final Batch batch;
  private final Sampler sampler;
  private final double own;
  private final long key;
  private final Job job;

  /** By precedence, the samples in which that seed is the first. */
  private final long[] hits;

  private double gain;

  /** The sampler abandons the samples that earlier seeds meet. */
  ReverseGains(Batch batch, double expected, Sampler sampler, long key, Job job) {
    super(Effort.VISIT_WORK);
    this.batch = batch;
    this.sampler = sampler;
    this.key = key;
    this.job = job;
    own = batch.own();
    gain = expected;
    hits = job.longs(batch.nodes().length + 1);
    if (batch.isOpening()) {
      // A sample that meets the very first seed is its hit, whatever else it holds.
      sampler.addSeed(batch.nodes()[0]);
    }
    sampler.focus(batch.nodes(), /* first= */ true);
  }

  /** Hits are binomial. The earlier batches count too, so that all errors together stay small. */
  @Override
  double wanted(Precision goal) {
    double mass = sampler.mass();
    double spread = batch.spread() + gain;
    double variance = spread * mass * Math.max(0.25, 1 - gain / mass);
    return mass == 0 ? 0 : Math.max(goal.draws(spread, variance, mass, workEach()), perSeed(goal));
  }

  /** The samples that give the mean seed its hits. */
  double perSeed(Precision goal) {
    double mean =
        Math.max(Math.max(gain, own) / batch.nodes().length, batch.model().typicalWorth());
    return Math.min(HITS_PER_SEED * sampler.mass() / mean, goal.spareWork() / workEach());
  }

  @Override
  double draw(long count) {
    sampler.chooseRoute(key);
    PerWorker<long[]> parts = new PerWorker<>(job, () -> job.longs(hits.length));
    PassCounts counts =
        sampler.pass(
            count,
            Rng.key(key, drawn()),
            (worker, at, buffer) -> credit(buffer, parts.get(worker)));
    parts.forEach(
        part -> {
          Arrays.setAll(hits, i -> hits[i] + part[i]);
          job.release(8L * part.length);
        });
    hits[hits.length - 1] += batch.isOpening() ? count - counts.kept() : 0;
    // The guess stands until hits can overrule it.
    double all = (double) Arrays.stream(hits).skip(1).sum();
    double unit = sampler.mass() / (double) (drawn() + count);
    if (all >= HITS_PER_SEED || gain - own > HITS_PER_SEED * unit) {
      gain = own + unit * all;
    }
    return Effort.VISIT_WORK * (double) Math.max(count, counts.visits());
  }

  private void credit(SampleBuffer buffer, long[] into) {
    int[] entries = buffer.entries().array();
    int[] precedence = batch.precedence();
    int best = 0;
    for (int i = 0, length = buffer.entries().size(); i < length; i++) {
      int entry = entries[i];
      if (entry < 0) {
        into[best]++;
        best = 0;
      }
      best = Math.max(best, precedence[entry & SampleBuffer.NODE]);
    }
    into[best]++;
  }

  @Override
  double[] gains() {
    double unit = drawn() == 0 ? 0 : sampler.mass() / (double) drawn();
    int[] nodes = batch.nodes();
    double[] gains = job.doubles(nodes.length);
    Arrays.setAll(gains, i -> batch.model().own(nodes[i]) + unit * (double) hits[nodes.length - i]);
    return gains;
  }
}
