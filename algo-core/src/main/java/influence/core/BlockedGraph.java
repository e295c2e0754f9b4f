package influence.core;

import influence.core.blocking.Blocker;
import influence.core.diffusion.Model;
import influence.core.evaluation.Activation;
import influence.core.evaluation.Attribution;
import influence.core.evaluation.Simulation;
import influence.core.outcomes.Seeding;
import influence.core.statistics.Estimate;
import java.util.List;

/**
 * A graph in which some nodes are never reached and pass nothing on. Other arcs keep their
 * probabilities. A blocked seed is an error.
 */
public final class BlockedGraph {
  private final Model model;
  private final int[] blocked;

  BlockedGraph(Model model, int[] blocked) {
    this.model = model;
    this.blocked = Checks.nodeSet(blocked, model.nodeCount());
  }

  /** As {@link InfluenceGraph#simulate}. */
  public SimulatedSpread simulate(int[] seeds, Accuracy accuracy, RunOptions options) {
    Simulation.Result result =
        options.run(job -> accuracy.simulation().spread(seeding(seeds), options.randomSeed, job));
    Estimate estimate = result.estimate();
    return new Results.Simulated(
        estimate.spread(),
        estimate.lowerBound(),
        estimate.upperBound(),
        result.simulations(),
        result.variation());
  }

  /** As {@link InfluenceGraph#reachProbabilities}. */
  public double[] reachProbabilities(int[] seeds, Accuracy accuracy, RunOptions options) {
    return options.run(
        job -> accuracy.simulation().reachChances(seeding(seeds), options.randomSeed, job));
  }

  /** As {@link InfluenceGraph#cascade}. */
  public List<CascadeStep> cascade(int[] seeds, RunOptions options) {
    return options.run(
        job ->
            Activation.sample(seeding(seeds), options.randomSeed, job).stream()
                .map(
                    step -> new CascadeStep(step.source(), step.target(), step.time(), step.seed()))
                .toList());
  }

  /** As {@link InfluenceGraph#attribution}. */
  public List<SeedCredit> attribution(int[] seeds, Accuracy accuracy, RunOptions options) {
    return options.run(
        job ->
            Attribution.of(seeding(seeds), accuracy.simulation(), options.randomSeed, job).stream()
                .<SeedCredit>map(
                    seed ->
                        new Results.Credited(seed.node(), seed.alone(), seed.share(), seed.loss()))
                .toList());
  }

  /** As {@link InfluenceGraph#block}, beside the nodes that are blocked already. */
  public List<RankedBlocker> block(
      int[] sources, Campaign blockers, Accuracy accuracy, RunOptions options) {
    blockers.requireOnlySizeAndCandidates();
    return options.run(
        job ->
            Blocker.choose(
                    seeding(sources),
                    blockers.limits(model.nodeCount()),
                    accuracy.simulation(),
                    options.randomSeed,
                    job)
                .stream()
                .<RankedBlocker>map(
                    blocker ->
                        new Results.Blocked(blocker.node(), blocker.saving(), blocker.spread()))
                .toList());
  }

  private Seeding seeding(int[] seeds) {
    return new Seeding(model, Checks.nodes(seeds, model.nodeCount()), blocked);
  }
}
