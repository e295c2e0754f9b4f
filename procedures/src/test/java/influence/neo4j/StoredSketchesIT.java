package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import influence.cli.server.EmbeddedNeo4j;
import influence.cli.server.Neo4jHome;
import influence.cli.server.PluginJar;
import influence.fixtures.graph.Generators;
import influence.fixtures.neo4j.NetworkLoader;
import influence.fixtures.neo4j.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.cli.AdminTool;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

class StoredSketchesIT {
  private static final List<String> TYPES = List.of("SKIS", "RIS", "REACHABILITY");
  private static final String QUESTIONS =
      """
      UNWIND $types AS type
      MATCH (a:User), (b:User) WHERE a.ordinal < 20 AND b.ordinal = a.ordinal + 1
      WITH type, a, b ORDER BY type, a.ordinal
      """;
  private static final String FROM_ORACLES =
      QUESTIONS
          + """
          RETURN collect([influence.spread(type, [a, b]), influence.gain(type, a, b),
                          influence.similarity(type, a, b)]) AS answers
          """;
  private static final String FROM_SKETCHES =
      QUESTIONS
          + """
          RETURN collect([influence.sketch.spread([a[type], b[type]]),
                          influence.sketch.gain(a[type], b[type]),
                          influence.sketch.similarity(a[type], b[type])]) AS answers
          """;

  @Test
  void giveTheOraclesAnswersAfterARestartAndAfterADumpAndLoad(
      @TempDir Path first, @TempDir Path second, @TempDir Path dumps) throws IOException {
    Map<String, Object> types = Map.of("types", TYPES);
    Neo4jHome home = new Neo4jHome(first).plugin(PluginJar.locate());
    Object expected;
    try (EmbeddedNeo4j neo4j = EmbeddedNeo4j.start(home)) {
      NetworkLoader.load(neo4j.database(), Generators.powerLaw(300, 1500, 1), "User", "KNOWS");
      for (String type : TYPES) {
        neo4j.query("CALL influence.oracle.build($type, {}, {type: $type})", Map.of("type", type));
        neo4j.query(
            "CALL influence.oracle.write($type, {writeProperty: $type})", Map.of("type", type));
      }
      expected = neo4j.query(FROM_ORACLES, types).get(0).get("answers");
      assertThat((List<?>) expected).hasSize(60);
    }

    try (ServerProcess server = ServerProcess.start(home, "-Xmx512m", "-XX:TieredStopAtLevel=1");
        Driver driver = GraphDatabase.driver(home.boltUri())) {
      assertThat(driver.executableQuery("CALL influence.oracle.list()").execute().records())
          .isEmpty();
      var rows = driver.executableQuery(FROM_SKETCHES).withParameters(types).execute().records();
      assertThat(rows.get(0).get("answers").asObject()).as(server::output).isEqualTo(expected);
    }

    admin(first, "database", "dump", "neo4j", "--to-path=" + dumps);
    admin(second, "database", "load", "neo4j", "--from-path=" + dumps);
    try (EmbeddedNeo4j neo4j =
        EmbeddedNeo4j.start(new Neo4jHome(second).plugin(PluginJar.locate()))) {
      assertThat(neo4j.query(FROM_SKETCHES, types).get(0)).containsEntry("answers", expected);
    }
  }

  private static void admin(Path home, String... command) throws IOException {
    Path conf = Files.createDirectories(home.resolve("conf"));
    assertThat(AdminTool.execute(new ExecutionContext(home, conf), command)).isZero();
  }
}
