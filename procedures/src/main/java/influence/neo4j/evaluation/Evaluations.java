package influence.neo4j.evaluation;

import static influence.neo4j.config.AccuracyKeys.DELTA;
import static influence.neo4j.config.AccuracyKeys.EPSILON;
import static influence.neo4j.config.AccuracyKeys.SIMULATIONS;

import influence.core.evaluation.Activation;
import influence.core.evaluation.Certificate;
import influence.core.evaluation.Certifier;
import influence.core.evaluation.Simulation;
import influence.core.sampling.Estimate;
import influence.core.selection.Campaign;
import influence.neo4j.call.Call;
import influence.neo4j.config.AccuracyKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.SelectionKeys;
import influence.neo4j.selection.Campaigns;
import influence.neo4j.store.ProjectedNodes;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The ways of judging a seed set, on a procedure's arguments as they came. */
public record Evaluations(
    @Nullable Object graph, @Nullable Object seeds, @Nullable Map<String, Object> keys) {

  /** A simulated spread with its confidence interval. */
  public record SpreadRow(double spread, double lowerBound, double upperBound, long simulations) {}

  /** A node, and its chance of being reached. */
  public record ReachRow(Node node, double probability) {}

  /** One activation. A source or seed that has been deleted is null. */
  public record ActivationRow(
      @Nullable Node source, Node target, double time, @Nullable Node seed) {}

  /** Proof of how near the seeds come to the best that were allowed. */
  public record CertificateRow(
      double spread, double lowerBound, double optimumUpperBound, double approximation) {}

  public SpreadRow spread(Call call) {
    Config config = call.configure(keys, AccuracyKeys.SIMULATION);
    Simulation simulation = simulation(config);
    Trial trial = Trial.start(call, config, graph, seeds);
    Simulation.Result result =
        simulation.spread(trial.model(), trial.seeds(), trial.randomSeed(), trial.job());
    Estimate estimate = result.estimate();
    return new SpreadRow(
        estimate.spread(), estimate.lowerBound(), estimate.upperBound(), result.simulations());
  }

  public Stream<ReachRow> reach(Call call) {
    Config config = call.configure(keys, AccuracyKeys.SIMULATION);
    Simulation simulation = simulation(config);
    Trial trial = Trial.start(call, config, graph, seeds);
    double[] chances =
        simulation.reachChances(trial.model(), trial.seeds(), trial.randomSeed(), trial.job());
    return call.nodeRows(
        trial.graph().nodes(),
        ordinal -> chances[ordinal] > 0,
        (node, ordinal) -> new ReachRow(node, chances[ordinal]));
  }

  public Stream<ActivationRow> cascade(Call call) {
    Trial trial = Trial.start(call, call.configure(keys), graph, seeds);
    ProjectedNodes nodes = trial.graph().nodes();
    Transaction transaction = call.caller().transaction();
    return Activation.sample(trial.model(), trial.seeds(), trial.randomSeed(), trial.job()).stream()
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
            config.defaultTo(DELTA, Certifier.DEFAULT.delta()));
    Trial trial = Trial.start(call, config, graph, seeds);
    Campaign limits =
        new Campaigns(config, trial.graph().nodes(), call.caller().transaction())
            .amongVisible(trial.job());
    Certificate proof =
        certifier.certify(trial.model(), trial.seeds(), limits, trial.randomSeed(), trial.job());
    return new CertificateRow(
        proof.spread(), proof.lowerBound(), proof.optimumUpperBound(), proof.approximation());
  }

  private static Simulation simulation(Config config) {
    config.requireAtMostOne(EPSILON, SIMULATIONS);
    return new Simulation(
        config.find(EPSILON).orElse(Simulation.DEFAULT.epsilon()),
        config.find(DELTA).orElse(Simulation.DEFAULT.delta()),
        config.find(SIMULATIONS).orElse(0L));
  }
}
