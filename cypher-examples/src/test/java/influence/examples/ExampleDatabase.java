package influence.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.examples.Script.Statement;
import influence.fixtures.neo4j.EmbeddedNeo4j;
import influence.fixtures.neo4j.Neo4jHome;
import influence.fixtures.neo4j.PluginJar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Neo4j with the packaged plugin, in which each script finds the example network and no more. */
final class ExampleDatabase implements AutoCloseable {
  static final Path RECIPES = Path.of("recipes");
  static final Path NETWORK = RECIPES.resolve("example-network.cypher");

  private final EmbeddedNeo4j neo4j;

  ExampleDatabase(Path folder) {
    neo4j = EmbeddedNeo4j.start(new Neo4jHome(folder).plugin(PluginJar.locate()));
  }

  /** Runs a script from a fresh start, and gives the rows of each statement that has a RETURN. */
  List<List<Map<String, Object>>> run(Path script) {
    neo4j.query(
        "CALL influence.graph.list() YIELD graphName AS name"
            + " CALL influence.graph.drop(name) YIELD graphName RETURN graphName");
    neo4j.query(
        "CALL influence.oracle.list() YIELD oracleName AS name"
            + " CALL influence.oracle.drop(name) YIELD oracleName RETURN oracleName");
    neo4j.query("MATCH (n) DETACH DELETE n");
    execute(NETWORK);
    return execute(script);
  }

  List<Map<String, Object>> query(String cypher, Map<String, Object> parameters) {
    return neo4j.query(cypher, parameters);
  }

  /** The simulated spread, to within 1 %, of the users whose name or country is listed. */
  double simulate(Map<String, Object> projectionKeys, List<?> namesOrCountries) {
    Map<String, Object> graph = new HashMap<>(projectionKeys);
    graph.putAll(
        Map.of("nodeLabels", "User", "relationshipTypes", "FOLLOWS", "orientation", "REVERSE"));
    String cypher =
        """
      MATCH (user:User) WHERE user.name IN $who OR user.country IN $who
      WITH collect(user) AS seeds
      CALL influence.simulate($graph, seeds) YIELD spread RETURN spread
      """;
    return (double)
        neo4j.query(cypher, Map.of("graph", graph, "who", namesOrCountries)).get(0).get("spread");
  }

  /** Runs a script on the data as it stands. */
  List<List<Map<String, Object>>> execute(Path script) {
    List<List<Map<String, Object>>> answers = new ArrayList<>();
    for (Statement statement : Script.read(script)) {
      String place = script + ":\n" + statement.text();
      if (statement.expectedError().isPresent()) {
        assertThatThrownBy(() -> neo4j.query(statement.text()), "%s", place)
            .hasMessageContaining(statement.expectedError().get());
        continue;
      }
      List<Map<String, Object>> rows;
      try {
        rows = neo4j.query(statement.text());
      } catch (RuntimeException e) {
        throw new AssertionError(place + "\n" + e.getMessage(), e);
      }
      if (statement.returnsRows()) {
        assertThat(rows).as("%s", place).isNotEmpty();
        answers.add(rows);
      }
    }
    return answers;
  }

  @Override
  public void close() {
    neo4j.close();
  }
}
