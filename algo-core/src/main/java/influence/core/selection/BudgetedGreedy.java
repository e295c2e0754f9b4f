package influence.core.selection;

import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Runs a greedy algorithm under a campaign's limits.
 *
 * <p>Without a budget the seeds stream lazily. With one, greedy by gain per cost can be arbitrarily
 * bad, but the better of it and the best affordable node reaches (1 - 1/e) / 2 of the optimum
 * (Khuller, Moss and Naor, 1999). Where the number of seeds ends the first run, the budget may not
 * bind, so the second is plain greedy and not one node.
 */
public final class BudgetedGreedy {
  /**
   * Seeds whose own, optimistic gains reach less than this share of a rival's are not measured. A
   * round value, far outside the noise of a gain, that saves time (suite campaigns).
   */
  private static final double HOPELESS = 0.5;

  private final Function<Candidates, SeedOrder> orders;
  private final Objective objective;
  private final long randomSeed;
  private final Job job;

  /** {@code orders} starts the algorithm afresh, among some candidates. */
  public BudgetedGreedy(
      Function<Candidates, SeedOrder> orders, Objective objective, long randomSeed, Job job) {
    this.orders = orders;
    this.objective = objective;
    this.randomSeed = randomSeed;
    this.job = job;
  }

  public Selection select() {
    Limits limits = objective.limits();
    if (!limits.hasBudget()) {
      return measured(objective.candidates());
    }
    Candidates affordable = objective.candidatesPerCost();
    if (affordable.costAlike()) {
      return measured(affordable);
    }
    FinishedSelection perCost = job.scoped(() -> FinishedSelection.of(measured(affordable), job));
    Objective plain =
        perCost.rows().size() == limits.seedSetSize()
            ? objective
            : objective.with(limits.withSeedSetSize(1));
    FixedOrder order =
        job.scoped(
            () -> FixedOrder.of(orders.apply(plain.candidates()), plain.limits().seedSetSize()));
    if (order.spread() < HOPELESS * perCost.spread()) {
      return perCost;
    }
    FinishedSelection byGain =
        FinishedSelection.of(new MeasuredSelection(order.replay(), plain, randomSeed, job), job);
    if (limits.isReachedBy(Math.min(byGain.spread(), perCost.spread()))) {
      return cost(byGain) < cost(perCost) ? byGain : perCost;
    }
    return byGain.spread() > perCost.spread() ? byGain : perCost;
  }

  private double cost(FinishedSelection seeds) {
    return Arrays.stream(seeds.nodes()).mapToDouble(objective.model()::cost).sum();
  }

  private Selection measured(Candidates candidates) {
    int most = Math.min(objective.limits().seedSetSize(), candidates.count());
    SeedOrder order = orders.apply(candidates);
    job.phase("choosing seeds", most);
    return new MeasuredSelection(order, objective, randomSeed, job);
  }
}
