package influence.neo4j.evaluation;

import static influence.neo4j.config.AccuracyKeys.DELTA;
import static influence.neo4j.config.AccuracyKeys.EPSILON;
import static influence.neo4j.config.AccuracyKeys.SIMULATIONS;
import static influence.neo4j.config.EvaluationKeys.BLOCK;
import static influence.neo4j.config.EvaluationKeys.BLOCKED;
import static influence.neo4j.config.EvaluationKeys.BLOCKER_COUNT;
import static influence.neo4j.config.EvaluationKeys.CASCADES;
import static influence.neo4j.config.EvaluationKeys.MAX_NODES;
import static influence.neo4j.config.EvaluationKeys.PICTURE;

import influence.core.blocking.Blocker;
import influence.core.evaluation.Activation;
import influence.core.evaluation.Attribution;
import influence.core.evaluation.Branches;
import influence.core.evaluation.Certifier;
import influence.core.evaluation.OptimalityBounds;
import influence.core.evaluation.Simulation;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.outcomes.Seeding;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import influence.core.statistics.Estimate;
import influence.neo4j.call.Call;
import influence.neo4j.config.AccuracyKeys;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.SelectionKeys;
import influence.neo4j.projection.Projection;
import influence.neo4j.selection.CampaignKeys;
import influence.neo4j.store.NodeArguments;
import influence.neo4j.store.ProjectedNodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The ways of judging a seed set, on a procedure's arguments as they came. */
public record EvaluationCall(
    @Nullable Object graph, @Nullable Object seeds, @Nullable Map<String, Object> keys) {

  /** A simulated spread with its confidence interval, and how single cascades vary. */
  public record SpreadRow(
      double spread,
      double lowerBound,
      double upperBound,
      long simulations,
      double standardDeviation,
      Map<String, Object> percentiles) {}

  /** What a seed is worth to its set. A seed that has been deleted is null. */
  public record CreditRow(@Nullable Node node, double alone, double share, double loss) {}

  /** A node to take out, and the spread that is then left. */
  public record BlockerRow(long rank, @Nullable Node node, double marginalSaving, double spread) {}

  /** A node, and its chance of being reached. */
  public record ReachRow(Node node, double probability) {}

  /** One activation. A source or seed that has been deleted is null. */
  public record ActivationRow(
      @Nullable Node source, Node target, double time, @Nullable Node seed) {}

  /** Proof of how near the seeds come to the best that were allowed. */
  public record CertificateRow(
      double spread, double lowerBound, double optimumUpperBound, double approximation) {}

  /** The arguments resolved, and a job. */
  private record Started(ProjectedNodes nodes, Seeding seeding, long randomSeed, Job job) {}

  private Started start(Call call, Config config) {
    return start(call, config, "`seeds`");
  }

  private Started start(Call call, Config config, String seedsName) {
    Projection projection = call.graph(graph, config);
    NodeArguments arguments = new NodeArguments(projection.nodes(), call.caller().transaction());
    Seeding seeding;
    try {
      seeding =
          new Seeding(
              projection.model(),
              arguments.ordinals(seedsName, seeds),
              arguments.ordinals(BLOCKED.toString(), config.find(BLOCKED).orElse(List.of())));
    } catch (NodeException both) {
      throw new InfluenceException(both.describe(projection.nodes().describe(both.node())));
    }
    return new Started(
        projection.nodes(), seeding, config.get(CommonKeys.RANDOM_SEED), call.start(config).job());
  }

  public SpreadRow spread(Call call) {
    Config config = call.configure(keys, AccuracyKeys.SIMULATION, CASCADES);
    Simulation simulation = simulation(config);
    Started run = start(call, config);
    Simulation.Result result = simulation.spread(run.seeding(), run.randomSeed(), run.job());
    Map<String, Object> percentiles = new LinkedHashMap<>();
    IntStream.of(5, 25, 50, 75, 95)
        .forEach(
            percent ->
                percentiles.put("p" + percent, result.variation().percentiles().get(percent)));
    Estimate estimate = result.estimate();
    return new SpreadRow(
        estimate.spread(),
        estimate.lowerBound(),
        estimate.upperBound(),
        result.simulations(),
        result.variation().standardDeviation(),
        percentiles);
  }

  public Stream<ReachRow> reach(Call call) {
    Config config = call.configure(keys, AccuracyKeys.SIMULATION, CASCADES);
    Simulation simulation = simulation(config);
    Started run = start(call, config);
    double[] chances = simulation.reachChances(run.seeding(), run.randomSeed(), run.job());
    return call.nodeRows(
        run.nodes(),
        ordinal -> chances[ordinal] > 0,
        (node, ordinal) -> new ReachRow(node, chances[ordinal]));
  }

  public Stream<CreditRow> attribution(Call call) {
    Config config = call.configure(keys, AccuracyKeys.SIMULATION, CASCADES);
    Simulation simulation = simulation(config);
    Started run = start(call, config);
    return Attribution.of(run.seeding(), simulation, run.randomSeed(), run.job()).stream()
        .map(
            seed ->
                new CreditRow(
                    run.nodes().find(call.caller().transaction(), seed.node()),
                    seed.alone(),
                    seed.share(),
                    seed.loss()));
  }

  public Stream<BlockerRow> block(Call call) {
    Config config = call.configure(keys, BLOCK, AccuracyKeys.SIMULATION, CASCADES);
    config.require(BLOCKER_COUNT, "influence.block", "how many nodes to take out");
    Simulation simulation = simulation(config);
    Started run = start(call, config, "`sources`");
    Transaction transaction = call.caller().transaction();
    Limits limits =
        new CampaignKeys(config, run.nodes(), transaction)
            .amongVisible(run.job())
            .withSeedSetSize((int) Math.min(config.get(BLOCKER_COUNT), run.nodes().count()));
    List<Blocker> blockers =
        Blocker.choose(run.seeding(), limits, simulation, run.randomSeed(), run.job());
    return IntStream.range(0, blockers.size())
        .mapToObj(
            i ->
                new BlockerRow(
                    i + 1,
                    run.nodes().find(transaction, blockers.get(i).node()),
                    blockers.get(i).saving(),
                    blockers.get(i).spread()));
  }

  public Picture picture(Call call) {
    Config config = call.configure(keys, PICTURE, CASCADES);
    String caption = Picture.captionProperty(config, call.caller().transaction());
    Started run = start(call, config);
    IntFunction<@Nullable Node> nodes = node -> run.nodes().find(call.caller().transaction(), node);
    List<Activation> steps =
        Branches.largest(
            Activation.sample(run.seeding(), run.randomSeed(), run.job()),
            run.nodes().count(),
            config.get(MAX_NODES),
            node -> nodes.apply(node) != null,
            run.job());
    return Picture.of(steps, nodes, caption, run.job());
  }

  public Stream<ActivationRow> cascade(Call call) {
    Started run = start(call, call.configure(keys, CASCADES));
    ProjectedNodes nodes = run.nodes();
    Transaction transaction = call.caller().transaction();
    return Activation.sample(run.seeding(), run.randomSeed(), run.job()).stream()
        .mapMulti(
            (step, rows) -> {
              Node target = nodes.find(transaction, step.target());
              if (target != null) {
                Node source = step.source() < 0 ? null : nodes.find(transaction, step.source());
                Node seed = nodes.find(transaction, step.seed());
                rows.accept(new ActivationRow(source, target, step.time(), seed));
              }
            });
  }

  public CertificateRow certify(Call call) {
    Config config = call.configure(keys, SelectionKeys.CERTIFICATE);
    Certifier certifier =
        new Certifier(
            config.defaultTo(EPSILON, Certifier.DEFAULT.epsilon()),
            config.defaultTo(DELTA, Certifier.DEFAULT.delta()),
            /* boundedWork= */ !config.isGiven(EPSILON));
    Started run = start(call, config);
    Limits limits =
        new CampaignKeys(config, run.nodes(), call.caller().transaction()).amongVisible(run.job());
    OptimalityBounds proof =
        certifier.certify(
            new Objective(run.seeding().model(), limits),
            run.seeding().seeds(),
            run.randomSeed(),
            run.job());
    return new CertificateRow(
        proof.spread(), proof.lowerBound(), proof.optimumUpperBound(), proof.approximation());
  }

  private static Simulation simulation(Config config) {
    config.requireAtMostOne(EPSILON, SIMULATIONS);
    return new Simulation(
        config.find(EPSILON).orElse(Simulation.DEFAULT.epsilon()),
        config.find(DELTA).orElse(Simulation.DEFAULT.delta()),
        config.find(SIMULATIONS).orElse(0L),
        /* boundedWork= */ !config.isGiven(EPSILON));
  }
}
