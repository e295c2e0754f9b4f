package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.selection.SeedOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the parts that the loop is given when the keys leave them open. */
final class Parts {
  private final Objective objective;
  private final Model model;
  private final Candidates candidates;
  private final long randomSeed;
  private final Job job;
  private final ModelRanks ranks;
  private final PartialSketches sketches;
  private final AdaptiveSize size;

  /** Null where gains are counted. */
  private final @Nullable NeighbourValues neighbours;

  /** For the seeds that follow others of the campaign, which have gained {@code spread}. */
  Parts(Objective objective, Candidates candidates, double spread, long randomSeed, Job job) {
    this.objective = objective;
    this.candidates = candidates;
    this.randomSeed = randomSeed;
    this.job = job;
    model = objective.model();
    // Samples that look only for a few candidates hold nothing of their neighbours.
    boolean averages = model.diffusion().isMemoryless() && !objective.hasFewCandidates();
    ranks = new ModelRanks(objective, /* traced= */ averages, randomSeed, job);
    neighbours = averages ? new NeighbourValues(model, ranks, job) : null;
    Estimator estimator =
        neighbours == null ? Estimator.COUNTS : new AveragedGains(model, ranks, neighbours, job);
    sketches = new PartialSketches(ranks, estimator, candidates, model, job);
    size = new AdaptiveSize(ranks, spread);
  }

  /** Those that apply to this campaign, in the order in which they are tried. */
  List<Shortcut> shortcuts() {
    List<Shortcut> shortcuts = new ArrayList<>();
    if (candidates.isPerCost()
        && !candidates.costAlike()
        && Double.isInfinite(objective.limits().targetSpread())) {
      shortcuts.add(new GiantBuyer(objective, candidates, Purpose.PURCHASE.key(randomSeed), job));
    }
    OutArcs arcs = model.diffusion().independentArcs();
    if (arcs != null) {
      shortcuts.add(new GiantTie(arcs, ranks, job));
    }
    if (neighbours != null) {
      shortcuts.add(new Playoff(model, ranks, neighbours, size, job));
    }
    shortcuts.add(
        new RaceShortcut(
            objective, ranks, sketches, size, candidates, Purpose.RACE.key(randomSeed), job));
    return shortcuts;
  }

  SeedOrder order(List<Shortcut> shortcuts) {
    return new SketchOrder(ranks, sketches, size, shortcuts, candidates);
  }
}
