package influence.core.objective;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a campaign maximises: the expected worth that new seeds reach beyond the existing ones, over
 * the seed sets that its limits allow. It is monotone and submodular under every model, which is
 * all that the algorithms need to know of it.
 */
public final class Objective {
  /**
   * An optimum counts as 0 below this share of a typical node's worth, or {@link
   * #NEGLIGIBLE_OF_ALL} of all that is left to gain. Only node weights and existing seeds allow
   * one, and no number of samples could give it a relative guarantee.
   */
  private static final double NEGLIGIBLE = 0.01;

  /** Proving that much takes about 40 million samples. */
  private static final double NEGLIGIBLE_OF_ALL = 1e-6;

  /** Up to this many candidates, a search from each costs less than a giant sample. */
  private static final int FEW_CANDIDATES = 256;

  /** Candidates that make up this share of the nodes are treated as all of them would be. */
  private static final double NEARLY_ALL = 0.9;

  private final Model model;
  private final Limits limits;
  private final SampleSource source;
  private final double most;
  private final boolean narrow;
  private final boolean restricted;

  /** {@code source} draws every reverse sample of the model. */
  public Objective(Model model, Limits limits, SampleSource source) {
    this(
        model,
        limits,
        source,
        model.worth().total() - model.worth().of(limits.existingSeeds()),
        false);
  }

  public Objective(Model model, Limits limits) {
    this(model, limits, SampleSource.LOCAL);
  }

  private Objective(Model model, Limits limits, SampleSource source, double most, boolean narrow) {
    this.model = model;
    this.limits = limits;
    this.source = source;
    this.most = Math.max(0, most);
    this.narrow = narrow;
    BitSet candidates = limits.candidates();
    restricted =
        (candidates != null && candidates.cardinality() < NEARLY_ALL * model.nodeCount())
            || limits.existingSeeds().length > 0
            || limits.hasBudget()
            || !model.worth().isUnit();
  }

  public Model model() {
    return model;
  }

  public Limits limits() {
    return limits;
  }

  public SampleSource source() {
    return source;
  }

  public int nodeCount() {
    return model.nodeCount();
  }

  /** The same candidates and existing seeds under other limits. */
  public Objective with(Limits other) {
    return new Objective(model, other, source, most, narrow);
  }

  /**
   * Whether the best seeds may gain far less than the graph holds. If not, they gain at least their
   * number.
   */
  public boolean isRestricted() {
    return restricted;
  }

  /**
   * The same objective, on a model in which only that is worth anything which can still be gained:
   * what a candidate may reach, and the existing seeds are not sure to. Sampling then scales to
   * that worth.
   *
   * @param others further nodes whose gains must stay as they are
   */
  public Objective narrowed(Job job, int... others) {
    if (narrow
        || !restricted
        || (limits.candidates() == null
            && limits.existingSeeds().length == 0
            && !limits.hasBudget())) {
      return this;
    }
    job.phase("finding what is left to gain", 0);
    long[] open = job.longs(Bits.words(nodeCount()));
    double left = job.scoped(() -> markOpen(open, others, job));
    // Equal worths have faster paths, which outweigh up to twice the samples.
    if (model.worth().isUnit() && left >= model.worth().total() / 2) {
      return new Objective(model, limits, source, left, true);
    }
    Model narrowed = model.with(model.worth().only(node -> Bits.has(open, node), job), job);
    return new Objective(narrowed, limits, source, narrowed.worth().total(), true);
  }

  private double markOpen(long[] open, int[] others, Job job) {
    Cascade certain = model.newExtremeCascade(Reach.CERTAIN, job);
    certain.activate(limits.existingSeeds());
    IntPredicate possible = node -> true;
    if (limits.candidates() != null || limits.hasBudget()) {
      Cascade cascade = model.newExtremeCascade(Reach.POSSIBLE, job);
      cascade.activate(others);
      cascade.activate(candidates().toArray(job));
      possible = cascade::isActive;
    }
    IntStream.range(0, nodeCount())
        .filter(possible)
        .filter(node -> !certain.isActive(node))
        .forEach(node -> Bits.set(open, node));
    return IntStream.range(0, nodeCount())
        .filter(node -> Bits.has(open, node))
        .mapToDouble(model.worth()::of)
        .sum();
  }

  /** A sampler that abandons the samples which existing seeds meet. */
  public Sampler newSampler(Sampling sampling, Job job) {
    Sampler sampler = new Sampler(model, sampling, source, job);
    Arrays.stream(limits.existingSeeds()).forEach(sampler::addSeed);
    return sampler;
  }

  /**
   * A store for the sampler's samples. Both may leave out all but the candidates and these other
   * nodes.
   */
  public Samples newSamples(Sampler sampler, Job job, int... others) {
    if (!restricted || (limits.candidates() == null && !limits.hasBudget())) {
      return new Samples(nodeCount(), job);
    }
    int[] wanted =
        IntStream.concat(Arrays.stream(others), Arrays.stream(candidates().toArray(job))).toArray();
    if (wanted.length <= FEW_CANDIDATES) {
      sampler.focus(wanted, /* first= */ false);
    }
    // Stripping costs a scan of every sample, which a few exclusions would not repay.
    if (wanted.length > NEARLY_ALL * nodeCount()) {
      return new Samples(nodeCount(), job);
    }
    return new Samples(nodeCount(), Bits.of(wanted, nodeCount(), job), job);
  }

  /** Whether candidates are so few that samples need only look for them. */
  public boolean hasFewCandidates() {
    return restricted
        && (limits.candidates() != null || limits.hasBudget())
        && candidates().count() <= FEW_CANDIDATES;
  }

  /** The candidates, ranked by gain. */
  public Candidates candidates() {
    return new Candidates(nodeCount(), limits, model::cost, /* perCost= */ false);
  }

  /** The candidates, ranked by gain per cost. */
  public Candidates candidatesPerCost() {
    return new Candidates(nodeCount(), limits, model::cost, /* perCost= */ true);
  }

  /** No seeds add more than this: the worth that is still reachable. */
  public double most() {
    return most;
  }

  /** A spread that cannot be told from 0. */
  public double negligible() {
    return negligible(model.typicalWorth(), isRestricted() ? most : 0);
  }

  /** The same, given all that a restricted campaign could gain; 0 for a plain one. */
  public static double negligible(double typicalWorth, double most) {
    return Math.max(NEGLIGIBLE * typicalWorth, NEGLIGIBLE_OF_ALL * most);
  }

  /**
   * What the best {@code size} candidates are sure to add; or a negligible worth, if that is more.
   */
  public double leastOptimum(int size, Job job) {
    boolean fresh = limits.existingSeeds().length == 0;
    if (model.worth().isUnit() && fresh) {
      return size;
    }
    job.require(8.0 * nodeCount(), "working arrays");
    double[] sure =
        IntStream.range(0, nodeCount())
            .filter(candidates()::allows)
            .mapToDouble(node -> fresh ? model.worth().of(node) : model.own(node))
            .toArray();
    Arrays.sort(sure);
    return Math.max(negligible(), Arrays.stream(sure, sure.length - size, sure.length).sum());
  }
}
