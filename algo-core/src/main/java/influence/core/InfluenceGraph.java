package influence.core;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Arc;
import influence.core.evaluation.OptimalityBounds;
import influence.core.learning.Activity;
import influence.core.learning.Backtest;
import influence.core.learning.Learner;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.selection.Selection;
import influence.core.selection.skim.SkimPilot;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Influence maximization for programs without Neo4j. Nodes are numbered from 0, and arc i leads
 * from {@code sources[i]} to {@code targets[i]}. Immutable and thread-safe. Repeats in a set of
 * nodes count once. Methods without {@link RunOptions} use all processors.
 */
public final class InfluenceGraph {
  private final Model model;
  private final @Nullable Activity activity;

  /**
   * A chosen node.
   *
   * @param node its number
   * @param gain what it adds to the seeds before it
   * @param spread what they reach together, themselves included
   */
  public record RankedSeed(int node, double gain, double spread) {}

  InfluenceGraph(Model model) {
    this(model, null);
  }

  InfluenceGraph(Model model, @Nullable Activity activity) {
    this.model = model;
    this.activity = activity;
  }

  /** Starts a graph of any model, with any probabilities, worths and costs. */
  public static GraphBuilder builder(int nodeCount, int[] sources, int[] targets) {
    return new GraphBuilder(nodeCount, sources, targets);
  }

  /** Each arc has the probability 1 / in-degree of its target. Parallel arcs count once. */
  public static InfluenceGraph weightedCascade(int nodeCount, int[] sources, int[] targets) {
    return builder(nodeCount, sources, targets).build();
  }

  /** Each arc has its own probability. Parallel arcs are independent chances. */
  public static InfluenceGraph withProbabilities(
      int nodeCount, int[] sources, int[] targets, double[] probabilities) {
    return builder(nodeCount, sources, targets).probabilities(probabilities).build();
  }

  /** The number of nodes. */
  public int nodeCount() {
    return model.nodeCount();
  }

  /** The directed arcs, once self loops are dropped and parallel arcs merged. */
  public long arcCount() {
    return model.arcCount();
  }

  /** Chooses up to {@code seedSetSize} seeds with SKIM, best first. */
  public List<RankedSeed> skim(int seedSetSize, long randomSeed) {
    return select(
            Algorithm.skim(),
            Campaign.ofSize(seedSetSize),
            RunOptions.defaults().withRandomSeed(randomSeed))
        .seeds();
  }

  /** The expected number of nodes reached: within 1 %, with probability 0.99. */
  public double spread(int[] seeds, long randomSeed) {
    return simulate(seeds, Accuracy.defaults(), RunOptions.defaults().withRandomSeed(randomSeed))
        .spread();
  }

  /** Chooses the seeds of a campaign. Their gains are measured on fresh samples. */
  public SeedSet select(Algorithm algorithm, Campaign campaign, RunOptions options) {
    return options.run(
        job -> Results.of(start(algorithm, campaign, options, job), algorithm.boundsError()));
  }

