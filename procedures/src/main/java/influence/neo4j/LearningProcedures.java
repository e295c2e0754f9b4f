package influence.neo4j;

import influence.core.learning.ActionLog;
import influence.core.learning.Backtest;
import influence.core.learning.Learner;
import influence.core.runtime.Job;
import influence.neo4j.call.Call;
import influence.neo4j.call.ProcedureContext;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.LogKeys;
import influence.neo4j.projection.ActionSource;
import influence.neo4j.projection.LearnedProjection;
import influence.neo4j.projection.Projection;
import influence.neo4j.server.Caller;
import influence.neo4j.server.RunningJob;
import influence.neo4j.store.ProjectedNodes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** Probabilities from a log of actions, and how well any probabilities forecast one. */
public final class LearningProcedures extends ProcedureContext {
  /** A projection that was just learned. */
  public record LearnRow(
      String graphName,
      long nodeCount,
      long relationshipCount,
      long itemCount,
      long actionCount,
      double spontaneousShare,
      double meanProbability,
      @Nullable Map<String, @Nullable Object> validation,
      long learnMillis,
      Map<String, @Nullable Object> configuration,
      @Nullable Double causedShare) {}

  /** The scores of a forecast. */
  public record BacktestRow(
      long itemCount,
      long exposureCount,
      double logLoss,
      double baselineLogLoss,
      double predictedFollowers,
      long observedFollowers,
      double chanceFollowers,
      @Nullable Double causedFollowers,
      @Nullable Double noInfluenceLogLoss) {
    static BacktestRow of(Backtest.Result scores) {
      return new BacktestRow(
          scores.itemCount(),
          scores.exposureCount(),
          scores.logLoss(),
          scores.baselineLogLoss(),
          scores.predictedFollowers(),
          scores.observedFollowers(),
          scores.chanceFollowers(),
          scores.causedFollowers(),
          scores.noInfluenceLogLoss());
    }
  }

  @NotThreadSafe
  @Procedure(name = "influence.learn", mode = Mode.READ)
  @Description("Makes a projection whose probabilities are learned from who acted on what when.")
  public Stream<LearnRow> learn(
      @Name("graphName") String graphName,
      @Name("graph") Object graph,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    Caller caller = caller();
    return Call.row(
        caller,
        "influence.learn",
        call -> {
          Config keys =
              LogKeys.check(
                  call.configure(config, LogKeys.GROUP, LogKeys.LEARN), "influence.learn");
          caller.graphs().requireFree(graphName);
          Projection base = call.graphToKeep(graph, keys);
          RunningJob running = call.start(keys);
          Job job = running.job();
          LearnedProjection learned =
              call.learn(
                  base, keys, ActionSource.namedItems(keys, caller.watchedStore(), job), job);
          caller.graphs().add(graphName, learned.projection());
          Learner.Result result = learned.result();
          return new LearnRow(
              graphName,
              result.model().nodeCount(),
              result.model().arcCount(),
              learned.itemCount(),
              learned.actionCount(),
              result.spontaneousShare(),
              result.meanProbability(),
              asMap(result.validation()),
              running.elapsedMillis(),
              keys.echo(),
              result.causedShare());
        });
  }

  @NotThreadSafe
  @Procedure(name = "influence.backtest", mode = Mode.READ)
  @Description("Scores how well a projection's probabilities forecast a log of actions.")
  public Stream<BacktestRow> backtest(
      @Name("graph") Object graph,
      @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
    return Call.row(
        caller(),
        "influence.backtest",
        call -> {
          Config keys = LogKeys.check(call.configure(config, LogKeys.GROUP), "influence.backtest");
          Projection projection = call.graph(graph, keys);
          Backtest.requireIndependentCascade(projection.model());
          ActionSource.checkTypes(keys, projection.origin(), transaction);
          Job job = call.start(keys).job();
          try (ProjectedNodes items = ActionSource.namedItems(keys, call.caller().store(), job)) {
            ActionLog log =
                new ActionSource(keys, projection.nodes(), items, transaction, job).read();
            return BacktestRow.of(
                Backtest.run(
                    projection.model(),
                    projection.activity(),
                    log,
                    keys.get(CommonKeys.RANDOM_SEED),
                    job));
          }
        });
  }

  private static @Nullable Map<String, @Nullable Object> asMap(
      Learner.@Nullable Validation validation) {
    if (validation == null) {
      return null;
    }
    BacktestRow row = BacktestRow.of(validation.backtest());
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    map.put("itemCount", row.itemCount);
    map.put("exposureCount", row.exposureCount);
    map.put("logLoss", row.logLoss);
    map.put("baselineLogLoss", row.baselineLogLoss);
    map.put("predictedFollowers", row.predictedFollowers);
    map.put("observedFollowers", row.observedFollowers);
    map.put("chanceFollowers", row.chanceFollowers);
    map.put("weightedCascadeLogLoss", validation.weightedCascadeLogLoss());
    map.put("causedFollowers", row.causedFollowers);
    map.put("noInfluenceLogLoss", row.noInfluenceLogLoss);
    return map;
  }
}
