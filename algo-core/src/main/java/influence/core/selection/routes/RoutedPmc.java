package influence.core.selection.routes;

import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.selection.BudgetedGreedy;
import influence.core.selection.Method;
import influence.core.selection.Pilot;
import influence.core.selection.SeedOrder;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.greedy.LazyGreedy;
import influence.core.selection.pmc.DagGains;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.skim.Skim;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * PMC with its default number of instances, for as long as those can tell the best gain. From the
 * first seed of which they cannot, SKIM's order on the model itself takes over.
 */
public record RoutedPmc() implements SelectionAlgorithm {
  /**
   * A gain is unclear if its standard error over the instances exceeds both these shares: of
   * itself, and of the spread so far.
   */
  private static final double OF_GAIN = 0.15;

  private static final double OF_SPREAD = 0.002;

  /** An outcome is too rare for the instances if fewer than this many should show it. */
  private static final int CHANCES = 10;

  /**
   * In place of the first, where seeds are ranked by gain per cost: the cheap ones tie by the
   * thousand.
   */
  private static final double OF_GAIN_PER_COST = 0.05;

  @Override
  public Selection select(Objective campaign, long randomSeed, Job job) {
    if (campaign.model().diffusion().observed() != null) {
      return Pmc.DEFAULT.select(campaign, randomSeed, job);
    }
    Objective objective = campaign.narrowed(job);
    return new BudgetedGreedy(
            candidates -> new Order(objective, candidates, randomSeed, job),
            objective,
            randomSeed,
            job)
        .select();
  }

  @Override
  public MemoryRange memory(Pilot pilot, Job job) {
    MemoryRange own = Pmc.DEFAULT.memory(pilot, job);
    return pilot.objective().isRestricted()
        ? own.plus(new MemoryRange(0, Skim.DEFAULT.memory(pilot, job).max()))
        : own;
  }

  private static final class Order implements SeedOrder {
    private final Objective objective;
    private final Candidates candidates;
    private final long randomSeed;
    private final Job job;
    private final DagGains gains;
    private final LazyGreedy greedy;
    private final IntList seeds;
    private @Nullable SeedOrder rest;
    private double spread;
    private double lastGain;

    Order(Objective objective, Candidates candidates, long randomSeed, Job job) {
      this.objective = objective;
      this.candidates = candidates;
      this.randomSeed = randomSeed;
      this.job = job;
      gains = Pmc.DEFAULT.gains(objective.model(), randomSeed, job);
      greedy =
          LazyGreedy.overAll(
              gains, objective.nodeCount(), objective.limits().existingSeeds(), candidates, job);
      seeds = new IntList(job);
      Arrays.stream(objective.limits().existingSeeds()).forEach(seeds::add);
    }

    @Override
    public int next() {
      int best = rest == null ? greedy.peekBest() : NONE;
      if (best != NONE && isUnclear(best)) {
        Limits limits = objective.limits();
        Limits after =
            new Limits(
                limits.seedSetSize(),
                limits.candidates(),
                seeds.toArray(),
                limits.targetSpread(),
                limits.budget());
        rest = Skim.order(objective.with(after), candidates, spread, randomSeed, job);
      }
      int seed = rest == null ? greedy.takeBest(Double.NEGATIVE_INFINITY) : rest.next();
      lastGain = rest == null ? Math.max(0, greedy.lastGain()) : rest.lastGain();
      if (rest == null && seed != NONE) {
        seeds.add(seed);
        spread += lastGain;
      }
      return seed;
    }

    /**
     * In a restricted campaign, an outcome too rare for the instances may also outweigh all that
     * they show.
     */
    private boolean isUnclear(int node) {
      double gain = gains.current(node);
      if (objective.isRestricted()
          && (spread + gain) * Pmc.DEFAULT_INSTANCES < CHANCES * objective.most()) {
        return true;
      }
      double share = candidates.isPerCost() && !candidates.costAlike() ? OF_GAIN_PER_COST : OF_GAIN;
      // No gain errs by more than itself, so small ones need no look.
      return gain > OF_SPREAD * spread
          && gains.standardError(node) > Math.max(share * gain, OF_SPREAD * spread);
    }

    @Override
    public double lastGain() {
      return lastGain;
    }

    @Override
    public long samples() {
      return Pmc.DEFAULT_INSTANCES + (rest == null ? 0 : rest.samples());
    }

    @Override
    public Method method() {
      int own = seeds.size() - objective.limits().existingSeeds().length;
      return rest == null ? Method.PMC : new Method(Method.PMC.name(), own);
    }
  }
}
