package influence.core.selection.skim;

import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.selection.MeasuredSelection;
import influence.core.selection.Pilot;
import influence.core.selection.SeedOrder;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import org.jspecify.annotations.Nullable;

/**
 * Sketch-based influence maximization: Algorithm 1 of Cohen, Delling, Pajor and Werneck,
 * "Sketch-based Influence Maximization and Computation: Scaling up with Guarantees", 2014.
 *
 * <pre>
 * In the paper                          Here
 * pairs in rank order, reverse BFS      {@link Ranks}: of fixed instances, or of the model (4.2.2)
 * size[v] and index[u, i]               {@link PartialSketches}
 * the estimate from a sketch            {@link Estimator}
 * the sketch size k                     {@link SketchSize}
 * the loop, and the residual problem    {@link SketchOrder}
 * the marginal influence I_x            {@link MeasuredSelection}
 * adaptive error estimation (4.2.1)     {@link ErrorEstimation}, run by {@link SkimSelection}
 * </pre>
 *
 * <p>Departures. Ranks are taken in rounds, so that workers can share one and the answer does not
 * depend on them; a round may fill several sketches, which are then taken largest first. Roots
 * without a live in-arc are counted exactly, as in SKIS. Gains are measured on fresh samples. With
 * default keys the loop gets a better estimator and some shortcuts: see {@link Parts}.
 *
 * @param sketchSize the paper's k; 0 adapts it to the graph
 * @param instances the paper's l; 0 works on the model itself
 * @param epsilon grows the sketches until this {@link Guarantee} holds; 0 asks for none
 * @param delta the chance that the guarantee or the error bound fails; 0 for the default
 */
public record Skim(int sketchSize, int instances, double epsilon, double delta)
    implements SelectionAlgorithm {
  public static final Skim DEFAULT = new Skim(0, 0, 0, 0);

  /** Another way to prove the guarantee of some seeds. */
  @FunctionalInterface
  public interface Proof {
    /** It may be wrong with probability at most exp(-exponent). */
    boolean holds(FixedOrder seeds, double exponent);
  }

  @Override
  public Selection select(Objective objective, long randomSeed, Job job) {
    return select(objective, null, randomSeed, job);
  }

  /** The same, but tries this proof where the error bound would take long. */
  public Selection select(Objective objective, @Nullable Proof proof, long randomSeed, Job job) {
    SkimSelection selection = new SkimSelection(this, objective.narrowed(job), randomSeed, job);
    return epsilon == 0 ? selection.lazily() : selection.guaranteed(proof);
  }

  @Override
  public MemoryRange memory(Pilot pilot, Job job) {
    return SkimPilot.memory(this, pilot, job);
  }

  /** Seeds in greedy order with default keys, after others that have gained {@code spread}. */
  public static SeedOrder order(
      Objective objective, Candidates candidates, double spread, long randomSeed, Job job) {
    Parts parts = new Parts(objective, candidates, spread, randomSeed, job);
    return parts.order(parts.shortcuts());
  }
}
