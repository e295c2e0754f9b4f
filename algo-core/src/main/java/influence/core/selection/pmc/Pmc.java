package influence.core.selection.pmc;

import influence.core.diffusion.Model;
import influence.core.instances.Instance;
import influence.core.instances.InstanceSource;
import influence.core.instances.Instances;
import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.sampling.SampleMemory;
import influence.core.selection.BudgetedGreedy;
import influence.core.selection.Method;
import influence.core.selection.Pilot;
import influence.core.selection.SeedOrder;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.greedy.GreedyOrder;
import influence.core.selection.greedy.LazyGreedy;
import java.util.Objects;

/**
 * Pruned Monte-Carlo simulations, which is exact greedy on fixed instances: Algorithm 1 of Ohsaka,
 * Akiba, Yoshida and Kawarabayashi, "Fast and Accurate Influence Maximization on Large Networks
 * with Pruned Monte-Carlo Simulations", 2014.
 *
 * <p>Departures. The paper's lines 9 to 15 run after its sampling loop, not inside it. Greedy is
 * lazy, so a changed gain is recomputed only when its node could win. The instances are stratified,
 * and leave out the nodes without a live arc. Gains are reported from fresh samples.
 *
 * @param instances the paper's R; 0 for the default, or for the observed ones
 */
public record Pmc(int instances) implements SelectionAlgorithm {
  /** The paper's own R, in its experiments. */
  public static final int DEFAULT_INSTANCES = 200;

  public static final Pmc DEFAULT = new Pmc(0);

  @Override
  public Selection select(Objective campaign, long randomSeed, Job job) {
    Objective objective = campaign.narrowed(job);
    return new BudgetedGreedy(
            candidates -> order(objective, candidates, randomSeed, job), objective, randomSeed, job)
        .select();
  }

  private SeedOrder order(Objective objective, Candidates candidates, long randomSeed, Job job) {
    Model model = objective.model();
    DagGains gains = gains(model, randomSeed, job);
    // In each phase, take the node of the largest mean gain and update the DAGs.
    return new GreedyOrder(
        LazyGreedy.overAll(
            gains, model.nodeCount(), objective.limits().existingSeeds(), candidates, job),
        gains.count(),
        Method.PMC);
  }

  /** The first half of the algorithm. */
  public DagGains gains(Model model, long randomSeed, Job job) {
    // Flip the coins of R random graphs.
    InstanceSource graphs = Objects.requireNonNull(model.instances(count(model), randomSeed, job));
    // Contract each to the DAG of its strong components, and compute all first gains by pruned BFS.
    return new DagGains(graphs, model, job);
  }

  @Override
  public MemoryRange memory(Pilot pilot, Job job) {
    Model model = pilot.objective().model();
    int nodeCount = model.nodeCount();
    Instances observed = model.diffusion().observed();
    Instance instance = pilot.instance(count(model), job);
    // A DAG takes about what its instance does, and 3 / 16 of a byte a node to find its vertices.
    // 0.7 is a round factor that affects only memory estimates.
    double dags =
        observed != null
            ? 0.7 * (double) observed.sizeInBytes()
            : count(model) * ((double) instance.sizeInBytes() + nodeCount * 3.0 / 16);
    double scratch =
        SampleMemory.instanceScratch(instance, nodeCount, pilot.workers())
            + (16.0 * pilot.workers() + 24) * nodeCount;
    return Pilot.around(dags + scratch).plus(pilot.measuring());
  }

  private int count(Model model) {
    return instances == 0 && model.diffusion().observed() == null ? DEFAULT_INSTANCES : instances;
  }
}
