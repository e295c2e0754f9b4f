package influence.core.selection.skim;

import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.ForwardRace;
import influence.core.statistics.Chernoff;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ForwardRace} where that is less work than filling a sketch, as among a few
 * candidates that reach little of a large network. Choosing 5 of 20 leaves of Epinions is 3.2 times
 * as fast.
 */
final class RaceShortcut implements Shortcut {
  /** The sketches overrule a race if they prove another gain larger, but for exp(-this). */
  private static final double OVERRULING_EXPONENT = 12;

  /** Swapping gains that are within this relative error loses about 0.3 %. */
  private static final double ERROR = 0.02;

  private final Objective objective;
  private final ModelRanks ranks;
  private final PartialSketches sketches;
  private final AdaptiveSize size;
  private final Candidates candidates;
  private final long key;
  private final Job job;
  private @Nullable ForwardRace race;

  RaceShortcut(
      Objective objective,
      ModelRanks ranks,
      PartialSketches sketches,
      AdaptiveSize size,
      Candidates candidates,
      long key,
      Job job) {
    this.objective = objective;
    this.ranks = ranks;
    this.sketches = sketches;
    this.size = size;
    this.candidates = candidates;
    this.key = key;
    this.job = job;
  }

  @Override
  public @Nullable Pick pick(@Nullable Round round, double goal) {
    double visits = ranks.visitsTo(goal);
    // The first samples are spared a race, since they tell its cost and can overrule it.
    if (visits <= Effort.CHEAP_VISITS || ranks.visits() < Effort.CHEAP_VISITS / 4) {
      return null;
    }
    double maxWork = Effort.VISIT_WORK * visits;
    if (race == null) {
      if (maxWork <= ForwardRace.leastWork(candidates.count())) {
        return null;
      }
      race = new ForwardRace(objective, candidates, candidates.toArray(job), ERROR, key, job);
    }
    double tolerance =
        AdaptiveSize.LOSS
            * size.spread()
            / Math.max(1, Math.min(size.seeds(), candidates.cheapestLeft() / 2));
    int seed = race.best(ranks.seeds(), tolerance, ranks.rate(), maxWork);

    if (seed == SeedOrder.NONE) {
      return null;
    }
    // Forward trials can miss a rare, large cascade that reverse samples show.
    double top = round == null ? sketches.top() : round.leadingPriority();
    double proven = Chernoff.lowerMean(top * ranks.rate(), OVERRULING_EXPONENT) / ranks.rate();
    return proven > candidates.priority(seed, race.leadingGain()) + tolerance
        ? null
        : new Pick(seed, race.leadingGain());
  }
}
