package influence.core.learning;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How well the probabilities of an independent cascade forecast a log. */
public final class Backtest {
  /** Steps of simulation. A million simulated followers leave an error of a few in a thousand. */
  private static final double WORK = 1 << 22;

  /**
   * The scores. A follower is an exposed node that acted; the other actors are initiators.
   *
   * @param logLoss the mean over exposures of -ln(the forecast of what happened)
   * @param baselineLogLoss that of the best single probability
   * @param predictedFollowers what each item's initiators reach, less their number, summed
   * @param chanceFollowers the followers that there would be without influence
   * @param causedFollowers those credited to influence; null without an activity
   * @param noInfluenceLogLoss the log loss with every probability 0; null without an activity
   */
  public record Result(
      int itemCount,
      long exposureCount,
      double logLoss,
      double baselineLogLoss,
      double predictedFollowers,
      long observedFollowers,
      double chanceFollowers,
      @Nullable Double causedFollowers,
      @Nullable Double noInfluenceLogLoss) {}

  private Backtest() {}

  /** With an {@code activity}, exposed nodes also act by themselves. */
  public static Result run(
      Model model, @Nullable Activity activity, ActionLog log, long randomSeed, Job job) {
    requireIndependentCascade(model);
    Links links = new Links(model, job);
    job.phase("finding followers", log.itemCount());
    return run(
        links,
        arc -> InArcCoins.hazard(links.probabilities.get(arc)),
        activity,
        log,
        Trials.of(log, links, job),
        randomSeed,
        job);
  }

  /** Lets a caller refuse before it reads a log. */
  public static void requireIndependentCascade(Model model) {
    if (!(model.diffusion() instanceof IndependentCascade)) {
      throw new InfluenceException(
          "A backtest scores the probabilities of the independent cascade, but this graph has another model. Project it with model: 'IC'.");
    }
  }

  static Result run(
      Links links,
      IntToDoubleFunction hazard,
      @Nullable Activity activity,
      ActionLog log,
      Trials trials,
      long randomSeed,
      Job job) {
    double[] outHazards = links.bySource(hazard, job);
    Exposures exposures = job.scoped(() -> Exposures.of(log, links, outHazards, activity, job));
    if (exposures.count() == 0) {
      throw log.nobodyExposed();
    }
    job.phase("simulating", 0);
    Supplier<Volunteers.Source> volunteers =
        () ->
            activity == null
                ? Volunteers.Source.NONE
                : new ExposureScan(log, links, outHazards, activity, job).volunteers();
    long key = Purpose.BACKTEST.key(randomSeed);
    return new Result(
        log.itemCount(),
        exposures.count(),
        exposures.logLoss(),
        exposures.baselineLogLoss(),
        job.scoped(
            () ->
                new FollowerForecast(links, hazard, trials, volunteers, job)
                    .predict(1, WORK, Rng.key(key, 0))
                    .total()),
        exposures.followers(),
        job.scoped(() -> ActorSwaps.meanFollowers(log, links, Rng.key(key, 1), job)),
        activity == null ? null : exposures.causedFollowers(),
        activity == null ? null : exposures.noInfluenceLogLoss());
  }
}
