package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.function.Function;

/** Runs a greedy algorithm under a campaign's limits, and measures its seeds. */
final class Selection {
  /** Seeds whose own, optimistic gains reach less than this share of a rival's are not measured. */
  private static final double HOPELESS = 0.5;

  private Selection() {}

  /**
   * Without a budget the seeds stream lazily. With one, greedy by gain per cost can be arbitrarily
   * bad, but the better of it and the best affordable node guarantees (1 - 1/e) / 2.
   *
   * @param choosers starts the algorithm afresh, among these candidates
   */
  static Seeds of(
      Function<Candidates, Chooser> choosers,
      Model model,
      Campaign campaign,
      long randomSeed,
      Job job) {
    if (!campaign.hasBudget()) {
      return measured(
          choosers, Candidates.byGain(model, campaign), model, campaign, randomSeed, job);
    }
    Candidates affordable = Candidates.byGainPerCost(model, campaign);
    ListedSeeds many =
        job.scoped(
            () ->
                ListedSeeds.of(
                    measured(choosers, affordable, model, campaign, randomSeed, job), job));
    if (affordable.costAlike()) {
      return many;
    }
    // Where the number of seeds ended that run, the budget may not bind, and plain greedy does
    // better.
    Campaign plain =
        many.rows().size() == campaign.seedSetSize() ? campaign : campaign.withSeedSetSize(1);
    Choice choice =
        job.scoped(
            () -> Choice.of(choosers.apply(Candidates.byGain(model, plain)), plain.seedSetSize()));
    if (choice.spread() < HOPELESS * many.spread()) {
      return many;
    }
    ListedSeeds few =
        ListedSeeds.of(new MeasuredSeeds(choice.replay(), model, plain, randomSeed, job), job);
    if (Math.min(few.spread(), many.spread()) >= campaign.targetSpread()) {
      return cost(few, model) < cost(many, model) ? few : many;
    }
    return few.spread() > many.spread() ? few : many;
  }

  private static double cost(ListedSeeds seeds, Model model) {
    return Arrays.stream(seeds.nodes()).mapToDouble(model::cost).sum();
  }

  private static Seeds measured(
      Function<Candidates, Chooser> choosers,
      Candidates candidates,
      Model model,
      Campaign campaign,
      long randomSeed,
      Job job) {
    int most = Math.min(campaign.seedSetSize(), candidates.count());
    Chooser chooser = choosers.apply(candidates);
    job.phase("choosing seeds", most);
    return new MeasuredSeeds(chooser, model, campaign, randomSeed, job);
  }
}
