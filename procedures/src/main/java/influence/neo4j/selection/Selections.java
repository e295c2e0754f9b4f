package influence.neo4j.selection;

import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.selection.Algorithm;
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
public final class Selections {
  private final Caller caller;
  private final Selector selector;
  private final @Nullable Object graph;
  private final @Nullable Map<String, Object> keys;

  /** Takes a procedure's arguments as they came. */
  public Selections(
      Caller caller,
      Selector selector,
      @Nullable Object graph,
      @Nullable Map<String, Object> keys) {
    this.caller = caller;
    this.selector = selector;
    this.graph = graph;
    this.keys = keys;
  }

  /** Greedy on a built oracle. */
  public static Stream<SeedRow> fromOracle(
      Call call, String oracleName, @Nullable Map<String, Object> keys) {
    Config config = call.configure(keys, SelectionKeys.CAMPAIGN);
    BuiltOracle built = call.oracle(oracleName);
    return new SeedRun(call, config, built.nodes(), built.oracle()::seeds).rows();
  }

  public Stream<SeedRow> stream() {
    return Call.rows(caller, selector.procedure(), call -> prepare(call).start().rows());
  }

  public Stream<Outcome> stats() {
    return Call.row(
        caller, selector.procedure() + ".stats", call -> prepare(call).complete().outcome());
  }

  public Stream<Outcome> write() {
    return store(
        ".write",
        WriteKeys.SEEDS,
        (projection, config) -> new SeedWriter(caller, projection, config));
  }

  public Stream<Outcome> mutate() {
    return store(
        ".mutate",
        WriteKeys.MUTATION,
        (projection, config) -> new SeedMutator(caller, projection, config));
  }

  public Stream<EstimateRow> estimate() {
    return Call.row(
        caller,
        selector.procedure() + ".estimate",
        call -> {
          Prepared prepared = prepare(call);
          return EstimateRow.of(prepared.memory(), prepared.projection(), graph);
        });
  }

  private Stream<Outcome> store(
      String mode, KeyGroup modeKeys, BiFunction<Projection, Config, SeedStore> stores) {
    return Call.row(
        caller,
        selector.procedure() + mode,
        call -> {
          Prepared prepared = prepare(call, modeKeys);
          SeedStore store = stores.apply(prepared.projection(), prepared.config());
          Completed completed = prepared.complete();
          Stopwatch watch = new Stopwatch();
          long written = store.store(completed.seeds(), completed.job());
          return completed.outcome().stored(written, watch.millis());
        });
  }

  private Prepared prepare(Call call, KeyGroup... modeKeys) {
    List<KeyGroup> groups = new ArrayList<>(List.of(SelectionKeys.CAMPAIGN, selector.keys()));
    groups.addAll(List.of(modeKeys));
    Config config = call.configure(keys, groups.toArray(KeyGroup[]::new));
    selector.check(config);
    Projection projection = call.graph(graph, config);
    return new Prepared(call, config, projection, selector.algorithm(config, projection));
  }

  private record Prepared(Call call, Config config, Projection projection, Algorithm algorithm) {
    SeedRun start() {
      long randomSeed = config.get(CommonKeys.RANDOM_SEED);
      return new SeedRun(
          call,
          config,
          projection.nodes(),
          (campaign, job) -> algorithm.select(projection.model(), campaign, randomSeed, job));
    }

    MemoryRange memory() {
      Job job = call.start(config).job();
      Campaigns campaigns = new Campaigns(config, projection.nodes(), call.caller().transaction());
      return algorithm.memory(projection.model(), campaigns.amongUndeleted(job), job);
    }

    Completed complete() {
      Stopwatch watch = new Stopwatch();
      SeedRun run = start();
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
              config.echo());
      return new Completed(seeds, new Outcome(stats, errorBound, 0, 0), run.job());
    }
  }

  private record Completed(ChosenSeeds seeds, Outcome outcome, Job job) {}
}
