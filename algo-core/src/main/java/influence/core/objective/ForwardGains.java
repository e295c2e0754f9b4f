package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Measures gains by adding seeds in turn to forward cascades, until their {@link Precision} is met.
 */
final class ForwardGains {
  static final int MIN_RUNS = 256;

  /** Work below this is not worth leaving for another route. */
  private static final long MIN_WORK = 1 << 20;

  private static final int MAX_RUNS = 1 << 30;

  /** Sums are formed within fixed shares of the runs, so their rounding is always the same. */
  private static final int SHARES = 16;

  /** The most trials of a batch that share one cascade of the earlier seeds. */
  private static final int MAX_TRIALS = 16;

  private final Job job;
  private final PerWorker<Cascade> cascades;

  private final boolean undoes;

  ForwardGains(Model model, Job job) {
    undoes = model.diffusion().isMemoryless();

    this.job = job;
    cascades = new PerWorker<>(job, () -> model.newCascade(job));
  }

  /**
   * Returns the batch's gains over the {@code earlier} seeds, whose gains sum to {@code spread}; or
   * null on finding that this would take more than {@code maxWork}. No outcome gains more than
   * {@code range} beyond any other.
   */
  double @Nullable [] measure(
      IntList earlier,
      int[] batch,
      Precision precision,
      double spread,
      double range,
      double maxWork,
      long key) {
    Sums sums = new Sums(batch.length);
    int runs = 0;
    double wanted = SHARES;
    while (runs < wanted) {
      int from = runs;
      int share =
          (int) Math.ceil((Math.min(wanted, Math.max(MIN_RUNS, 4.0 * runs)) - runs) / SHARES);
      job.reserve(24L * SHARES * batch.length, "measuring gains");
      Sums[] parts = new Sums[SHARES];
      job.parallel(
          SHARES,
          (worker, i) -> {
            parts[i] = new Sums(batch.length);
            for (int run = from + i * share; run < from + (i + 1) * share; run++) {
              parts[i].run(cascades.get(worker), Rng.key(key, run), earlier, batch, undoes);
            }
          });
      for (Sums part : parts) {
        sums.add(part);
      }
      job.release(24L * SHARES * batch.length);
      runs += SHARES * share;
      double workPerRun = (double) sums.work / runs;
      double total = spread + Arrays.stream(sums.gains).sum() / runs;
      // The first few runs tell only the cost, and the size of the spread.
      double variance = runs < MIN_RUNS ? 0 : sums.variance(runs, spread, total);
      wanted = Math.max(MIN_RUNS, precision.draws(total, variance, range, workPerRun));
      if (wanted > MAX_RUNS || (wanted - runs) * workPerRun > Math.max(maxWork, MIN_WORK)) {
        return null;
      }
    }
    double[] gains = job.doubles(batch.length);
    for (int i = 0; i < gains.length; i++) {
      gains[i] = sums.gains[i] / runs;
    }
    return gains;
  }

  private static final class Sums {
    final double[] gains;
    final double[] squaredPrefixes;
    private final double[] ofRun;
    long work;

    Sums(int length) {
      ofRun = new double[length];
      gains = new double[length];
      squaredPrefixes = new double[length];
    }

    /**
     * A run is the mean of several trials if the earlier seeds' cascade costs far more than one.
     */
    void run(Cascade cascade, long key, IntList earlier, int[] batch, boolean undoes) {
      long before = cascade.work();
      cascade.restart(key);
      cascade.activate(earlier.array(), 0, earlier.size());
      int size = cascade.size();
      int trials = undoes ? Math.max(1, Math.min(MAX_TRIALS, size / MAX_TRIALS / batch.length)) : 1;
      Arrays.fill(ofRun, 0);
      for (int trial = 0; trial < trials; trial++) {
        if (trial > 0) {
          cascade.undoTo(size);
        }
        for (int i = 0; i < batch.length; i++) {
          ofRun[i] += cascade.activate(batch, i, i + 1);
        }
      }
      double prefix = 0;
      for (int i = 0; i < batch.length; i++) {
        prefix += ofRun[i] / trials;
        gains[i] += ofRun[i] / trials;
        squaredPrefixes[i] += prefix * prefix;
      }
      work += cascade.work() - before + (long) trials * batch.length;
    }

    void add(Sums other) {
      for (int i = 0; i < gains.length; i++) {
        gains[i] += other.gains[i];
        squaredPrefixes[i] += other.squaredPrefixes[i];
      }
      work += other.work;
    }

    /**
     * A run's variance, raised until every prefix is as precise as reverse samples would make it.
     */
    double variance(int runs, double spread, double total) {
      double needed = 0;
      double mean = 0;
      for (int i = 0; i < gains.length; i++) {
        mean += gains[i] / runs;
        double variance = squaredPrefixes[i] / runs - mean * mean;
        if (mean > 0) {
          needed = Math.max(needed, variance * (total / (spread + mean)));
        }
      }
      return needed;
    }
  }
}
