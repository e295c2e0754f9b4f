package influence.core.selection.ris;

import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.selection.MeasuredSelection;
import influence.core.selection.Method;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import java.util.function.Function;

/**
 * An algorithm that guarantees its seeds by greedy on one pool of samples, with a stopping rule of
 * its own.
 */
public interface PoolAlgorithm extends SelectionAlgorithm {
  Guarantee guarantee();

  Method method();

  /** The same with another chance of failure. */
  PoolAlgorithm withDelta(double delta);

  /** About the hits that the best seeds must get before it stops. */
  double expectedHits(int nodeCount, int seeds);

  /** The seeds, with their gains on the pool. */
  FixedOrder solve(Objective objective, long randomSeed, Job job);

  @Override
  default Selection select(Objective campaign, long randomSeed, Job job) {
    return select(
        campaign, objective -> solve(objective, randomSeed, job).by(method()), randomSeed, job);
  }

  /** Solves the narrowed campaign in some way, and measures the gains. */
  static Selection select(
      Objective campaign, Function<Objective, FixedOrder> solver, long randomSeed, Job job) {
    Objective objective = campaign.narrowed(job);
    return new MeasuredSelection(solver.apply(objective).replay(), objective, randomSeed, job);
  }
}
