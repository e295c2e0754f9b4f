package influence.neo4j.server;

import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.runtime.Rng;
import influence.core.selection.FinishedSelection;
import influence.core.selection.skim.Skim;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.logging.Log;

/**
 * Spares the first calls after a start most of their wait for classes and the compiler. Once for a
 * JVM, and in the background, it chooses seeds on a small made-up graph, and has Cypher plan two
 * calls without running them. It reads no data, and holds at most 32 MiB.
 */
final class WarmUp {
  /**
   * Enough for the compiler to take up every hot loop. Round values that affect only time (suite
   * restart).
   */
  private static final int NODES = 1 << 14;

  private static final int ARCS = 1 << 17;
  private static final int SEEDS = 50;
  private static final int RUNS = 2;
  private static final long MEMORY = 32L << 20;

  /** The database is still starting when this begins. */
  private static final long START_MILLIS = 60_000;

  private static final List<String> PLANS =
      List.of(
          "EXPLAIN CALL influence.graph.project('warm-up', '*', '*', {concurrency: 1})",
          "EXPLAIN CALL influence.skim('warm-up', {seedSetSize: 1}) YIELD node, spread RETURN node.name, spread");

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private final GraphDatabaseService database;
  private final Log log;
  private volatile boolean stopped;

  WarmUp(GraphDatabaseService database, Log log) {
    this.database = database;
    this.log = log;
  }

  void start() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(this::run, "influence-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  void stop() {
    stopped = true;
  }

  private void run() {
    try (Job job = new Job(1, new MemoryBudget(MEMORY), this::check)) {
      for (int run = 0; run < RUNS; run++) {
        Rng rng = new Rng(run);
        job.scoped(() -> chooseSeeds(rng, job));
      }
      if (database.isAvailable(START_MILLIS)) {
        for (String plan : PLANS) {
          check();
          database.executeTransactionally(plan);
        }
      }
    } catch (RuntimeException ended) {
      // Nothing depends on it: the database may have stopped, or may not allow the procedures.
      log.debug("influence: the warm-up ended early: %s", ended);
    }
  }

  private void check() {
    if (stopped) {
      throw new CancellationException("The database has stopped.");
    }
  }

  private static FinishedSelection chooseSeeds(Rng rng, Job job) {
    ModelBuilder builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.WEIGHTED_CASCADE), job);
    for (int arc = 0; arc < ARCS; arc++) {
      builder.add(skewed(rng), skewed(rng));
    }
    Objective objective = new Objective(builder.build(NODES, null, null), Limits.of(SEEDS));
    return FinishedSelection.of(Skim.DEFAULT.select(objective, 0, job), job);
  }

  /** Low numbers are hubs, and many high ones get one arc or none. */
  private static int skewed(Rng rng) {
    return (int) (NODES * Math.pow(rng.nextDouble(), 3));
  }
}
