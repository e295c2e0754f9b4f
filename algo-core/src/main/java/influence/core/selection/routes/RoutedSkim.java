package influence.core.selection.routes;

import influence.core.evaluation.Certifier;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.selection.Pilot;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.skim.Skim;

/**
 * SKIM, whose guarantee is proven by a coarse certificate where its own error bound would take
 * long. That bound adds up a worst case for every seed, so it needs about a hundred times the
 * samples that chose them.
 */
public record RoutedSkim(Skim skim) implements SelectionAlgorithm {

  @Override
  public Selection select(Objective campaign, long randomSeed, Job job) {
    if (!mayCertify(campaign)) {
      return skim.select(campaign, randomSeed, job);
    }
    return skim.select(
        campaign,
        (seeds, exponent) ->
            Certifier.proves(
                campaign.with(campaign.limits().withSeedSetSize(seeds.nodes().length)),
                seeds,
                skim.epsilon(),
                exponent,
                randomSeed,
                job),
        randomSeed,
        job);
  }

  /** On fixed instances, the guarantee speaks of those. */
  private boolean mayCertify(Objective objective) {
    return skim.epsilon() > 0
        && skim.instances() == 0
        && objective.model().diffusion().observed() == null
        && !objective.isRestricted();
  }

  @Override
  public MemoryRange memory(Pilot pilot, Job job) {
    MemoryRange own = skim.memory(pilot, job);
    return mayCertify(pilot.objective())
        ? new MemoryRange(Math.min(own.min(), Skim.DEFAULT.memory(pilot, job).min()), own.max())
        : own;
  }
}
