package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;

/** A way of choosing seeds, with its parameters. */
public interface Algorithm {
  /** The answer depends on the model, the campaign and the seed; never on the job's concurrency. */
  Seeds select(Model model, Campaign campaign, long randomSeed, Job job);
}
