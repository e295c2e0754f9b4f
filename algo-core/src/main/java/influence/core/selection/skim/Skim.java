package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.selection.FixedOrder;
import influence.core.selection.Guarantee;
import influence.core.selection.MeasuredSelection;
import influence.core.selection.Pilot;
import influence.core.selection.SeedOrder;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.greedy.GreedyOrder;
import influence.core.selection.greedy.LazyGreedy;
import influence.core.selection.greedy.MarginalGains;
import influence.core.selection.greedy.MaxCoverage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sketch-based influence maximization: Algorithm 1 of Cohen, Delling, Pajor and Werneck,
 * "Sketch-based Influence Maximization and Computation: Scaling up with Guarantees", 2014.
 *
 * <pre>
 * In the paper                          Here
 * pairs in rank order, reverse BFS      {@link Ranks}: of fixed instances, or of the model (4.2.2)
 * size[v] and index[u, i]               {@link PartialSketches}
 * the sketch size k                     {@link SketchSize}
 * the loop, and the residual problem    {@link Order}
 * (restricted campaigns)                {@link RestrictedOrder}
 * the marginal influence I_x            {@link MeasuredSelection}
 * adaptive error estimation (4.2.1)     {@link ErrorEstimation}, run by {@link SkimSelection}
 * </pre>
 *
 * <p>Departures. Ranks are taken in rounds, so that workers can share one and the answer does not
 * depend on them; a round may fill several sketches, which are then taken largest first. Roots
 * without a live in-arc are counted exactly, as in SKIS. Gains are measured on fresh samples.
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

  /**
   * Seeds in greedy order on the model itself. An explicit sketch size is kept to, whatever it
   * costs.
   */
  static SeedOrder order(
      Objective objective, int sketchSize, Candidates candidates, long randomSeed, Job job) {
    return order(objective, sketchSize, candidates, 0, randomSeed, job);
  }

  /**
   * The same with the default size, after seeds of the campaign itself that have gained {@code
   * spread}.
   */
  public static SeedOrder order(
      Objective objective, Candidates candidates, double spread, long randomSeed, Job job) {
    return order(objective, 0, candidates, spread, randomSeed, job);
  }

  private static SeedOrder order(
      Objective objective,
      int sketchSize,
      Candidates candidates,
      double spread,
      long randomSeed,
      Job job) {
    Model model = objective.model();
    ModelRanks ranks = new ModelRanks(objective, randomSeed, job);
    Arrays.stream(objective.limits().existingSeeds()).forEach(ranks::cover);
    boolean adapts = sketchSize == 0 && objective.isRestricted();
    SketchSize size = new SketchSize(sketchSize, model.nodeCount(), adapts);
    size.recordSeed(spread, spread);
    PartialSketches sketches = new PartialSketches(ranks, size, candidates, model, job);
    if (!adapts) {
      return new Order(ranks, sketches, candidates, job);
    }
    // A dear seed could overshoot a target that cheap ones reach.
    boolean buys =
        candidates.isPerCost()
            && !candidates.costAlike()
            && Double.isInfinite(objective.limits().targetSpread());
    GiantBuyer buyer =
        buys ? new GiantBuyer(objective, candidates, Purpose.PURCHASE.key(randomSeed), job) : null;
    return new RestrictedOrder(
        objective, ranks, sketches, candidates, buyer, Purpose.RACE.key(randomSeed), job);
  }

  /**
   * Nothing here depends on the number of seeds wanted, so shorter answers are prefixes of longer
   * ones.
   */
  static final class Order implements SeedOrder {
    private final Ranks ranks;
    private final PartialSketches sketches;
    private final Candidates candidates;
    private final Job job;

    /** Greedy among the full sketches of this round. */
    private @Nullable MaxCoverage full;

    /** The order of the nodes that are left when the ranks run out. */
    private @Nullable SeedOrder rest;

    /** Whether what looked like a giant tie for the next seed was none. */
    private boolean contested;

    private double lastGain;

    Order(Ranks ranks, PartialSketches sketches, Candidates candidates, Job job) {
      this.ranks = ranks;
      this.sketches = sketches;
      this.candidates = candidates;
      this.job = job;
    }

    @Override
    public int next() {
      while (rest == null) {
        if (full != null) {
          int seed = full.greedy.takeBest(full.floor);
          if (seed != NONE) {
            return take(seed, full.greedy.lastGain());
          }
          // The samples that this round's seeds cover leave every sketch.
          sketches.removeCovered(full);
          full = null;
        }
        if (candidates.next(0) < 0) {
          return NONE;
        }
        int seed = advance();
        if (seed != NONE) {
          double gain = sketches.gain(seed);
          candidates.take(seed);
          sketches.removeCovered(seed);
          return take(seed, gain);
        }
      }
      int seed = rest.next();
      lastGain = rest.lastGain();
      return seed;
    }

    /**
     * Builds sketches until one is full; if none can be, the largest goes first. Returns the winner
     * of a tie, or NONE.
     */
    private int advance() {
      PartialSketches.Outlook outlook = sketches.look();
      GiantTie tie = contested ? null : sketches.likelyTie();
      outlook = tie == null ? outlook : outlook.withSize(tie.sketchSize());
      if (ranks.rate() >= outlook.lastRate()) {
        rest = withoutFullSketches();
      } else if (!outlook.isFull(ranks.rate())) {
        sketches.grow(outlook, Double.POSITIVE_INFINITY);
      } else if (tie != null) {
        contested = true;
        return sketches.breakTie(tie);
      } else {
        full = sketches.startRound(outlook);
      }
      return NONE;
    }

    private int take(int seed, double gain) {
      // The residual problem: no later rank adds a sample that this seed covers.
      ranks.cover(seed);
      sketches.recordSeed(seed, gain);
      lastGain = gain;
      contested = false;
      return seed;
    }

    private SeedOrder withoutFullSketches() {
      MarginalGains exact = ranks.finalGains();
      return exact == null
          ? new GreedyOrder(sketches.from(0).greedy, 0)
          : new GreedyOrder(
              LazyGreedy.overAll(exact, sketches.nodeCount(), new int[0], candidates, job), 0);
    }

    @Override
    public double lastGain() {
      return lastGain;
    }

    @Override
    public long samples() {
      return ranks.samples();
    }
  }
}
