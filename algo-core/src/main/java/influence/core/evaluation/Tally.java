package influence.core.evaluation;

import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.statistics.EmpiricalBernstein;
import influence.core.statistics.Estimate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the outcomes so far say of a spread, and of other figures that it bounds. */
final class Tally {
  /**
   * Percentiles are those of the first so many outcomes. Their ranks are then right to about 0.1 %.
   */
  private static final int KEPT_SPREADS = 1 << 20;

  /**
   * A round is summed in so many fixed shares, so its rounding is always the same. They cap the
   * threads at work.
   */
  private static final int MAX_SHARES = 64;

  private static final int MIN_SHARES = 4;

  /** Many figures get fewer shares, so that all sums take about 16 MiB. */
  private static final int MAX_SUMS = 1 << 20;

  private final double least;
  private final double most;
  private final boolean exact;
  private final EmpiricalBernstein[] bounds;
  private final double[] totals;
  private final double[][] sums;
  private final double[][] squares;
  private final LongList spreads;

  /**
   * The spread lies between {@code least} and {@code most}, and the other figures between 0 and the
   * spread.
   *
   * @param exact whether every outcome will be seen once
   */
  Tally(int figures, double least, double most, double delta, boolean exact, Job job) {
    this.least = least;
    this.most = Math.max(least, most);
    this.exact = exact;
    int shares = Math.max(MIN_SHARES, Math.min(MAX_SHARES, MAX_SUMS / figures));
    job.reserve((80 + 16L * shares) * figures, "the simulation's sums");
    bounds =
        Stream.generate(() -> new EmpiricalBernstein(delta))
            .limit(figures)
            .toArray(EmpiricalBernstein[]::new);
    totals = new double[figures];
    sums = new double[shares][];
    squares = new double[shares][];
    spreads = new LongList(job);
  }

  int shares() {
    return sums.length;
  }

  long count() {
    return bounds[0].count();
  }

  void startRound(long runs) {
    int more = (int) Math.min(runs, KEPT_SPREADS - spreads.size());
    spreads.room(more);
    spreads.resize(spreads.size() + more);
  }

  /**
   * Takes the figures of one share's runs, which {@code play} fills in. Shares may run side by
   * side.
   */
  void addShare(int share, long from, long to, ObjLongConsumer<double[]> play) {
    double[] figures = new double[totals.length];
    double[] sum = new double[totals.length];
    double[] square = new double[totals.length];
    for (long run = from; run < to; run++) {
      play.accept(figures, run);
      if (run < spreads.size()) {
        spreads.array()[(int) run] = Double.doubleToRawLongBits(figures[0]);
      }
      figures[0] -= least;
      for (int i = 0; i < figures.length; i++) {
        sum[i] += figures[i];
        square[i] += figures[i] * figures[i];
      }
    }
    sums[share] = sum;
    squares[share] = square;
  }

  /** Each figure's bet suits the error that it is given. */
  void endRound(long runs, IntToDoubleFunction errors) {
    for (int i = 0; i < bounds.length; i++) {
      double sum = 0;
      double square = 0;
      for (int share = 0; share < shares(); share++) {
        sum += sums[share][i];
        square += squares[share][i];
      }
      double unit = range(i) == 0 ? 0 : 1 / range(i);
      bounds[i].add(runs, sum * unit, square * unit * unit, errors.applyAsDouble(i) * unit);
      totals[i] += sum;
    }
  }

  /** About the error of a figure after so many outcomes in all. */
  double errorAfter(int figure, long runs) {
    return range(figure) * bounds[figure].halfWidthAt(runs);
  }

  /**
   * About how many more outcomes bring the error of the spread, or of every figure, down to this.
   */
  double runsNeeded(double error, boolean ofAll) {
    return IntStream.range(0, ofAll ? bounds.length : 1)
        .filter(i -> range(i) > 0)
        .mapToDouble(i -> bounds[i].valuesNeeded(Math.max(Double.MIN_NORMAL, error / range(i))))
        .max()
        .orElse(0);
  }

  /** The largest distance from a figure beside the spread to one of its bounds. */
  double widestError() {
    return IntStream.range(1, bounds.length)
        .mapToDouble(
            i ->
                most
                    * Math.max(
                        bounds[i].mean() - bounds[i].lower(), bounds[i].upper() - bounds[i].mean()))
        .max()
        .orElse(0);
  }

  Estimate estimate() {
    double spread = range(0) == 0 ? least : least + totals[0] / (double) count();
    return exact
        ? new Estimate(spread, spread, spread)
        : new Estimate(
            spread, least + range(0) * bounds[0].lower(), least + range(0) * bounds[0].upper());
  }

  double[] means() {
    double[] means = Arrays.stream(totals).map(total -> total / (double) count()).toArray();
    means[0] = estimate().spread();
    return means;
  }

  Simulation.Result result() {
    double correction = exact || count() == 1 ? 1 : (double) count() / (double) (count() - 1);
    return new Simulation.Result(
        estimate(),
        count(),
        Variation.of(range(0) * Math.sqrt(correction * bounds[0].variance()), spreads));
  }

  private double range(int figure) {
    return figure == 0 ? most - least : most;
  }
}
