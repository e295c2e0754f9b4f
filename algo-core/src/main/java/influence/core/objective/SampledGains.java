package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Measures gains on samples that had no part in choosing the seeds, to the {@link Precision} of the
 * spread at the end of each batch.
 *
 * <p>{@link ReverseGains} and {@link ExactHops} are cheaper when the seeds reach a good share of
 * what can be reached; {@link ForwardGains} when they reach little of it. Counted work decides.
 */
final class SampledGains implements GainEstimator {
  private final Model model;
  private final long randomSeed;
  private final Job job;
  private final Precision precision;
  private final Sampler sampler;
  private final PerWorker<Cascade> cascades;
  private final IntList earlier;
  private final int[] precedence;
  private double spread;
  private int batches;

  SampledGains(Objective objective, long randomSeed, Job job) {
    this.model = objective.model();
    this.randomSeed = randomSeed;
    this.job = job;
    precision = new Precision(objective.most());
    sampler = objective.newSampler(Sampling.SKIS, job);
    cascades = new PerWorker<>(job, () -> model.newCascade(job));
    earlier = new IntList(job);
    precedence = job.ints(model.nodeCount());
    remember(objective.limits().existingSeeds());
  }

  @Override
  public double[] measure(int[] nodes, double expected) {
    for (int i = 0; i < nodes.length; i++) {
      precedence[nodes[i]] = nodes.length - i;
    }
    sampler.dropSeededRoots();
    long key = Rng.key(Purpose.MEASUREMENT.key(randomSeed), batches++);
    Batch batch = new Batch(model, nodes, precedence, earlier.toArray(), spread);
    var reverse = new ReverseGains(batch, expected, sampler, Rng.key(key, 0), job);
    var forward = new ForwardGains(batch, expected, cascades, Rng.key(key, 1), job);
    List<Route> routes = new ArrayList<>(List.of(reverse, forward));
    if (batch.isOpening() && model.diffusion().isMemoryless()) {
      routes.add(new ExactHops(batch, reverse, sampler, Rng.key(key, 2), job));
    }
    double maxWork = batch.isOpening() ? Double.POSITIVE_INFINITY : 2 * precision.spareWork();
    Route done = Route.topUp(routes, precision, maxWork);
    double[] gains = done == null ? measureAndCheck(forward, reverse) : done.gains();
    remember(nodes);
    spread += Arrays.stream(gains).sum();
    return gains;
  }

  /**
   * Beside a giant cascade, a batch gains little: reverse samples need very many draws to be
   * precise, and forward cascades very many to rule out a rare outcome. So cascades measure, and
   * fewer samples check them to {@link Precision#CHECKED}. If the two disagree, samples decide.
   * After ten hubs of cnr-2000 at probability 0.1, a call for 5 seeds is 1.7 times as fast.
   */
  private double[] measureAndCheck(ForwardGains forward, ReverseGains reverse) {
    Precision rough = precision.coarser(Precision.CHECKED / 3);
    forward.trustVariance();
    double maxWork = reverse.workLeft(precision) / 2;
    if (Route.topUp(List.of(forward), precision.coarser(Precision.CHECKED / 6), maxWork) != null) {
      Route.topUp(List.of(reverse), new Precision(rough.reachable(), 0), Double.POSITIVE_INFINITY);
      double gain = Arrays.stream(forward.gains()).sum();
      if (Math.abs(Arrays.stream(reverse.gains()).sum() - gain)
          <= 3 * rough.promised(spread + gain)) {
        return forward.gains();
      }
    }
    Route.topUp(List.of(reverse), rough, Double.POSITIVE_INFINITY);
    return reverse.gains();
  }

  private void remember(int[] seeds) {
    for (int seed : seeds) {
      precedence[seed] = 0;
      earlier.add(seed);
      sampler.addSeed(seed);
    }
  }
}
