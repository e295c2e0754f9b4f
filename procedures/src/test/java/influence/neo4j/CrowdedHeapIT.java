package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.cli.server.BulkImport;
import influence.cli.server.Neo4jHome;
import influence.cli.server.PluginJar;
import influence.fixtures.graph.Generators;
import influence.fixtures.neo4j.ServerProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;

/** A 512 MiB server whose transactions and plugin both want the heap, at the largest limit. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class CrowdedHeapIT {
  private static final String FILL =
      "UNWIND range(1, 1000) AS i CALL influence.graph.project('p' + i, 'User', 'KNOWS', {model: 'LT', aggregation: 'COUNT'}) YIELD nodeCount RETURN count(*)";
  private static final String DROP_ALL =
      "CALL influence.graph.list() YIELD graphName AS p CALL influence.graph.drop(p) YIELD nodeCount RETURN 1";

  /** Holds 12 KiB a node until its transaction ends. */
  private static final String LARGE_WRITE =
      "UNWIND range(1, $nodes) AS i CREATE (:Document {embedding: [x IN range(1, 1536) | toFloat(x + i)]})";

  @TempDir static Path folder;
  private static ServerProcess server;
  private static Driver driver;

  @BeforeAll
  static void start() {
    Neo4jHome home = new Neo4jHome(folder).plugin(PluginJar.locate());
    // Arrays of 8 bytes a node are just over half of a G1 region, where the most is wasted.
    BulkImport.into(home, Generators.powerLaw(67_000, 140_000, 1), "User", "KNOWS");
    home.set("server.memory.pagecache.size", "128m").set("server.memory.influence.limit", "512m");
    server =
        ServerProcess.start(
            home,
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseG1GC",
            "-XX:+ExitOnOutOfMemoryError");
    driver = GraphDatabase.driver(home.boltUri());
    run("CREATE (:Few)");
  }

  @AfterAll
  static void stop() {
    driver.close();
    server.kill();
  }

  @AfterEach
  void theServerLives() {
    assertThat(server.isAlive()).as(server::output).isTrue();
    run(DROP_ALL);
  }

  @Test
  void aTransactionThatComesSecondIsRefused() {
    assertThatThrownBy(() -> run(FILL)).hasMessageContaining("server.memory.influence.limit");
    assertThatThrownBy(() -> whileHolding(20_000, () -> {}))
        .hasMessageContaining("dbms.memory.transaction.total.max");
    run(DROP_ALL);
    whileHolding(20_000, () -> {});
  }

  @Test
  void aFullBudgetLocksNobodyOut() {
    try (Session session = driver.session();
        var open = session.beginTransaction()) {
      open.run("MATCH (n) RETURN count(n)").consume();
      assertThatThrownBy(() -> run(FILL))
          .hasMessageContaining("Projections, oracles and jobs hold")
          .hasMessageNotContaining("Running transactions hold the rest");
      // What is left goes to projections that are too small to leave a gap.
      assertThatThrownBy(
              () ->
                  run(
                      "UNWIND range(1, 100000) AS i CALL influence.graph.project('tiny' + i, 'Few', '*', {logProgress: false, jobId: reduce(s = 'x', j IN range(1, 17) | s + s)}) YIELD nodeCount RETURN count(*)"))
          .hasMessageContaining("Not enough memory for");
      run("RETURN 1");
      run("CALL influence.graph.drop('p1')");
    }
  }

  @Test
  void aProjectionThatComesSecondIsRefused() {
    whileHolding(
        20_000,
        () ->
            assertThatThrownBy(() -> run(FILL))
                .hasMessageContaining("Running transactions hold the rest"));
  }

  @Test
  void allAtOnceTheyGetRefusalsAndNothingWorse() {
    List<Runnable> clients =
        List.of(
            () -> {
              try {
                run(FILL);
              } finally {
                run(DROP_ALL);
              }
            },
            () -> run("CALL influence.pmc.stats({}, {seedSetSize: 5, instances: 150})"),
            () -> run("CALL influence.dssa.stats({}, {seedSetSize: 50})"),
            () -> whileHolding(15_000, () -> {}),
            () -> whileHolding(15_000, () -> {}));
    List<String> refusals = new CopyOnWriteArrayList<>();
    clients.stream()
        .map(
            client ->
                CompletableFuture.runAsync(
                    () -> repeat(client, refusals), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(refusals)
        .isNotEmpty()
        .allMatch(
            message ->
                message.contains("Not enough memory for")
                    || message.contains("dbms.memory.transaction.total.max"));
  }

  private static void repeat(Runnable client, List<String> refusals) {
    for (int round = 0; round < 2; round++) {
      try {
        client.run();
      } catch (Neo4jException refusal) {
        refusals.add(refusal.getMessage());
      }
    }
  }

  private static void whileHolding(int nodes, Runnable meanwhile) {
    try (Session session = driver.session();
        var open = session.beginTransaction()) {
      open.run(LARGE_WRITE, Map.of("nodes", nodes)).consume();
      meanwhile.run();
    }
  }

  private static void run(String cypher) {
    try (Session session = driver.session()) {
      session.run(cypher).list();
    }
  }
}
