package influence.core.selection;

import influence.core.objective.GainEstimator;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.objective.SpreadFloor;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/**
 * Takes seeds from an order in growing batches, until a limit is reached. The gains that chose them
 * run high, so each batch is measured afresh.
 */
public final class MeasuredSelection implements Selection {
  /**
   * Measuring costs about the same for any batch, so there are few. A lazy stream starts small.
   * Round values that trade time against the precision of early rows (suites skim and order).
   */
  private static final int FIRST_LAZY_BATCH = 16;

  private static final int FIRST_BATCH = 1024;
  private static final int BATCH_GROWTH = 4;

  private final SeedOrder order;
  private final Objective objective;
  private final Limits limits;
  private final long randomSeed;
  private final Job job;
  private final IntList batch;
  private final SpreadFloor floor;
  private @Nullable GainEstimator estimator;
  private boolean skipsGains;
  private double[] gains = {};
  private int position;
  private int count;
  private double spread;

  public MeasuredSelection(SeedOrder order, Objective objective, long randomSeed, Job job) {
    this.order = order;
    this.floor = new SpreadFloor(objective, job);
    this.limits = objective.limits();
    this.job = job;
    this.objective = objective;
    this.randomSeed = randomSeed;
    batch = new IntList(job);
  }

  @Override
  public void skipGains() {
    skipsGains = Double.isInfinite(limits.targetSpread());
  }

  @Override
  public @Nullable Seed next() {
    job.checkAt(count);
    if (count >= limits.seedSetSize() || limits.isReachedBy(spread)) {
      return null;
    }
    if (skipsGains) {
      return unmeasured();
    }
    if (position == batch.size() && !nextBatch()) {
      return null;
    }
    int node = batch.get(position);
    count++;

    // Noise must not carry the spread below what is certain, or above what is possible.
    double gain = Math.max(gains[position++], floor.add(node) - spread);
    gain = Math.max(0, Math.min(gain, objective.most() - spread));
    spread += gain;
    return new Seed(node, gain, spread);
  }

  @Override
  public long samples() {
    return order.samples();
  }

  @Override
  public String method() {
    return order.method().of(count);
  }

  private @Nullable Seed unmeasured() {
    int node = order.next();
    if (node == SeedOrder.NONE) {
      return null;
    }
    count++;
    job.advance(1);
    return new Seed(node, Double.NaN, Double.NaN);
  }

  private boolean nextBatch() {
    int limit = limits.seedSetSize();
    long first = limit == Limits.ALL && !limits.hasBudget() ? FIRST_LAZY_BATCH : FIRST_BATCH;
    long end = Math.max(first, (long) BATCH_GROWTH * count);
    long size = (limit <= 2 * end ? limit : end) - count;
    batch.clear();
    position = 0;
    double expected = 0;
    while (batch.size() < size
        && (batch.size() <= count / 8 || spread + expected < limits.targetSpread())) {
      int node = order.next();
      if (node == SeedOrder.NONE) {
        break;
      }
      batch.add(node);
      expected += order.lastGain();
      job.advance(1);
    }
    if (batch.size() > 0) {
      estimator = estimator == null ? GainEstimator.of(objective, randomSeed, job) : estimator;
      gains = estimator.measure(batch.toArray(), expected);
    }
    return batch.size() > 0;
  }
}
