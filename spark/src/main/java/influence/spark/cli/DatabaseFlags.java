package influence.spark.cli;

import influence.core.runtime.InfluenceException;
import influence.spark.Neo4jGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that name a Neo4j database. Its credentials come from the environment, so that no
 * process list shows them.
 */
final class DatabaseFlags {
  @Option(
      names = "--neo4j",
      paramLabel = "URI",
      description = "Read this database, as the user NEO4J_USERNAME with NEO4J_PASSWORD.")
  private @Nullable String uri;

  @Option(
      names = "--database",
      paramLabel = "NAME",
      description = "The database (the user's default).")
  private @Nullable String name;

  @Option(
      names = "--labels",
      paramLabel = "A,B",
      split = ",",
      description = "The labels of the nodes (all).")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--types",
      paramLabel = "A,B",
      split = ",",
      description = "The types of the relationships (all).")
  private List<String> types = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "NAME",
      description = "A property that is unique among the nodes, and names them.")
  private @Nullable String key;

  @Option(
      names = "--write",
      description = "Write rank and gain back, and the sketches with --sketches.")
  boolean write;

  boolean isGiven() {
    return uri != null;
  }

  /** Before Spark starts. */
  void check() {
    if (uri == null
        && (name != null || key != null || write || !labels.isEmpty() || !types.isEmpty())) {
      throw new InfluenceException(
          "--database, --labels, --types, --key and --write need --neo4j URI.");
    }
    if (uri != null && !uri.matches("(bolt|neo4j)(\\+s|\\+ssc)?://[^@\\s]+")) {
      throw new InfluenceException(
          "--neo4j takes an address such as neo4j+s://host:7687, without credentials. Put those in NEO4J_USERNAME and NEO4J_PASSWORD.");
    }
    if (write && key == null) {
      throw new InfluenceException(
          "--write needs --key, a property that is unique among the nodes. Neo4j reuses its own ids, so those could reach other nodes.");
    }
  }

  /** Null unless a database is named. */
  @Nullable Neo4jGraph open(SparkSession session, Map<String, String> environment) {
    if (uri == null) {
      return null;
    }
    Map<String, String> options = new HashMap<>(Map.of("url", uri));
    String password = environment.get("NEO4J_PASSWORD");
    options.put("authentication.type", password == null ? "none" : "basic");
    if (password != null) {
      options.put(
          "authentication.basic.username", environment.getOrDefault("NEO4J_USERNAME", "neo4j"));
      options.put("authentication.basic.password", password);
    }
    if (name != null) {
      options.put("database", name);
    }
    return new Neo4jGraph(session, options, labels, types, key);
  }
}
