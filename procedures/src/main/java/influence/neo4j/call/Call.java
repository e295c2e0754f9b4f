package influence.neo4j.call;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRefusedException;
import influence.neo4j.catalog.Shared;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.KeyGroup;
import influence.neo4j.config.ProjectionKeys;
import influence.neo4j.oracle.BuiltOracle;
import influence.neo4j.projection.GdsSource;
import influence.neo4j.projection.Projection;
import influence.neo4j.projection.StoreSource;
import influence.neo4j.server.Caller;
import influence.neo4j.server.InfluenceSettings;
import influence.neo4j.server.RunningJob;
import influence.neo4j.store.Internals;
import influence.neo4j.store.ProjectedNodes;
import influence.neo4j.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * One call of a procedure, and all that it holds. It lets go when the call fails, or when Neo4j
 * closes its rows: at their end, at a {@code LIMIT}, or with the transaction.
 */
public final class Call {
  private final Caller caller;
  private final String name;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  private Call(Caller caller, String name) {
    this.caller = caller;
    this.name = name;
  }

  /** Runs the body of the named procedure, whose rows may be lazy. */
  public static <R> Stream<R> rows(Caller caller, String name, Function<Call, Stream<R>> body) {
    Call call = new Call(caller, name);
    boolean handedOver = false;
    try {
      Stream<R> rows = explained(() -> body.apply(call)).onClose(call::release);
      handedOver = true;
      return rows;
    } finally {
      if (!handedOver) {
        call.release();
      }
    }
  }

  /** Runs the body of a procedure that yields one row, and lets go before the query goes on. */
  public static <R> Stream<R> row(Caller caller, String name, Function<Call, R> body) {
    Call call = new Call(caller, name);
    try {
      return Stream.of(explained(() -> body.apply(call)));
    } finally {
      call.release();
    }
  }

  /** A call of an aggregation function, which Neo4j abandons without a word if its query fails. */
  static Call untilTransactionEnds(Caller caller, String name) {
    Call call = new Call(caller, name);
    Internals.closeWith(caller.transaction(), call::release);
    return call;
  }

  /** Runs work, and tells a user whom the budget refuses where the operator sets it. */
  public static <R extends @Nullable Object> R explained(Supplier<R> work) {
    try {
      return work.get();
    } catch (MemoryRefusedException refusal) {
      throw new InfluenceException(
          refusal.getMessage()
              + " The budget is the setting "
              + InfluenceSettings.MEMORY_LIMIT.name()
              + ".");
    }
  }

  public Caller caller() {
    return caller;
  }

  /** Checks the user's map against the common keys and these groups. */
  public Config configure(@Nullable Map<String, Object> map, KeyGroup... groups) {
    List<KeyGroup> accepted = new ArrayList<>(List.of(groups));
    accepted.add(CommonKeys.GROUP);
    return Config.parse(name, map, accepted);
  }

  /** Starts a job that ends with this call at the latest. */
  public RunningJob start(Config config) {
    RunningJob job = RunningJob.start(caller, name, config);
    onRelease(job::close);
    return job;
  }

  /** Resolves a {@code graph} argument: a projection's name, or a map of keys to project now. */
  public Projection graph(@Nullable Object graph, Config callConfig) {
    if (graph instanceof String graphName) {
      return named(graphName);
    }
    if (graph instanceof Map<?, ?> map) {
      List<KeyGroup> groups = List.of(ProjectionKeys.SCOPE, ProjectionKeys.GROUP, CommonKeys.GROUP);
      Config config = Config.parse("the graph map", map, groups);
      // The random seed is not inherited: it would change a trivalency graph from call to call.
      config.defaultTo(CommonKeys.CONCURRENCY, callConfig.get(CommonKeys.CONCURRENCY));
      config.defaultTo(CommonKeys.JOB_ID, callConfig.get(CommonKeys.JOB_ID));
      config.defaultTo(CommonKeys.LOG_PROGRESS, callConfig.get(CommonKeys.LOG_PROGRESS));
      try (RunningJob running = start(config)) {
        return project(config, running.job());
      }
    }
    throw new InfluenceException(
        "`graph` is "
            + Wording.show(graph)
            + ", but must be a projection's name, or a map such as {nodeLabels: 'User',"
            + " relationshipTypes: 'FOLLOWS'}.");
  }

  private Projection named(String graphName) {
    try {
      return hold(caller.graphs().acquire(graphName));
    } catch (InfluenceException unknown) {
      if (!caller.gds().hasGraph(graphName)) {
        throw unknown;
      }
      throw new InfluenceException(
          unknown.getMessage()
              + " GDS has a graph of that name: to use it, pass {gdsGraph: "
              + Wording.show(graphName)
              + "}.");
    }
  }

  /** Makes a projection that lasts for this call, unless a catalog takes hold of it. */
  public Projection project(Config config, Job job) {

    String gdsGraph = config.find(ProjectionKeys.GDS_GRAPH).orElse(null);
    return hold(
        gdsGraph == null
            ? new StoreSource(caller.store(), job).project(config)
            : new GdsSource(caller.gds().graph(gdsGraph), caller.store(), job).project(config));
  }

  /** The named oracle, which a drop then leaves in memory until this call ends. */
  public BuiltOracle oracle(String oracleName) {
    return hold(caller.oracles().acquire(oracleName));
  }

  /** Lazy rows for those of the wanted nodes that still exist, made from node and ordinal. */
  public <R> Stream<R> nodeRows(
      ProjectedNodes nodes, IntPredicate wanted, BiFunction<Node, Integer, R> row) {
    return IntStream.range(0, nodes.count())
        .filter(wanted)
        .boxed()
        .mapMulti(
            (ordinal, rows) -> {
              Node node = nodes.find(caller.transaction(), ordinal);
              if (node != null) {
                rows.accept(row.apply(node, ordinal));
              }
            });
  }

  /** Takes over the duty to close this value. */
  public <T extends Shared> T hold(T value) {
    onRelease(value::close);
    return value;
  }

  synchronized void onRelease(Runnable release) {
    releases.push(release);
  }

  synchronized void release() {
    while (!releases.isEmpty()) {
      releases.pop().run();
    }
  }
}
