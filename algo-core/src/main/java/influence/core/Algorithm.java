package influence.core;

import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.ris.PoolAlgorithm;
import influence.core.selection.routes.RoutedPmc;
import influence.core.selection.routes.RoutedPool;
import influence.core.selection.routes.RoutedSkim;
import influence.core.selection.skim.Skim;
import java.util.function.BiFunction;

/** A way of choosing seeds. Start with {@link #skim}. */
public abstract class Algorithm {

  private Algorithm() {}

  /** SKIM on the model itself, with a sketch size that adapts. */
  public static Sketching skim() {
    return new Sketching(Skim.DEFAULT, false);
  }

  /** D-SSA: samples until fresh samples confirm the guarantee. */
  public static Guaranteed dssa() {
    return new Guaranteed(
        (guarantee, sampling) -> new Dssa(guarantee, sampling, Dssa.StoppingRule.DYNAMIC));
  }

  /** SSA: the same with a static stopping rule. */
  public static Guaranteed ssa() {
    return new Guaranteed(
        (guarantee, sampling) -> new Dssa(guarantee, sampling, Dssa.StoppingRule.STATIC));
  }

  /** IMM: bounds the optimum, and then draws as many samples as that asks for. */
  public static Guaranteed imm() {
    return new Guaranteed(Imm::new);
  }

  /**
   * PMC: exact greedy on 200 fixed instances, and on fresh samples from where those cannot tell the
   * best gain.
   */
  public static Algorithm pmc() {
    return new Pruned(new RoutedPmc());
  }

  /** PMC on this many instances. */
  public static Algorithm pmc(int instances) {
    return new Pruned(new Pmc(Checks.within("instances", instances, 1, Checks.MAX_INSTANCES)));
  }

  /** Fails if the algorithm cannot serve the campaign. */
  abstract SelectionAlgorithm forCampaign(Campaign campaign);

  boolean boundsError() {
    return false;
  }

  /** SKIM's parameters. */
  public static final class Sketching extends Algorithm {
    private final Skim skim;
    private final boolean boundsError;

    private Sketching(Skim skim, boolean boundsError) {
      this.skim = skim;
      this.boundsError = boundsError;
    }

    /** The paper's k, from 2. Larger is more accurate and slower. */
    public Sketching withSketchSize(int size) {
      return with(
          Checks.within("sketchSize", size, 2, Checks.MAX_SKETCH_SIZE),
          skim.instances(),
          skim.epsilon(),
          skim.delta());
    }

    /** Works on this many fixed sampled graphs, of which the error bound and epsilon then speak. */
    public Sketching withInstances(int count) {
      return with(
          skim.sketchSize(),
          Checks.within("instances", count, 1, Checks.MAX_INSTANCES),
          skim.epsilon(),
          skim.delta());
    }

    /** Grows the sketches until the seeds are proven to reach 1 - 1/e - epsilon of the best. */
    public Sketching withEpsilon(double epsilon) {
      return with(
          skim.sketchSize(), skim.instances(), new Guarantee(epsilon, 0).epsilon(), skim.delta());
    }

    /** The chance that the guarantee or the error bound fails; 1 / nodes by default. */
    public Sketching withDelta(double delta) {
      return with(
          skim.sketchSize(), skim.instances(), skim.epsilon(), Checks.share("delta", delta));
    }

    /** Also computes {@link SeedSet#errorBound}, which draws samples of its own. */
    public Sketching withErrorBound() {
      return new Sketching(skim, true);
    }

    private Sketching with(int sketchSize, int instances, double epsilon, double delta) {
      return new Sketching(new Skim(sketchSize, instances, epsilon, delta), boundsError);
    }

    @Override
    SelectionAlgorithm forCampaign(Campaign campaign) {
      return new RoutedSkim(skim);
    }

    @Override
    boolean boundsError() {
      return boundsError;
    }
  }

  /** The parameters of an algorithm that guarantees 1 - 1/e - epsilon for one number of seeds. */
  public static final class Guaranteed extends Algorithm {
    private final BiFunction<Guarantee, Sampling, PoolAlgorithm> maker;
    private final Guarantee guarantee;
    private final Sampling sampling;

    private Guaranteed(BiFunction<Guarantee, Sampling, PoolAlgorithm> maker) {
      this(maker, Guarantee.DEFAULT, Sampling.SKIS);
    }

    private Guaranteed(
        BiFunction<Guarantee, Sampling, PoolAlgorithm> maker,
        Guarantee guarantee,
        Sampling sampling) {
      this.maker = maker;
      this.guarantee = guarantee;
      this.sampling = sampling;
    }

    /** Above 0 and below 1 - 1/e; 0.05 by default. */
    public Guaranteed withEpsilon(double epsilon) {
      return new Guaranteed(maker, new Guarantee(epsilon, guarantee.delta()), sampling);
    }

    /** The chance that the guarantee fails; 1 / nodes by default. */
    public Guaranteed withDelta(double delta) {
      return new Guaranteed(
          maker, new Guarantee(guarantee.epsilon(), Checks.share("delta", delta)), sampling);
    }

    /** Draws plain reverse samples (RIS), and not importance samples (SKIS). */
    public Guaranteed withPlainSamples() {
      return new Guaranteed(maker, guarantee, Sampling.RIS);
    }

    @Override
    SelectionAlgorithm forCampaign(Campaign campaign) {
      campaign.requireNoBudgetOrTarget("This algorithm");
      if (!campaign.hasSize()) {
        throw new IllegalArgumentException(
            "This algorithm needs Campaign.ofSize: its guarantee is for one size. To order every node, use SKIM.");
      }
      return new RoutedPool(maker.apply(guarantee, sampling));
    }
  }

  private static final class Pruned extends Algorithm {
    private final SelectionAlgorithm pmc;

    Pruned(SelectionAlgorithm pmc) {
      this.pmc = pmc;
    }

    @Override
    SelectionAlgorithm forCampaign(Campaign campaign) {
      return pmc;
    }
  }
}
