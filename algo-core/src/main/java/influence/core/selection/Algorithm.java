package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;

/** A way of choosing seeds, with its parameters. */
public interface Algorithm {
  /** The answer depends on the model, the campaign and the seed; never on the job's concurrency. */
  Seeds select(Model model, Campaign campaign, long randomSeed, Job job);

  /** What that would hold at the job's concurrency, beside the model. This runs a small pilot. */
  MemoryRange memory(Model model, Campaign campaign, Job job);
}
