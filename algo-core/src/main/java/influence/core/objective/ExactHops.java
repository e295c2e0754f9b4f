package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.DirectHits;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampler;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Measures the first seeds of a campaign on fewer samples, by not flipping the seeds' own arcs.
 *
 * <p>Let q(v) be the chance that an arc from some seed to v is live, and R the nodes that reach a
 * root without passing through a seed. R does not depend on the seeds' arcs, so given R the root is
 * reached with probability 1 - the product of 1 - q(v) over R. Averaging that in place of hits is
 * unbiased, and spares about three quarters of the variance on real networks (Rao and Blackwell).
 * The root's own factor needs no sample at all: that is the seeds' first hop, which is summed
 * exactly.
 *
 * <p>That gives the sum of the gains. It is divided among the seeds by the samples' real hits.
 */
final class ExactHops {
  /**
   * A sample's value is rounded to this many steps, so that sums are the same at any concurrency.
   */
  private static final double STEPS = 1 << 28;

  /** These samples never stop, and may be giant. So the first passes are small. */
  private static final int FIRST_PASS = 8;

  private static final int PASS_GROWTH = 16;
  private static final int ROUGH_SAMPLES = 1024;
  private static final int ROUGH_MARGIN = 16;

  /**
   * A pass that falls short of its count by less than this factor, in variance, is not topped up.
   */
  private static final double SLACK = 1.1;

  private final Model model;
  private final Sampler sampler;
  private final int[] batch;
  private final int[] precedence;
  private final Job job;
  private final long[] seeds;
  private final DirectHits direct;
  private final PerWorker<Sums> parts;

  /**
   * {@code precedence} holds, for a seed of the batch, the number of seeds from it to the batch's
   * end; else 0.
   */
  ExactHops(Model model, Sampler sampler, int[] batch, int[] precedence, Job job) {
    this.model = model;
    this.sampler = sampler;
    this.batch = batch;
    this.precedence = precedence;
    this.job = job;
    seeds = Bits.of(batch, model.nodeCount(), job);
    direct = new DirectHits(Objects.requireNonNull(model.diffusion().independentArcs()), job);
    direct.setSeeds(batch);
    parts = new PerWorker<>(job, () -> new Sums());
  }

  /**
   * The gains, from at least so many samples; or null on finding that they would take more than
   * {@code maxWork}.
   */
  double @Nullable [] measure(Precision precision, double least, double maxWork, long key) {
    double exact = firstHop();
    double mass = sampler.mass();
    double wanted = least;
    long drawn = 0;
    long visits = 0;
    double mean;
    Sums sums;
    do {
      long more =
          Math.min((long) Math.ceil(wanted), Math.max(FIRST_PASS, PASS_GROWTH * drawn)) - drawn;
      visits +=
          sampler
              .layeredPass(
                  more,
                  seeds,
                  Rng.key(key, drawn),
                  (worker, at, buffer) -> parts.get(worker).add(buffer))
              .visits();
      drawn += more;
      sums = new Sums();
      parts.forEach(sums::add);
      mean = (double) sums.values / STEPS / (double) drawn;
      double variance = Math.max(0, (double) sums.squares / STEPS / (double) drawn - mean * mean);
      double work = Sampler.VISIT_WORK * (double) visits / (double) drawn;
      // A few samples tell neither the variance nor the mean work, unless that is huge.
      boolean rough = drawn < Math.min(least, ROUGH_SAMPLES);
      wanted =
          rough
              ? least
              : Math.max(
                  least, precision.draws(exact + mass * mean, mass * mass * variance, mass, work));
      if ((wanted - (double) drawn) * work > (rough ? ROUGH_MARGIN : 1) * maxWork) {
        return null;
      }
    } while (wanted > SLACK * (double) drawn);
    return divide(exact + mass * mean, sums.hits);
  }

  /** The seeds' worth, and what their own arcs reach. */
  private double firstHop() {
    double sum = 0;
    for (int node = 0; node < model.nodeCount(); node++) {
      sum += model.worth().of(node) * (precedence[node] > 0 ? 1 : direct.chance(node));
    }
    return sum;
  }

  private double[] divide(double total, long[] hits) {
    double shared = Math.max(0, total - Arrays.stream(batch).mapToDouble(model::own).sum());
    double allHits = (double) Arrays.stream(hits).skip(1).sum();
    double[] gains = job.doubles(batch.length);
    for (int i = 0; i < batch.length; i++) {
      double share = allHits == 0 ? 1.0 / batch.length : (double) hits[batch.length - i] / allHits;
      gains[i] = model.own(batch[i]) + share * shared;
    }
    return gains;
  }

  private final class Sums extends Padded {
    /** By precedence, the samples in which that seed is the first. */
    final long[] hits = job.longs(batch.length + 1);

    long values;
    long squares;

    void add(SampleBuffer buffer) {
      int[] entries = buffer.entries().array();
      int length = buffer.entries().size();
      for (int at = 0; at < length; ) {
        int root = entries[at++] & SampleBuffer.NODE;
        int first = precedence[root];
        double rootMiss = first > 0 ? 0 : 1 - direct.chance(root);
        double miss = 1;
        for (; at < length && entries[at] >= 0; at++) {
          int node = entries[at] & (SampleBuffer.BEHIND - 1);
          first = Math.max(first, precedence[node]);
          miss *= node == entries[at] && precedence[node] == 0 ? 1 - direct.chance(node) : 1;
        }
        double value = rootMiss * (1 - miss);
        hits[first]++;
        values += (long) (value * STEPS + 0.5);
        squares += (long) (value * value * STEPS + 0.5);
      }
    }

    void add(Sums other) {
      Arrays.setAll(hits, i -> hits[i] + other.hits[i]);
      values += other.values;
      squares += other.squares;
    }
  }
}
