package influence.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.cli.server.Neo4jHome;
import influence.cli.server.PluginJar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/** Over Bolt to a database without the plugin; then the plugin answers from what was written. */
class RoundTripIT {
  private static final String PASSWORD = "a long password";

  @TempDir Path home;
  private final int port = Neo4jHome.freePort();
  private final String uri = "bolt://127.0.0.1:" + port;

  @Test
  void seedsAndSketchesComeBack() throws IOException, InterruptedException {
    try (Neo4jProcess unused = new Neo4jProcess(home, port, null)) {
      try (Driver first = GraphDatabase.driver(uri, AuthTokens.basic("neo4j", "neo4j"));
          Session system = first.session(SessionConfig.forDatabase("system"))) {
        system
            .run(
                "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password",
                Map.of("password", PASSWORD))
            .consume();
      }
      query("CREATE CONSTRAINT FOR (n:`Our user`) REQUIRE n.influenceRank IS UNIQUE");
      query(
          """
    UNWIND [['a', 40], ['b', 10]] AS star CREATE (hub:`Our user` {name: star[0], team: 1})
    FOREACH (i IN range(1, star[1]) | CREATE (:`Our user` {name: star[0] + i, team: 1})-[:FOLLOWS]->(hub))""");
      query(
          "CREATE (:`Our user` {name: 'former', team: 2, influenceRank: 1, influenceGain: 9.0}), (:Product {name: 'a', influenceRank: 7})");

      assertThat(write("wrong", "name").err()).contains("unauthorized").doesNotContain("wrong");
      assertThat(write(PASSWORD, "team").err()).contains("has the value \"1\" on several nodes");
      query("MATCH (n {name: 'b1'}) SET n.influenceSketch = 'mine'");
      assertThat(write(PASSWORD, "name").err())
          .contains("\"b1\" holds another kind of value in influenceSketch");
      assertThat(ranks()).containsExactly("a7", "former1");
      query("MATCH (n {name: 'b1'}) REMOVE n.influenceSketch");

      for (String route : List.of("local", "partitioned")) {
        TestSpark.Run run = write(PASSWORD, "name", "--route", route);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(ranks()).containsExactly("a1", "a7", "b2");
        assertThat(query("MATCH (n) RETURN [count(n.influenceGain), count(n.influenceSketch)]"))
            .containsExactly(List.of(2L, 53L));
        assertThat(query("MATCH (n) RETURN n.influenceSketch LIMIT 1").get(0))
            .isInstanceOf(byte[].class);
      }
      SparkHome spark = SparkHome.SPARK_3_5_SCALA_2_13;
      if (spark.isAvailable()) {
        query("MATCH (n:`Our user`) REMOVE n.influenceRank, n.influenceGain, n.influenceSketch");
        Process job =
            spark.submit(home, "local[2]", Map.of("NEO4J_PASSWORD", PASSWORD), flags("name"));
        String said = new String(job.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(job.waitFor()).as(said).isZero();
        assertThat(ranks()).containsExactly("a1", "a7", "b2");
      }
    }
    try (Neo4jProcess unused = new Neo4jProcess(home, port, PluginJar.locate())) {
      // The sketches hold about 1,000 samples, of which 800 lie in a's. Five standard errors are
      // under 2.
      assertThat(
              (double)
                  query(
                          "MATCH (n:`Our user` {name: 'a'}) RETURN influence.sketch.spread(n.influenceSketch)")
                      .get(0))
          .isCloseTo(21, within(2.0));
    }
  }

  private TestSpark.Run write(String password, String key, String... more) {
    return TestSpark.run(
        Map.of("NEO4J_PASSWORD", password),
        Stream.concat(flags(key).stream(), Stream.of(more)).toArray(String[]::new));
  }

  private List<String> flags(String key) {
    return List.of(
        "--neo4j",
        uri,
        "--labels",
        "Our user",
        "--types",
        "FOLLOWS",
        "--reverse",
        "--probability",
        "0.5",
        "--seeds",
        "2",
        "--write",
        "--sketches",
        "--key",
        key);
  }

  private List<Object> ranks() {
    return query(
        "MATCH (n WHERE n.influenceRank IS NOT NULL) RETURN n.name + n.influenceRank AS seed ORDER BY seed");
  }

  private List<Object> query(String cypher) {
    try (Driver driver = GraphDatabase.driver(uri, AuthTokens.basic("neo4j", PASSWORD));
        Session session = driver.session()) {
      return session.run(cypher).list(row -> row.get(0).asObject());
    }
  }
}
