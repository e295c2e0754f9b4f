package influence.spark.graph;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.Orientation;
import influence.core.diffusion.arcs.ArcMerger;
import influence.core.diffusion.arcs.ArcProbabilities;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.arcs.InArcs;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.threshold.InArcChoice;
import influence.core.diffusion.threshold.LinearThreshold;
import influence.core.graph.ParallelArcs;
import influence.core.runtime.Job;
import java.io.Serializable;

/** How edges become a model. */
public record Rules(boolean threshold, Weighting weighting, Orientation orientation)
    implements Serializable {
  public DiffusionSettings settings() {
    return threshold
        ? new LinearThreshold.Settings(weighting)
        : new IndependentCascade.Settings(weighting);
  }

  /** Merges a shard's parallel arcs, and gives them their chances. */
  public InArcs inArcs(ParallelArcs arcs, Job job) {
    ArcProbabilities merged =
        new ArcMerger(weighting, /* additive= */ threshold, arcs, job)
            .merge((arc, source, target, from, to) -> {});
    return threshold ? InArcChoice.of(merged, job) : new InArcCoins(merged, job);
  }
}
