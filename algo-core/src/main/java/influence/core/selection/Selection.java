package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import java.util.function.Function;

/** Runs a greedy algorithm under a campaign's limits, and measures its seeds. */
final class Selection {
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
    Campaign single = campaign.withSeedSetSize(1);
    ListedSeeds one =
        job.scoped(
            () ->
                ListedSeeds.of(
                    measured(
                        choosers, Candidates.byGain(model, single), model, single, randomSeed, job),
                    job));
    return one.spread() > many.spread() ? one : many;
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
