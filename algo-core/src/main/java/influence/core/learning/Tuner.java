package influence.core.learning;

import influence.core.runtime.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets the strengths of a {@link HazardFit}'s priors by cross-validation. It moves one strength at
 * a time, for as long as the held-out likelihood rises. A background is held fixed meanwhile, since
 * it hardly depends on the strengths.
 */
final class Tuner {
  /** Near the strengths that tuning finds on real logs. A log without followers keeps them. */
  static final HazardFit.Strengths FIRST_STRENGTHS = new HazardFit.Strengths(2, 2, 2);

  /** Folds are held out until they have this many followers, which tell strengths apart. */
  private static final int FOLLOWERS = 4000;

  /** Beyond this many possible causes in a fold, a try is fitted to one fold and not to three. */
  private static final int CAUSES = 1 << 18;

  /**
   * On logs that follow the model, a fit with delays predicts its own followers within a few
   * percent. One that misses by this factor has read causes into times that do not tell them, and
   * only the order is used.
   */
  private static final double MISFIT = 1.2;

  /** A strength is tried at this factor above and below, up to so many steps away. */
  private static final double STRENGTH_STEP = 3;

  private static final int MAX_STEPS = 5;

  /** Without {@code timed}, only the order of the actions counts. */
  record Tuning(HazardFit.Strengths strengths, boolean timed) {}

  private record Split(Trials training, Trials heldOut) {}

  private final Links links;
  private final @Nullable Background background;
  private final Job job;
  private final List<Split> splits = new ArrayList<>();

  private Tuner(Links links, List<Trials> folds, @Nullable Background background, Job job) {
    this.links = links;
    this.background = background;
    this.job = job;
    long followers = 0;
    for (int fold = 0; fold < folds.size() && followers < FOLLOWERS; fold++) {
      List<Trials> others = new ArrayList<>(folds);
      Trials heldOut = others.remove(fold);
      splits.add(
          new Split(
              heldOut.causeCount() > CAUSES ? others.get(0) : Trials.sum(others, links, job),
              heldOut));
      followers += heldOut.followerCount();
    }
  }

  /** The background, if there is one, was fitted to these folds. {@code key} is for simulations. */
  static Tuning tune(
      Links links, List<Trials> folds, @Nullable Background background, long key, Job job) {
    if (folds.stream().allMatch(fold -> fold.followerCount() == 0)) {
      return new Tuning(FIRST_STRENGTHS, background != null);
    }
    job.phase("tuning", (2 + 3 * MAX_STEPS) * HazardFit.UNITS);
    Tuner tuner = new Tuner(links, folds, background, job);
    // A background is a rate over time, so it needs delays to compete with. They may be ranks.
    boolean timed = background != null || job.scoped(() -> tuner.delaysFit(key));
    return new Tuning(tuner.search(timed), timed);
  }

  private boolean delaysFit(long key) {
    Trials trials = splits.get(0).training;
    HazardFit fit =
        new HazardFit(links, trials, FIRST_STRENGTHS, /* timed= */ true, null, job)
            .fit(/* jointly= */ false, HazardFit.UNITS);
    double predicted =
        new FollowerForecast(links, fit::hazard, trials, () -> Volunteers.Source.NONE, job)
            .predict(1, FollowerForecast.CALIBRATION_WORK, key)
            .total();
    double observed = (double) trials.followerCount();
    return predicted <= MISFIT * observed && observed <= MISFIT * predicted;
  }

  private HazardFit.Strengths search(boolean timed) {
    HazardFit.Strengths best = FIRST_STRENGTHS;
    double least = losses(List.of(best), timed)[0];
    for (int which = 2; which >= 0; which--) {
      List<Double> factors = List.of(STRENGTH_STEP, 1 / STRENGTH_STEP);
      for (int step = 1; step <= MAX_STEPS; step++) {
        List<HazardFit.Strengths> tried = new ArrayList<>();
        for (double factor : factors) {
          tried.add(best.scaled(which, factor));
        }
        double[] losses = losses(tried, timed);
        int better = losses[0] <= losses[losses.length - 1] ? 0 : 1;
        // Half a unit of log-likelihood is within the noise of any log.
        if (losses[better] > least - 0.5) {
          job.advance((MAX_STEPS - step) * HazardFit.UNITS);
          break;
        }
        best = tried.get(better);
        least = losses[better];
        factors = List.of(factors.get(better));
      }
    }
    return best;
  }

  private double[] losses(List<HazardFit.Strengths> tried, boolean timed) {
    double[][] parts = new double[tried.size()][splits.size()];
    int tasks = tried.size() * splits.size();
    job.parallel(
        tasks,
        (worker, task) -> {
          Split split = splits.get(task % splits.size());
          HazardFit.Strengths strengths = tried.get(task / splits.size());
          HazardFit fit =
              new HazardFit(links, split.training, strengths, timed, background, job)
                  .fit(/* jointly= */ false, HazardFit.UNITS / tasks);
          parts[task / splits.size()][task % splits.size()] = fit.loss(split.heldOut);
          fit.release();
        });
    return Arrays.stream(parts).mapToDouble(losses -> Arrays.stream(losses).sum()).toArray();
  }
}
