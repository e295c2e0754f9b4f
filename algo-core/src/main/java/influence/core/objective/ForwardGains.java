package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import java.util.Arrays;
import java.util.stream.Stream;

/** Measures gains by adding seeds in turn to forward cascades. */
final class ForwardGains extends Route {
  /** Fewer runs would not show their own variance. */
  private static final int MIN_RUNS = 256;

  /** Sums are formed within fixed shares of the runs, so their rounding is always the same. */
  private static final int SHARES = 16;

  /** The most trials of a batch that share one cascade of the earlier seeds. */
  private static final int MAX_TRIALS = 16;

  private final Batch batch;
  private final PerWorker<Cascade> cascades;
  private final long key;
  private final Job job;
  private final Sums sums;

  /** The most by which two outcomes can differ in what the batch adds; NaN until it is needed. */
  private double range = Double.NaN;

  ForwardGains(Batch batch, double expected, PerWorker<Cascade> cascades, long key, Job job) {
    super(guessWork(batch, expected));
    this.batch = batch;
    this.cascades = cascades;
    this.key = key;
    this.job = job;
    job.reserve(24L * batch.nodes().length, "measuring gains");
    sums = new Sums(batch.nodes().length);
  }

  private static double guessWork(Batch batch, double expected) {
    Model model = batch.model();
    double reach =
        batch.earlier().length
            + batch.nodes().length
            + (batch.spread() + expected) / model.typicalWorth();
    return reach * (1 + (double) model.arcCount() / model.nodeCount());
  }

  /** Leaves it to the caller to rule out rare outcomes. */
  void trustVariance() {
    range = 0;
  }

  @Override
  double wanted(Precision goal) {
    if (drawn() == 0) {
      return MIN_RUNS;
    }
    range = Double.isNaN(range) ? job.scoped(this::range) : range;
    double total = batch.spread() + Arrays.stream(sums.gains).sum() / (double) drawn();
    double variance =
        drawn() < MIN_RUNS ? 0 : sums.variance((double) drawn(), batch.spread(), total);
    return Math.max(
        MIN_RUNS, goal.draws(total, variance, Math.min(goal.reachable(), range), workEach()));
  }

  private double range() {
    double most = batch.model().newExtremeCascade(Reach.POSSIBLE, job).activate(batch.nodes());
    Cascade certain = batch.model().newExtremeCascade(Reach.CERTAIN, job);
    return Math.max(0, most - (batch.isOpening() ? certain.activate(batch.nodes()) : 0));
  }

  @Override
  double draw(long count) {
    int length = batch.nodes().length;
    long share = count / SHARES;
    job.reserve(24L * SHARES * length, "measuring gains");
    Sums[] parts = new Sums[SHARES];
    job.parallel(
        SHARES,
        (worker, i) -> {
          parts[i] = new Sums(length);
          for (long run = i * share; run < (i + 1) * share; run++) {
            parts[i].run(cascades.get(worker), Rng.key(key, drawn() + run), batch);
          }
        });
    Stream.of(parts).forEach(sums::add);
    job.release(24L * SHARES * length);
    return Stream.of(parts).mapToDouble(part -> (double) part.work).sum();
  }

  @Override
  double[] gains() {
    return Arrays.stream(sums.gains).map(sum -> sum / (double) drawn()).toArray();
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
    void run(Cascade cascade, long key, Batch seeds) {
      int[] batch = seeds.nodes();
      boolean undoes = seeds.model().diffusion().isMemoryless();
      long before = cascade.work();
      cascade.restart(key);
      cascade.activate(seeds.earlier());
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
    }

    /**
     * A run's variance, raised until every prefix is as precise as reverse samples would make it.
     */
    double variance(double runs, double spread, double total) {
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
