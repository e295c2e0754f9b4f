package influence.core.learning;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Learns the probabilities of the independent cascade from a log: a {@link HazardFit}, beside a
 * {@link Background} or without one, scaled so that it {@linkplain FollowerForecast#calibrate
 * predicts as many followers} as it was credited with.
 *
 * <p>The items are dealt into five folds. Four of them {@linkplain Tuner tune} the strengths of the
 * priors, and then make a trial fit. The fifth, which neither saw, judges that fit. The answer is a
 * fit to all five.
 */
public final class Learner {
  private static final int FOLDS = 5;

  /**
   * What was learned.
   *
   * @param activity null without a background
   * @param spontaneousShare the share of the actions that followed nobody
   * @param causedShare the share of the followers credited to influence; null without a background
   * @param validation null if the held-out items have no follower
   */
  public record Result(
      Model model,
      @Nullable Activity activity,
      double spontaneousShare,
      @Nullable Double causedShare,
      double meanProbability,
      @Nullable Validation validation) {}

  /** A trial fit's backtest on held-out items, beside the log loss of the weighted cascade. */
  public record Validation(Backtest.Result backtest, double weightedCascadeLogLoss) {}

  /** What one fit learns from. */
  private record Evidence(Trials trials, @Nullable Background background) {
    @Nullable Activity activity() {
      return background == null ? null : background.activity();
    }

    double belief() {
      return background == null ? 1 : background.belief();
    }

    Volunteers.Source volunteers() {
      return background == null ? Volunteers.Source.NONE : background.volunteers();
    }
  }

  private final Links links;
  private final ActionLog log;
  private final boolean withBackground;
  private final long randomSeed;
  private final Job job;

  private Learner(Links links, ActionLog log, boolean withBackground, long randomSeed, Job job) {
    this.links = links;
    this.log = log;
    this.withBackground = withBackground;
    this.randomSeed = randomSeed;
    this.job = job;
  }

  /**
   * The result has the arcs, worths and costs of {@code base}. Without a background, whoever acts
   * after a neighbour was swayed.
   */
  public static Result learn(
      Model base, ActionLog log, boolean withBackground, long randomSeed, Job job) {
    return new Learner(new Links(base, job), log, withBackground, randomSeed, job).learn(base);
  }

  private Result learn(Model base) {
    int[] foldOf = deal();

    job.phase("finding followers", log.itemCount());
    List<ActionLog> logs =
        IntStream.range(0, FOLDS)
            .mapToObj(fold -> log.only(item -> foldOf[item] == fold, job))
            .toList();
    List<Trials> folds = logs.stream().map(part -> Trials.of(part, links, job)).toList();
    Trials trials = Trials.sum(folds, links, job);
    if (trials.failureCount() + trials.followerCount() == 0) {
      throw log.nobodyExposed();
    }

    List<Trials> seenFolds = folds.subList(1, FOLDS);
    Evidence all = evidence(trials);
    Evidence seen = evidence(Trials.sum(seenFolds, links, job));
    if (withBackground) {
      Tuner.Tuning first = new Tuner.Tuning(Tuner.FIRST_STRENGTHS, /* timed= */ true);
      fit("fitting the background", List.of(all, seen), first).forEach(HazardFit::release);
    }
    long key = Purpose.CALIBRATION.key(randomSeed);
    Tuner.Tuning tuning = job.scoped(() -> Tuner.tune(links, seenFolds, seen.background, key, job));
    boolean validated = folds.get(0).followerCount() > 0;
    List<HazardFit> fits = fit("fitting", validated ? List.of(all, seen) : List.of(all), tuning);
    Validation validation =
        validated
            ? job.scoped(
                () ->
                    validate(
                        calibrated(fits.get(1), seen, key),
                        seen.activity(),
                        logs.get(0),
                        folds.get(0)))
            : null;

    IntToDoubleFunction hazard = calibrated(fits.get(0), all, key);
    IntToDoubleFunction probability = arc -> -Math.expm1(-hazard.applyAsDouble(arc));
    return new Result(
        base.with(links.cascade(probability, job), links.count(), job),
        all.activity(),
        1 - (double) trials.followerCount() / log.actionCount(),
        all.background == null ? null : all.belief() * all.background.causedShare(),
        IntStream.range(0, links.count()).mapToDouble(probability).average().orElse(0),
        validation);
  }

  private Evidence evidence(Trials trials) {
    return new Evidence(trials, withBackground ? new Background(links, trials, job) : null);
  }

  /** Each background goes on from where its last fit left it. */
  private List<HazardFit> fit(String phase, List<Evidence> each, Tuner.Tuning tuning) {
    job.phase(phase, each.size() * HazardFit.UNITS);
    HazardFit[] fits = new HazardFit[each.size()];
    job.parallel(
        fits.length,
        (worker, i) -> {
          Evidence own = each.get(i);
          fits[i] =
              new HazardFit(
                      links, own.trials, tuning.strengths(), tuning.timed(), own.background, job)
                  .fit(/* jointly= */ true, HazardFit.UNITS);
        });
    return List.of(fits);
  }

  private IntToDoubleFunction calibrated(HazardFit fit, Evidence evidence, long key) {
    double scale =
        evidence.belief()
            * job.scoped(
                () ->
                    new FollowerForecast(
                            links, fit::hazard, evidence.trials, evidence::volunteers, job)
                        .calibrate(key));
    return arc -> scale * fit.hazard(arc);
  }

  /** Each item's fold. The held-out one, 0, gets its share last. */
  private int[] deal() {
    int[] foldOf = job.ints(log.itemCount());
    Rng rng = new Rng(Purpose.FOLDS.key(randomSeed));
    for (int item = 0; item < foldOf.length; item++) {
      int other = rng.nextInt(item + 1);
      foldOf[item] = foldOf[other];
      foldOf[other] = (item + 1) % FOLDS;
    }
    return foldOf;
  }

  private Validation validate(
      IntToDoubleFunction hazard, @Nullable Activity activity, ActionLog heldOut, Trials trials) {
    double[] guesses = links.weightedCascade(job);
    return new Validation(
        Backtest.run(links, hazard, activity, heldOut, trials, randomSeed, job),
        Exposures.of(heldOut, links, links.bySource(arc -> guesses[arc], job), null, job)
            .logLoss());
  }
}
