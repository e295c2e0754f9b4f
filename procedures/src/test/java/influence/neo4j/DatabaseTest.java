package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.core.runtime.InfluenceException;
import influence.neo4j.server.DatabaseState;
import influence.neo4j.server.InfluenceSettings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.gds.beta.generator.GraphGenerateProc;
import org.neo4j.gds.catalog.GraphDropProc;
import org.neo4j.gds.catalog.GraphFilterProc;
import org.neo4j.gds.catalog.GraphListProc;
import org.neo4j.gds.catalog.GraphProjectProc;
import org.neo4j.gds.catalog.GraphStreamNodePropertiesProc;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.internal.id.IdController;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.internal.event.GlobalTransactionEventListeners;
import org.neo4j.logging.NullLog;

/**
 * Tests on one shared Neo4j. Each starts with an empty database, and must leak no memory or job.
 */
abstract class DatabaseTest {
  static final long MEMORY_LIMIT = 256L << 20;
  static final Neo4j NEO4J =
      withPlugin()
          .withProcedure(GraphProjectProc.class)
          .withProcedure(GraphDropProc.class)
          .withProcedure(GraphFilterProc.class)
          .withProcedure(GraphListProc.class)
          .withProcedure(GraphGenerateProc.class)
          .withProcedure(GraphStreamNodePropertiesProc.class)
          .withConfig(InfluenceSettings.MEMORY_LIMIT, MEMORY_LIMIT)
          .withConfig(GraphDatabaseSettings.auth_enabled, true)
          .build();
  static final GraphDatabaseService DB = NEO4J.defaultDatabaseService();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(NEO4J::close));
  }

  static Neo4jBuilder withPlugin() {
    Neo4jBuilder builder = Harness.builder().withConfig(InfluenceSettings.WARM_UP, false);
    for (Class<?> type :
        List.of(
            GraphProcedures.class,
            SkimProcedures.class,
            DssaProcedures.class,
            ImmProcedures.class,
            PmcProcedures.class,
            OperationsProcedures.class,
            OracleProcedures.class,
            OracleFunctions.class,
            SketchFunctions.class,
            EvaluationProcedures.class,
            LearningProcedures.class)) {
      builder = builder.withProcedure(type).withFunction(type).withAggregationFunction(type);
    }
    return builder;
  }

  @AfterEach
  void leavesNothingBehind() {
    run(
        "CALL influence.graph.list() YIELD graphName AS g CALL influence.graph.drop(g) YIELD nodeCount RETURN 1");
    run(
        "CALL influence.oracle.list() YIELD oracleName AS o CALL influence.oracle.drop(o) YIELD type RETURN 1");
    run("MATCH (n) DETACH DELETE n");
    assertThat(state().jobs()).isEmpty();
    assertThat(reservedBytes()).isZero();
    assertThat(isListening()).isFalse();
  }

  static <T> T kernelPart(Class<T> type) {
    return ((GraphDatabaseAPI) DB).getDependencyResolver().resolveDependency(type);
  }

  /** Whether any listener makes Neo4j copy the changes of commits. */
  static boolean isListening() {
    return !kernelPart(GlobalTransactionEventListeners.class)
        .getDatabaseTransactionEventListeners(DB.databaseName())
        .isEmpty();
  }

  static DatabaseState state() {
    return DatabaseState.of(DB, NullLog.getInstance());
  }

  static long reservedBytes() {
    return MEMORY_LIMIT - state().budget().free();
  }

  static List<Map<String, Object>> run(String cypher) {
    return run(cypher, Map.of());
  }

  static List<Map<String, Object>> run(String cypher, Map<String, Object> parameters) {
    return DB.executeTransactionally(cypher, parameters, rows -> rows.stream().toList());
  }

  static Map<String, Object> row(String cypher) {
    List<Map<String, Object>> rows = run(cypher);
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  /** The values of a query's only column. */
  static List<Object> column(String cypher) {
    return run(cypher).stream().map(row -> row.values().iterator().next()).toList();
  }

  static Object value(String cypher) {
    return row(cypher).values().iterator().next();
  }

  static double number(String cypher) {
    return ((Number) value(cypher)).doubleValue();
  }

  /** Asserts that the query fails with one of our own errors. */
  static AbstractThrowableAssert<?, ?> assertRefused(String cypher) {
    return assertThatThrownBy(() -> run(cypher)).rootCause().isInstanceOf(InfluenceException.class);
  }

  /** Stars whose hubs a, b and c have 5, 3 and 1 leaves. With probability 1 nothing is random. */
  static void createStars() {
    run(
        """
        UNWIND [['c', 1], ['a', 5], ['b', 3]] AS star
        CREATE (hub:User {name: star[0]})
        WITH hub, star UNWIND range(1, star[1]) AS leaf
        CREATE (hub)-[:KNOWS]->(:User {name: star[0] + leaf})
        """);
  }

  static void projectStars() {
    createStars();
    run("CALL influence.graph.project('g', 'User', 'KNOWS', {probability: 1})");
  }

  /** The names of the seeds that these arguments of influence.skim give. */
  static List<Object> seeds(String arguments) {
    return column("CALL influence.skim(" + arguments + ") YIELD node RETURN node.name");
  }

  static void createUntilReused(Object id) {
    IdController ids = kernelPart(IdController.class);
    boolean reused = false;
    for (int round = 0; round < 100 && !reused; round++) {
      ids.maintenance();
      reused =
          column("UNWIND range(1, 500) AS i CREATE (n:User {name: 'newcomer'}) RETURN id(n)")
              .contains(id);
    }
    assertThat(reused).as("Neo4j reused the id").isTrue();
  }

  static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }
}
