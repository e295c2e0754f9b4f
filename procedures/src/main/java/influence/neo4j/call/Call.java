package influence.neo4j.call;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.neo4j.catalog.Catalog;
import influence.neo4j.catalog.ReferenceCounted;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.KeyGroup;
import influence.neo4j.config.ProjectionKeys;
import influence.neo4j.oracle.BuiltOracle;
import influence.neo4j.projection.LearnedProjection;
import influence.neo4j.projection.Origin;
import influence.neo4j.projection.Projection;
import influence.neo4j.server.Caller;
import influence.neo4j.server.RunningJob;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * One call of a procedure, and all that it holds. It lets go when the call fails, or when Neo4j
 * closes its rows: at their end, at a {@code LIMIT}, or with the transaction. See also {@link
 * LazyRows}.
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
      Stream<R> rows = LazyRows.of(call, body.apply(call));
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
      return Stream.of(body.apply(call));
    } finally {
      call.release();
    }
  }

  /** A call that its maker must {@link #release}. */
  static Call open(Caller caller, String name) {
    return new Call(caller, name);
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
    return graph(
        graph, callConfig, (origin, job) -> hold(origin.read(caller.store(), caller.gds(), job)));
  }

  /** The same, for a call whose result outlasts its transaction. */
  public Projection graphToKeep(@Nullable Object graph, Config callConfig) {
    return graph(graph, callConfig, this::projectToKeep);
  }

  private Projection graph(
      @Nullable Object graph, Config callConfig, BiFunction<Origin, Job, Projection> project) {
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
        return project.apply(new Origin(config, false), running.job());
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
      return holdEntry(caller.graphs(), graphName).value();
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

  /** Makes a projection that hears of later commits, for a catalog to take hold of. */
  public Projection projectToKeep(Origin origin, Job job) {
    return keepable(hold(origin.read(caller.watchedStore(), caller.gds(), job)), job);
  }

  /** Reads a source again, and learns again if its projection was learned. */
  public Projection refresh(Origin origin, ProjectedNodes oldNodes, Job job) {
    Projection base = projectToKeep(origin, job);
    Config log = origin.log();
    if (log == null) {
      return base;
    }
    ProjectedNodes oldItems = oldNodes.items();
    return learn(
            base,
            log,
            oldItems == null ? null : oldItems.survivors(caller.watchedStore(), job),
            job)
        .projection();
  }

  /**
   * Learns a projection for a catalog to take hold of. It takes over the duty to close {@code
   * items}.
   */
  public LearnedProjection learn(
      Projection base, Config keys, @Nullable ProjectedNodes items, Job job) {
    if (items != null) {
      hold(items).requireCommitted(caller.store(), job);
    }
    LearnedProjection learned = LearnedProjection.of(base, keys, items, caller.watchedStore(), job);
    hold(learned.projection());
    job.check();
    return learned;
  }

  /** A name's entry, whose value stays whole until this call ends. */
  public <T extends ReferenceCounted> Catalog.Entry<T> holdEntry(
      Catalog<T>.Names names, String entryName) {
    Catalog.Entry<T> entry = names.acquire(entryName);
    hold(entry.value());
    return entry;
  }

  /** Returns a new projection, unless it holds uncommitted nodes or its job has been cancelled. */
  Projection keepable(Projection graph, Job job) {
    graph.nodes().requireCommitted(caller.store(), job);
    job.check();
    return graph;
  }

  /** The named oracle, which a drop then leaves in memory until this call ends. */
  public BuiltOracle oracle(String oracleName) {
    return holdEntry(caller.oracles(), oracleName).value();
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
  public <T extends ReferenceCounted> T hold(T value) {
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
