package influence.neo4j.selection;

import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.skim.SkimPilot;
import influence.neo4j.call.Call;
import influence.neo4j.call.EstimateRow;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.KeyGroup;
import influence.neo4j.config.SelectionKeys;
import influence.neo4j.config.WriteKeys;
import influence.neo4j.oracle.BuiltOracle;
import influence.neo4j.projection.Projection;
import influence.neo4j.server.Caller;
import influence.neo4j.server.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modes in which any algorithm that chooses seeds can be called. */
public final class SelectionCall {
  private final Caller caller;
  private final AlgorithmKeys algorithmKeys;
  private final @Nullable Object graph;
  private final @Nullable Map<String, Object> keys;

  /** Takes a procedure's arguments as they came. */
  public SelectionCall(
      Caller caller,
      AlgorithmKeys algorithmKeys,
      @Nullable Object graph,
      @Nullable Map<String, Object> keys) {
    this.caller = caller;
    this.algorithmKeys = algorithmKeys;
    this.graph = graph;
    this.keys = keys;
  }

  /** Greedy on a built oracle. */
  public static Stream<SeedRow> fromOracle(
      Call call, String oracleName, @Nullable Map<String, Object> keys) {
    Config config = call.configure(keys, SelectionKeys.CAMPAIGN);
    BuiltOracle built = call.oracle(oracleName);
    return new VisibleSelection(call, config, built.nodes(), built.oracle()::seeds).rows();
  }

  public Stream<SeedRow> stream() {
    return Call.rows(
        caller,
        algorithmKeys.procedure(),
        call -> prepare(call).start(yieldsAny("marginalGain", "spread")).rows());
  }

  public Stream<SelectionSummary> stats() {
    return Call.row(
        caller,
        algorithmKeys.procedure() + ".stats",
        call -> prepare(call).complete(yieldsAny("totalSpread", "errorBound")).summary());
  }

  public Stream<SelectionSummary> write() {
    return store(
        ".write",
        WriteKeys.SEEDS,
        (projection, config) -> new SeedWriter(caller, projection, config));
  }

  public Stream<SelectionSummary> mutate() {
    return store(
        ".mutate",
        WriteKeys.MUTATION,
        (projection, config) -> new SeedMutator(caller, projection, config));
  }

  public Stream<EstimateRow> estimate() {
    return Call.row(
        caller,
        algorithmKeys.procedure() + ".estimate",
        call -> {
          Prepared prepared = prepare(call);
          return EstimateRow.of(prepared.memory(), prepared.projection(), graph);
        });
  }

  private Stream<SelectionSummary> store(
      String mode, KeyGroup modeKeys, BiFunction<Projection, Config, SeedStore> stores) {
    return Call.row(
        caller,
        algorithmKeys.procedure() + mode,
        call -> {
          Prepared prepared = prepare(call, modeKeys);
          SeedStore store = stores.apply(prepared.projection(), prepared.config());
          Completed completed = prepared.complete(/* measured= */ true);
          Stopwatch watch = new Stopwatch();
          long written = store.store(completed.seeds(), completed.job());
          return completed.summary().stored(written, watch.millis());
        });
  }

  private boolean yieldsAny(String... columns) {
    return Stream.of(columns).anyMatch(caller.yields());
  }

  private Prepared prepare(Call call, KeyGroup... modeKeys) {
    List<KeyGroup> groups = new ArrayList<>(List.of(SelectionKeys.CAMPAIGN, algorithmKeys.keys()));
    groups.addAll(List.of(modeKeys));
    Config config = call.configure(keys, groups.toArray(KeyGroup[]::new));
    algorithmKeys.check(config);
    Projection projection = call.graph(graph, config);
    return new Prepared(call, config, projection, algorithmKeys.algorithm(config, projection));
  }

  private record Prepared(
      Call call, Config config, Projection projection, SelectionAlgorithm algorithm) {
    VisibleSelection start(boolean measured) {
      long randomSeed = config.get(CommonKeys.RANDOM_SEED);
      return new VisibleSelection(
          call,
          config,
          projection.nodes(),
          (limits, job) -> {
            Selection seeds =
                algorithm.select(new Objective(projection.model(), limits), randomSeed, job);
            if (!measured) {
              seeds.skipGains();
            }
            return seeds;
          });
    }

    MemoryRange memory() {
      Job job = call.start(config).job();
      CampaignKeys campaignKeys =
          new CampaignKeys(config, projection.nodes(), call.caller().transaction());
      Objective objective = new Objective(projection.model(), campaignKeys.amongUndeleted(job));
      return algorithm.memory(SkimPilot.run(objective, job), job);
    }

    Completed complete(boolean measured) {
      Stopwatch watch = new Stopwatch();
      VisibleSelection run = start(measured);
      ChosenSeeds seeds = run.all();
      long samples = run.samples();
      // The bound draws samples of its own, so a query that does not yield it is spared them.
      double errorBound = call.caller().yields().test("errorBound") ? run.errorBound() : Double.NaN;
      StatsRow stats =
          new StatsRow(
              seeds.size(),
              seeds.spread(),
              projection.nodes().count(),
              samples,
              watch.millis(),
              config.echo(),
              run.method());
      return new Completed(seeds, new SelectionSummary(stats, errorBound, 0, 0), run.job());
    }
  }

  private record Completed(ChosenSeeds seeds, SelectionSummary summary, Job job) {}
}
