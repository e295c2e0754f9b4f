package influence.core.selection.routes;

import influence.core.evaluation.Certifier;
import influence.core.objective.Objective;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.sampling.Sampling;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.selection.Pilot;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.ris.PoolAlgorithm;
import influence.core.selection.skim.Skim;

/**
 * D-SSA, SSA or IMM, unless their pool would be huge: in giant cascades each sample is, and weak
 * candidates need very many. There the seeds are chosen as SKIM does, and a coarse certificate
 * proves the same guarantee on fresh samples, at half of delta. If it cannot, the pool is drawn
 * after all, at the other half.
 */
public record RoutedPool(PoolAlgorithm algorithm) implements SelectionAlgorithm {

  /** A pool of up to this many visits, 128 MiB if all are kept, is drawn in any case. */
  private static final double SMALL_POOL = 1 << 25;

  @Override
  public Selection select(Objective campaign, long randomSeed, Job job) {
    return PoolAlgorithm.select(
        campaign, objective -> solve(objective, randomSeed, job), randomSeed, job);
  }

  private FixedOrder solve(Objective objective, long randomSeed, Job job) {
    double visits =
        job.scoped(
            () ->
                objective
                    .newSampler(Sampling.SKIS, job)
                    .meanSize(1 << 12, Purpose.PILOT.key(randomSeed)));
    if (!objective.isRestricted() && !Effort.isGiantMean(visits)) {
      return algorithm.solve(objective, randomSeed, job).by(algorithm.method());
    }
    job.phase("choosing seeds", 0);
    FixedOrder sketched =
        job.scoped(
            () ->
                FixedOrder.of(
                    Skim.order(objective, objective.candidates(), 0, randomSeed, job),
                    objective.limits().seedSetSize()));
    if (isSmall(objective, sketched.nodes().length, sketched.spread(), visits)) {
      return better(algorithm.solve(objective, randomSeed, job), sketched, objective);
    }
    double exponent =
        Guarantee.exponent(algorithm.guarantee().delta(), objective.nodeCount()) + Math.log(2);
    if (Certifier.proves(
        objective, sketched, algorithm.guarantee().epsilon(), exponent, randomSeed, job)) {
      return sketched;
    }
    return better(
        algorithm.withDelta(Math.exp(-exponent)).solve(objective, randomSeed, job),
        sketched,
        objective);
  }

  private boolean isSmall(Objective objective, int seeds, double spread, double visits) {
    double samples =
        algorithm.expectedHits(objective.nodeCount(), seeds)
            * objective.model().roots().mass()
            / Math.max(spread, objective.negligible());
    return samples * visits <= SMALL_POOL;
  }

  /**
   * A pool that has found the optimum negligible has not told the seeds apart, and SKIM's race may
   * have.
   */
  private FixedOrder better(FixedOrder pooled, FixedOrder sketched, Objective objective) {
    return pooled.spread() <= Guarantee.GREEDY * objective.negligible()
        ? sketched
        : pooled.by(algorithm.method());
  }

  @Override
  public MemoryRange memory(Pilot pilot, Job job) {
    MemoryRange pooled = algorithm.memory(pilot, job);
    if (!pilot.objective().isRestricted() && !Effort.isGiantMean(pilot.meanSize())) {
      return pooled;
    }
    MemoryRange sketched = Skim.DEFAULT.memory(pilot, job);
    boolean small =
        isSmall(pilot.objective(), pilot.steps().size(), pilot.spread(), pilot.meanSize());
    return small
        ? new MemoryRange(
            Math.min(pooled.min(), sketched.min()), Math.max(pooled.max(), sketched.max()))
        : sketched;
  }
}
