package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.graph.Worth;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/**
 * What a growing seed set is sure to add: the worth that it reaches in every outcome, and the
 * existing seeds in none.
 */
public final class SpreadFloor {
  private final Worth worth;
  private final Cascade certain;
  private final @Nullable Cascade ofExisting;
  private double floor;

  public SpreadFloor(Objective objective, Job job) {
    Model model = objective.model();
    int[] existing = objective.limits().existingSeeds();
    worth = model.worth();
    certain = model.newExtremeCascade(Reach.CERTAIN, job);
    ofExisting = existing.length == 0 ? null : model.newExtremeCascade(Reach.POSSIBLE, job);
    if (ofExisting != null) {
      ofExisting.activate(existing);
    }
  }

  /** Adds a seed, and returns the floor of all so far. */
  public double add(int seed) {
    int before = certain.size();
    certain.activate(seed);
    for (int i = before; i < certain.size(); i++) {
      floor +=
          ofExisting != null && ofExisting.isActive(certain.node(i))
              ? 0
              : worth.of(certain.node(i));
    }
    return floor;
  }
}
