package influence.neo4j.selection;

import influence.core.runtime.Job;
import influence.core.selection.Algorithm;
import influence.neo4j.call.Call;
import influence.neo4j.config.Config;
import influence.neo4j.config.KeyGroup;
import influence.neo4j.config.SelectionKeys;
import influence.neo4j.config.WriteKeys;
import influence.neo4j.projection.Projection;
import influence.neo4j.server.Caller;
import influence.neo4j.server.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  public Stream<SeedRow> stream() {
    return Call.rows(caller, selector.name(), call -> prepare(call).start().rows());
  }

  public Stream<StatsRow> stats() {
    return Call.row(caller, selector.name() + ".stats", call -> prepare(call).complete().stats());
  }

  public Stream<WriteRow> write() {
    return Call.row(caller, selector.name() + ".write", this::write);
  }

  private WriteRow write(Call call) {
    Prepared prepared = prepare(call, WriteKeys.SEEDS);
    SeedWriter writer = new SeedWriter(caller, prepared.projection(), prepared.config());
    writer.check();
    Completed completed = prepared.complete();
    Stopwatch watch = new Stopwatch();
    long written = writer.write(completed.seeds(), completed.job());
    return WriteRow.of(completed.stats(), written, watch.millis());
  }

  private Prepared prepare(Call call, KeyGroup... modeKeys) {
    List<KeyGroup> groups = new ArrayList<>(List.of(SelectionKeys.CAMPAIGN, selector.keys()));
    groups.addAll(List.of(modeKeys));
    Config config = call.configure(keys, groups.toArray(KeyGroup[]::new));
    Algorithm algorithm = selector.algorithm().apply(config);
    return new Prepared(call, config, call.graph(graph, config), algorithm);
  }

  private record Prepared(Call call, Config config, Projection projection, Algorithm algorithm) {
    SeedRun start() {
      return new SeedRun(call, config, projection, algorithm);
    }

    Completed complete() {
      Stopwatch watch = new Stopwatch();
      SeedRun run = start();
      ChosenSeeds seeds = run.all();
      StatsRow stats =
          new StatsRow(
              seeds.size(),
              seeds.spread(),
              projection.nodes().count(),
              run.samples(),
              watch.millis(),
              config.echo());
      return new Completed(seeds, stats, run.job());
    }
  }

  private record Completed(ChosenSeeds seeds, StatsRow stats, Job job) {}
}
