package influence.benchmarks.writes;

import influence.benchmarks.report.Table;
import influence.cli.server.Neo4jHome;
import influence.cli.server.PluginJar;
import influence.fixtures.neo4j.Distribution;
import influence.fixtures.neo4j.ServerProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.io.fs.FileUtils;

/**
 * What the plugin costs other people's writes. Four servers run side by side: without the jar, with
 * it idle, and with one or 200 projections held. They take each write in turn, so drift hits all
 * alike.
 */
public final class WriteCost {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int TIMED_ROUNDS = 5;

  private enum Setup {
    WITHOUT,
    IDLE,
    HELD,
    MANY
  }

  /** One query, run in so many transactions. */
  private record Write(String name, int transactions, String query) {}

  private record Cost(double seconds, double mebibytes) {}

  /** Each round leaves the database as it found it. */
  private static final List<Write> WRITES =
      List.of(
          new Write("500 small transactions", 500, "MATCH (n:Counter) SET n.count = n.count + 1"),
          new Write(
              "Create 20,000 linked pairs",
              1,
              "UNWIND range(1, 20000) AS i CREATE (:Item {n: i})-[:NEXT {n: i}]->(:Item {n: i})"),
          new Write("Set a property on them", 1, "MATCH (n:Item) SET n.n = n.n + 1"),
          new Write(
              "Link 10,000 by the projected type",
              1,
              "MATCH (a:Item)-[:NEXT]->(b) WITH a, b LIMIT 10000 CREATE (a)-[:FOLLOWS]->(b)"),
          new Write("Delete them", 1, "MATCH (n:Item) DETACH DELETE n"),
          new Write(
              "Create 5,000 nodes of 1,536 floats",
              1,
              "WITH [x IN range(1, 1536) | x / 7.0] AS floats UNWIND range(1, 5000) AS i CREATE (:Item {embedding: floats})"),
          new Write("Delete those", 1, "MATCH (n:Item) DETACH DELETE n"));

  private WriteCost() {}

  /** The optional arguments are a JDK 25 and a file with the class path of a current Neo4j. */
  public static void main(String[] arguments) throws IOException {
    Path work = Files.createDirectories(Path.of(System.getProperty("influence.work", "work")));
    Path folder = Files.createTempDirectory(work, "writes");
    Distribution distribution =
        arguments.length == 0
            ? Distribution.longTermSupport()
            : Distribution.current(
                Path.of(arguments[0]),
                Stream.of(Files.readString(Path.of(arguments[1])).split(File.pathSeparator, -1))
                    .map(Path::of)
                    .toList());
    Map<List<Object>, List<Cost>> costs = new HashMap<>();
    try (Server without = new Server(Setup.WITHOUT, distribution, folder);
        Server idle = new Server(Setup.IDLE, distribution, folder);
        Server held = new Server(Setup.HELD, distribution, folder);
        Server many = new Server(Setup.MANY, distribution, folder)) {
      List<Server> servers = new ArrayList<>(List.of(without, idle, held, many));
      for (int round = -WARM_UP_ROUNDS; round < TIMED_ROUNDS; round++) {
        Collections.rotate(servers, 1);
        for (Write write : WRITES) {
          for (Server server : servers) {
            Cost cost = server.run(write);
            if (round >= 0) {
              costs
                  .computeIfAbsent(List.of(write, server.setup), key -> new ArrayList<>())
                  .add(cost);
            }
          }
        }
      }
    } finally {
      FileUtils.deleteDirectory(folder);
    }
    Table<Write> table = new Table<>(WRITES).text("write", Write::name);
    for (Setup setup : Setup.values()) {
      table.number(
          setup + " seconds", write -> median(costs.get(List.of(write, setup)), Cost::seconds));
      table.number(
          setup + " MiB", write -> median(costs.get(List.of(write, setup)), Cost::mebibytes));
    }
    System.out.println(table);
  }

  private static double median(@Nullable List<Cost> costs, ToDoubleFunction<Cost> figure) {
    return Objects.requireNonNull(costs).stream()
        .mapToDouble(figure)
        .sorted()
        .toArray()[TIMED_ROUNDS / 2];
  }

  private static final class Server implements AutoCloseable {
    private final Setup setup;
    private final ServerProcess process;
    private final Driver driver;
    private final Session session;

    Server(Setup setup, Distribution distribution, Path folder) throws IOException {
      this.setup = setup;
      Neo4jHome home =
          new Neo4jHome(folder.resolve(setup.name()))
              .plugin(TransactionSizeProbe.pack(folder.resolve("probe.jar")))
              .set("dbms.security.procedures.unrestricted", "probe.*")
              .set("server.memory.pagecache.size", "1g");
      if (setup != Setup.WITHOUT) {
        home.plugin(PluginJar.locate());
      }
      process = ServerProcess.start(home, distribution, "-Xms1g", "-Xmx1g");
      driver = GraphDatabase.driver(home.boltUri());
      session = driver.session();
      session.run("CREATE (:Counter {count: 0}), (:User)-[:FOLLOWS]->(:User)").consume();
      if (setup == Setup.HELD || setup == Setup.MANY) {
        // No write makes it stale, so every commit is examined: the dearest case.
        session
            .run(
                "UNWIND range(1, $count) AS i CALL influence.graph.project('g' + i, 'User', 'FOLLOWS') YIELD nodeCount RETURN count(*)",
                Map.of("count", setup == Setup.HELD ? 1 : 200))
            .consume();
      }
    }

    Cost run(Write write) {
      largestTransaction();
      long start = System.nanoTime();
      for (int i = 0; i < write.transactions(); i++) {
        session.run(write.query()).consume();
      }
      return new Cost(
          (double) (System.nanoTime() - start) / 1e9, (double) largestTransaction() / (1 << 20));
    }

    private long largestTransaction() {
      return session.run("RETURN probe.largestTransaction()").single().get(0).asLong();
    }

    @Override
    public void close() {
      driver.close();
      process.kill();
    }
  }
}
