package influence.core.learning;

import static influence.core.learning.Trials.SHARES;

import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.PerWorker;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Scores forecasts on a log. An {@linkplain ExposureScan exposed} node's forecast is 1 - the
 * product of (1 - p) over its causes and, given an activity, of the chance that it does not act by
 * itself.
 */
final class Exposures {
  /**
   * Forecasts are kept this far from 0 and 1, so that one surprise does not make the loss infinite.
   */
  private static final double CLAMP = 1e-6;

  private static final double MIN_HAZARD = -Math.log1p(-CLAMP);
  static final double MAX_HAZARD = -Math.log(CLAMP);

  /** The best single probability is sought on a grid of its logarithm, which narrows this often. */
  private static final int NARROWINGS = 8;

  private static final int GRID = 32;

  /** The exposures of nodes that acted, and of those that did not, by their number of causes. */
  private final long[] acted;

  private final long[] resisted;
  private final List<Sums> shares = Stream.generate(Sums::new).limit(SHARES).toList();

  /** Each fixed share of the items has its own, so that rounding is the same at any concurrency. */
  private static final class Sums extends Padded {
    double loss;
    double noInfluenceLoss;
    double caused;
  }

  /** One worker's scan, and its counts. */
  private record Worker(ExposureScan scan, Exposures counts) {}

  private Exposures(int maxCauses, Job job) {
    acted = job.longs(maxCauses + 1);
    resisted = job.longs(maxCauses + 1);
  }

  /** {@code outHazards} are in the order of {@link Links#out}. */
  static Exposures of(
      ActionLog log, Links links, double[] outHazards, @Nullable Activity activity, Job job) {
    int maxCauses = links.maxInDegree();
    Exposures all = new Exposures(maxCauses, job);
    PerWorker<Worker> workers =
        new PerWorker<>(
            job,
            () ->
                new Worker(
                    new ExposureScan(log, links, outHazards, activity, job),
                    new Exposures(maxCauses, job)));
    job.phase("scoring", log.itemCount());
    job.parallel(
        SHARES,
        (worker, share) -> {
          Worker own = workers.get(worker);
          Sums sums = all.shares.get(share);
          for (int item = share; item < log.itemCount(); item += SHARES) {
            own.scan.visit(
                item,
                (node, acted, causes, influence, background) -> {
                  (acted ? own.counts.acted : own.counts.resisted)[causes]++;
                  sums.loss += loss(influence + background, acted);
                  sums.noInfluenceLoss += loss(background, acted);
                  sums.caused += acted && influence > 0 ? influence / (influence + background) : 0;
                });
            job.advance(1);
          }
        });
    workers.forEach(
        own -> {
          Arrays.setAll(all.acted, causes -> all.acted[causes] + own.counts.acted[causes]);
          Arrays.setAll(all.resisted, causes -> all.resisted[causes] + own.counts.resisted[causes]);
        });
    return all;
  }

  long followers() {
    return Arrays.stream(acted).sum();
  }

  long count() {
    return followers() + Arrays.stream(resisted).sum();
  }

  double logLoss() {
    return total(sums -> sums.loss) / (double) count();
  }

  /** The log loss with every probability 0. */
  double noInfluenceLogLoss() {
    return total(sums -> sums.noInfluenceLoss) / (double) count();
  }

  /** Each follower counts for its causes' share of its hazard. */
  double causedFollowers() {
    return total(sums -> sums.caused);
  }

  private double total(ToDoubleFunction<Sums> part) {
    return shares.stream().mapToDouble(part).sum();
  }

  /** The log loss of the best single probability for all arcs. */
  double baselineLogLoss() {
    int[] seen =
        IntStream.range(1, acted.length)
            .filter(causes -> acted[causes] + resisted[causes] > 0)
            .toArray();
    double low = Math.log(MIN_HAZARD / acted.length);
    double high = Math.log(MAX_HAZARD);
    double least = Double.POSITIVE_INFINITY;
    for (int narrowing = 0; narrowing < NARROWINGS; narrowing++) {
      double step = (high - low) / GRID;
      double best = (low + high) / 2;
      for (int i = 0; i <= GRID; i++) {
        double hazard = Math.exp(low + i * step);
        double sum =
            Arrays.stream(seen)
                .mapToDouble(
                    causes ->
                        (double) acted[causes] * loss(causes * hazard, true)
                            + (double) resisted[causes] * loss(causes * hazard, false))
                .sum();
        if (sum < least) {
          least = sum;
          best = low + i * step;
        }
      }
      low = best - step;
      high = best + step;
    }
    return least / (double) count();
  }

  private static double loss(double hazard, boolean acted) {
    double kept = Math.max(MIN_HAZARD, Math.min(MAX_HAZARD, hazard));
    return acted ? -Math.log(-Math.expm1(-kept)) : kept;
  }
}
