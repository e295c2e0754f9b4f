package influence.core.evaluation;

import influence.core.graph.Worth;
import influence.core.instances.Instances;
import influence.core.outcomes.Seeding;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import influence.core.statistics.Estimate;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** One run of a {@link Simulation}: rounds of cascades, until its bounds are tight enough. */
final class Simulator {

  /** The first round, which gives a first variance. A round value: the bounds hold at any. */
  private static final int PILOT = 64;

  /**
   * A round adds at most this many times the runs so far: more overshoots, and less adds rounds. A
   * round value: the bounds hold at any.
   */
  private static final int MAX_GROWTH = 4;

  /** More cascades than this are refused: at a microsecond each, they would take over a day. */
  private static final double MAX_RUNS = 1e11;

  /**
   * A spread near 0, which only node weights allow, has no relative error to reach. After this many
   * cascades, a round value, it is enough to be within epsilon of one node of mean worth.
   */
  private static final long RUNS_BEFORE_ABSOLUTE = 1 << 22;

  /** With more figures than this, even an outcome that reaches nothing takes a while. */
  private static final int MANY_FIGURES = 256;

  /** Bounded work ends at about this many activations, a few seconds. */
  private static final double BOUNDED_ACTIVATIONS = 1 << 25;

  private final Simulation settings;
  private final Worth worth;
  private final long key;
  private final Job job;
  private final PerWorker<Trial> trials;
  private final Tally tally;

  /** The number of outcomes, if each is to be run once for an exact answer; else 0. */
  private final int outcomes;

  Simulator(
      Simulation settings,
      Seeding seeding,
      int figures,
      Supplier<Trial> trials,
      long key,
      Job job) {
    this.settings = settings;
    this.key = key;
    this.job = job;
    this.trials = new PerWorker<>(job, trials);
    worth = seeding.model().worth();
    Instances observed = seeding.model().diffusion().observed();
    outcomes = observed != null && settings.simulations() == 0 ? observed.count() : 0;
    double most = job.scoped(() -> seeding.possible(job).worthFrom(0));
    tally =
        new Tally(figures, worth.of(seeding.seeds()), most, settings.delta(), outcomes > 0, job);
  }

  /** Epsilon gives way at {@code maxRuns}. */
  Tally run(long maxRuns) {
    long fixed = settings.simulations();
    job.phase("simulating", fixed);
    if (outcomes > 0) {
      round(outcomes, figure -> 0);
    } else if (fixed > 0) {
      round(Math.min(PILOT, fixed / 8 + 1), figure -> 0);
      while (tally.count() < fixed) {
        round(
            Math.min(fixed - tally.count(), MAX_GROWTH * tally.count()),
            figure -> tally.errorAfter(figure, fixed));
      }
    } else {
      round(PILOT, figure -> 0);
      while (!isPrecise() && tally.count() < maxRuns) {
        if (maxRuns > MAX_RUNS) {
          requireReachable();
        }
        double error = errorAt(tally.estimate().spread() / (1 + settings.epsilon()));
        double done = (double) tally.count();
        double needed = error > 0 ? runsNeeded(error) : Double.POSITIVE_INFINITY;
        long runs = (long) Math.max(done / 16, Math.min(needed, MAX_GROWTH * done));
        round(Math.min(runs, maxRuns - tally.count()), figure -> error);
      }
    }
    return tally;
  }

  private double runsNeeded(double error) {
    return Math.max(
        tally.runsNeeded(error, false),
        Math.min(tally.runsNeeded(error, true), runsLeftForOthers()));
  }

  /** How many more outcomes the figures beside the spread may ask for. */
  private double runsLeftForOthers() {
    double size = Math.max(1, tally.estimate().spread() / Math.max(Worth.LEAST, worth.mean()));
    return settings.boundedWork()
        ? BOUNDED_ACTIVATIONS / size - (double) tally.count()
        : Double.POSITIVE_INFINITY;
  }

  private void requireReachable() {
    double needed =
        runsNeeded(settings.epsilon() * Math.max(tally.estimate().upperBound(), worth.mean()));
    if (needed > MAX_RUNS) {
      throw new InfluenceException(
          String.format(
              Locale.ROOT,
              "epsilon %s needs at least %.3g simulations here, which is too many to run. Raise epsilon, or give simulations.",
              settings.epsilon(),
              needed));
    }
  }

  /**
   * Whether the estimate is within epsilon of every spread between the bounds, and the other
   * figures as near to theirs.
   */
  private boolean isPrecise() {
    Estimate now = tally.estimate();
    return Math.max(
                now.spread() - now.lowerBound(), runsLeftForOthers() > 0 ? tally.widestError() : 0)
            <= errorAt(now.lowerBound())
        && now.upperBound() - now.spread() <= errorAt(now.upperBound());
  }

  private double errorAt(double spread) {
    double floor = tally.count() < RUNS_BEFORE_ABSOLUTE ? 0 : worth.mean();
    return settings.epsilon() * Math.max(spread, floor);
  }

  private void round(long runs, IntToDoubleFunction errors) {
    long first = tally.count();
    long size = (runs - 1) / tally.shares() + 1;
    tally.startRound(runs);
    job.parallel(
        tally.shares(),
        (worker, share) -> {
          long from = Math.min(runs, share * size);
          long to = Math.min(runs, from + size);
          tally.addShare(
              share,
              first + from,
              first + to,
              (figures, run) -> play(trials.get(worker), run, figures));
          job.advance(to - from);
        });
    tally.endRound(runs, errors);
  }

  private void play(Trial trial, long run, double[] figures) {
    if (outcomes > 0) {
      trial.outcomes().replay((int) run);
    } else {
      trial.outcomes().restart(Rng.key(key, run));
    }
    trial.measure().accept(figures);
    job.checkAt(figures.length > MANY_FIGURES ? 0 : run);
  }
}
