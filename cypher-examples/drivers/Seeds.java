import java.util.List;
import java.util.Map;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;

/** Chooses seeds of the projection 'demo', and judges them by name. Takes the Bolt address. */
public class Seeds {
  private static final String CHOOSE =
      """
      CALL influence.skim('demo', {seedSetSize: $count}) YIELD node
      RETURN node.name AS name""";

  // A bare integer would mean id(n), so nodes are found by our own key first.
  private static final String JUDGE =
      """
      MATCH (user:User) WHERE user.name IN $names
      WITH collect(user) AS seeds
      CALL influence.simulate('demo', seeds) YIELD spread, percentiles
      RETURN size(seeds) AS found, spread, percentiles.p5 AS low""";

  public static void main(String[] arguments) {
    String password = System.getenv("NEO4J_PASSWORD");
    AuthToken login = password == null ? AuthTokens.none() : AuthTokens.basic("neo4j", password);
    try (Driver driver = GraphDatabase.driver(arguments[0], login)) {
      List<String> names =
          query(driver, CHOOSE, Map.of("count", 3)).stream()
              .map(row -> row.get("name").asString())
              .toList();
      System.out.println("Seeds: " + String.join(", ", names));

      Record row = query(driver, JUDGE, Map.of("names", names)).get(0);
      System.out.printf(
          "%s seeds reach %s on average, and %s on a bad day.%n",
          row.get("found").asInt(),
          Math.round(row.get("spread").asDouble()),
          Math.round(row.get("low").asDouble()));
    }
  }

  private static List<Record> query(Driver driver, String cypher, Map<String, Object> parameters) {
    return driver.executableQuery(cypher).withParameters(parameters).execute().records();
  }
}
