package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.DirectHits;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Bits;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import influence.core.sampling.SampleSink;
import influence.core.sampling.Sampler;
import java.util.Arrays;
import java.util.Objects;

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
 * <p>That gives the sum of the gains. It is divided among the seeds by the samples' real hits. A
 * call for 5 seeds under the weighted cascade is 1.7 times as fast, and one for 50 seeds 1.2 times.
 */
final class ExactHops extends Route {
  /** Values are rounded to this many steps, so that sums are the same at any concurrency. */
  private static final double STEPS = 1 << 28;

  /** It keeps this share of the plain samples, for the sake of the earlier rows. */
  private static final double LEAST_SHARE = 0.3;

  private final Batch batch;
  private final int[] precedence;
  private final ReverseGains plain;
  private final Sampler sampler;
  private final long key;
  private final Job job;
  private final long[] seeds;
  private final DirectHits direct;
  private final PerWorker<Sums> parts;
  private final Sums sums;

  /** The seeds' worth, and what their own arcs reach. */
  private double firstHop;

  ExactHops(Batch batch, ReverseGains plain, Sampler sampler, long key, Job job) {
    super(Effort.VISIT_WORK);
    this.batch = batch;
    this.plain = plain;
    this.sampler = sampler;
    this.key = key;
    this.job = job;
    Model model = batch.model();
    precedence = batch.precedence();
    seeds = Bits.of(batch.nodes(), model.nodeCount(), job);
    direct = new DirectHits(Objects.requireNonNull(model.diffusion().independentArcs()), job);
    direct.setSeeds(batch.nodes());
    parts = new PerWorker<>(job, () -> new Sums());
    sums = new Sums();
    for (int node = 0; node < model.nodeCount(); node++) {
      firstHop += model.worth().of(node) * (precedence[node] > 0 ? 1 : direct.chance(node));
    }
  }

  @Override
  double wanted(Precision goal) {
    double mass = sampler.mass();
    double mean = mean(sums.values);
    double variance = mass * mass * Math.max(0, mean(sums.squares) - mean * mean);
    double least = Math.max(LEAST_SHARE * plain.wanted(goal), plain.perSeed(goal));
    return drawn() == 0
        ? least
        : Math.max(least, goal.draws(firstHop + mass * mean, variance, mass, workEach()));
  }

  private double mean(long sum) {
    return (double) sum / STEPS / (double) Math.max(1, drawn());
  }

  @Override
  double draw(long count) {
    SampleSink sink = (worker, at, buffer) -> parts.get(worker).add(buffer);
    long visits = sampler.layeredPass(count, seeds, Rng.key(key, drawn()), sink).visits();
    parts.forEach(sums::takeOver);
    return Effort.VISIT_WORK * (double) visits;
  }

  @Override
  double[] gains() {
    int[] nodes = batch.nodes();
    double shared = Math.max(0, firstHop + sampler.mass() * mean(sums.values) - batch.own());
    double allHits = (double) Arrays.stream(sums.hits).skip(1).sum();
    double[] gains = job.doubles(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      double share =
          allHits == 0 ? 1.0 / nodes.length : (double) sums.hits[nodes.length - i] / allHits;
      gains[i] = batch.model().own(nodes[i]) + share * shared;
    }
    return gains;
  }

  private final class Sums extends Padded {
    /** By precedence, the samples in which that seed is the first. */
    final long[] hits = job.longs(batch.nodes().length + 1);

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

    void takeOver(Sums other) {
      Arrays.setAll(hits, i -> hits[i] + other.hits[i]);
      values += other.values;
      squares += other.squares;
      Arrays.fill(other.hits, 0);
      other.values = 0;
      other.squares = 0;
    }
  }
}