  /** The same seeds, as a sequential stream. SKIM and PMC choose them only as far as it is read. */
  public Stream<RankedSeed> stream(Algorithm algorithm, Campaign campaign, RunOptions options) {
    Job job = options.openEnded();
    Iterator<RankedSeed> seeds =
        Results.lazily(start(algorithm, campaign, options, job)).iterator();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(seeds, Spliterator.ORDERED), false)
        .onClose(job::close);
  }

  private Selection start(Algorithm algorithm, Campaign campaign, RunOptions options, Job job) {
    return algorithm.forCampaign(campaign).select(objective(campaign), options.randomSeed, job);
  }

  /** Measures the spread of any seeds by forward cascades. */
  public SimulatedSpread simulate(int[] seeds, Accuracy accuracy, RunOptions options) {
    return blocking().simulate(seeds, accuracy, options);
  }

  /** For each node, the share of the simulated cascades that reached it. */
  public double[] reachProbabilities(int[] seeds, Accuracy accuracy, RunOptions options) {
    return blocking().reachProbabilities(seeds, accuracy, options);
  }

  /** One cascade, with its activations in order. */
  public List<CascadeStep> cascade(int[] seeds, RunOptions options) {
    return blocking().cascade(seeds, options);
  }

  /**
   * What each seed is worth to the set, the largest share first. The accuracy is relative to the
   * set's spread.
   */
  public List<SeedCredit> attribution(int[] seeds, Accuracy accuracy, RunOptions options) {
    return blocking().attribution(seeds, accuracy, options);
  }

  /**
   * Chooses whom to take out, so that cascades from the sources reach least. No guarantee holds.
   * {@code blockers} gives their number and the candidates.
   */
  public List<RankedBlocker> block(
      int[] sources, Campaign blockers, Accuracy accuracy, RunOptions options) {
    return blocking().block(sources, blockers, accuracy, options);
  }

  /** This graph with some nodes blocked, for judging seeds. Nothing is copied. */
  public BlockedGraph blocking(int... nodes) {
    return new BlockedGraph(model, nodes);
  }

  /**
   * Proves what share of the best possible spread any seeds reach. Their rivals are all sets of
   * their size, or all within the campaign's budget, that keep to its candidates. Its size and
   * target do not count.
   */
  public Certificate certify(
      int[] seeds, Campaign campaign, Accuracy accuracy, RunOptions options) {
    OptimalityBounds bounds =
        options.run(
            job ->
                accuracy
                    .certifier()
                    .certify(objective(campaign), set(seeds), options.randomSeed, job));
    return new Results.Certified(
        bounds.spread(), bounds.lowerBound(), bounds.optimumUpperBound(), bounds.approximation());
  }

  /** Builds an oracle, which needs this graph no longer. */
  public SpreadOracle buildOracle(OracleType type, RunOptions options) {
    return new SpreadOracle(
        options.run(job -> type.settings().build(model, options.randomSeed, nodeCount(), job)));
  }

  /** Learns a probability for each arc from a log, net of coincidence. Worths and costs stay. */
  public LearnedGraph learn(Actions actions, RunOptions options) {
    return learn(actions, Coincidence.REMOVE, options);
  }

  /** Learns a probability for each arc from a log. Worths and costs stay. */
  public LearnedGraph learn(Actions actions, Coincidence coincidence, RunOptions options) {
    boolean withBackground =
        Objects.requireNonNull(coincidence, "coincidence") == Coincidence.REMOVE;
    return Results.learned(
        options.run(
            job ->
                Learner.learn(
                    model,
                    actions.log(nodeCount(), job),
                    withBackground,
                    options.randomSeed,
                    job)));
  }

  /** Scores how well this independent cascade forecasts a log. */
  public BacktestScores backtest(Actions actions, RunOptions options) {
    return Results.scores(
        options.run(
            job ->
                Backtest.run(
                    model, activity, actions.log(nodeCount(), job), options.randomSeed, job)));
  }

  /** Every arc or contact, with what the model holds of it. */
  public Stream<ArcView> arcs() {
    return IntStream.range(0, nodeCount())
        .boxed()
        .<Arc>mapMulti((node, arcs) -> model.diffusion().listArcs(node, arcs))
        .map(Results::view);
  }

  /** The memory that {@link #select} would need, from a small pilot. */
  public MemoryEstimate estimateMemory(Algorithm algorithm, Campaign campaign, RunOptions options) {
    return Results.of(
        options.<MemoryRange>run(
            job ->
                algorithm
                    .forCampaign(campaign)
                    .memory(SkimPilot.run(objective(campaign), job), job)));
  }

  /** The memory that {@link #buildOracle} would need, from a small pilot. */
  public MemoryEstimate estimateMemory(OracleType type, RunOptions options) {
    return Results.of(options.<MemoryRange>run(job -> type.settings().memory(model, job)));
  }

  private Objective objective(Campaign campaign) {
    return new Objective(model, campaign.limits(nodeCount()));
  }

  private int[] set(int[] seeds) {
    return Checks.nodeSet(seeds, nodeCount());
  }
}
