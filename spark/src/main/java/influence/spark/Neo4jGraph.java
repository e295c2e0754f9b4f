package influence.spark;

import static org.apache.spark.sql.functions.col;

import influence.core.runtime.InfluenceException;
import influence.spark.graph.Ids;
import influence.spark.neo4j.Connector;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Some labels and types of a Neo4j database, read and written through the Neo4j connector. The
 * database needs no plugin. A write is not atomic, and running it again repairs it.
 */
public final class Neo4jGraph {
  private static final String RANK = "influenceRank";
  private static final String GAIN = "influenceGain";
  private static final String SKETCH = "influenceSketch";

  private final Connector connector;
  private final String labels;
  private final String types;
  private final @Nullable String key;
  private final String idType;

  /**
   * Checks that the database knows the names, and that the key is unique.
   *
   * @param options those of the connector, such as {@code url} and {@code
   *     authentication.basic.password}
   * @param labels a node needs any one; none stands for all nodes
   * @param types none stands for all relationships
   * @param key a property that gives each node an id of its own; null for element ids, which cannot
   *     be written to
   */
  public Neo4jGraph(
      SparkSession session,
      Map<String, String> options,
      List<String> labels,
      List<String> types,
      @Nullable String key) {
    if (key != null && List.of(RANK, GAIN, SKETCH).contains(key)) {
      throw new InfluenceException(
          "The key " + key + " is a property that a write changes. Choose another.");
    }
    connector = new Connector(session, options);
    this.labels = anyOf(labels, "label", "CALL db.labels() YIELD label RETURN label AS text");
    this.types =
        anyOf(
            types,
            "relationship type",
            "CALL db.relationshipTypes() YIELD relationshipType RETURN relationshipType AS text");
    this.key = key;
    idType = key == null ? "string" : requireUnique(key);
  }

  /** The columns {@code source} and {@code target}. */
  public Dataset<Row> edges() {
    return connector.read(matchEdges(), "source %1$s, target %1$s".formatted(idType));
  }

  /** The same, with a property of the relationships as {@code weight}. */
  public Dataset<Row> edges(String weightProperty) {
    return connector.read(
        matchEdges() + ", toFloatOrNull(r." + Connector.quote(weightProperty) + ") AS weight",
        "source %1$s, target %1$s, weight double".formatted(idType));
  }

  /** The column {@code id}. */
  public Dataset<Row> nodes() {
    return connector.read(matchNodes() + " RETURN " + idOf("n") + " AS id", "id " + idType);
  }

  /** The same, with a property of the nodes as {@code worth}. */
  public Dataset<Row> nodes(String worthProperty) {
    return connector.read(
        matchNodes()
            + " RETURN "
            + idOf("n")
            + " AS id, toFloatOrNull(n."
            + Connector.quote(worthProperty)
            + ") AS worth",
        "id " + idType + ", worth double");
  }

  /** Refuses now what {@link #writeSeeds} and, if asked, {@link #writeSketches} would. */
  public void requireWritable(boolean sketches) {
    if (key == null) {
      throw new InfluenceException(
          "Writing needs a key: a property that is unique among the nodes. Neo4j reuses its own ids, so those could reach other nodes.");
    }
    requireUnique(key);
    requireFree(
        RANK,
        "n.%1$s IS :: INTEGER OR (n.%1$s IS :: FLOAT AND n.%2$s IS NOT NULL)"
            .formatted(RANK, GAIN));
    requireFree(
        GAIN,
        "n.%2$s IS :: FLOAT OR (n.%2$s IS :: INTEGER AND n.%1$s IS NOT NULL)"
            .formatted(RANK, GAIN));
    if (sketches) {
      requireFree(
          SKETCH,
          "n.%1$s IS :: LIST<INTEGER> OR n.%1$s IS :: LIST<FLOAT> OR (n.%1$s IS :: STRING AND left(toStringOrNull(n.%1$s), 5) CONTAINS 'SVNL')"
              .formatted(SKETCH));
    }
  }

  /**
   * Sets {@code influenceRank} and {@code influenceGain} from a table of seeds. Nodes that hold a
   * rank and are no longer seeds lose both.
   */
  public void writeSeeds(Dataset<Row> seeds) {
    requireWritable(false);
    // Whatever computes the seeds must not fail after the old ones are gone.
    Dataset<Row> wanted =
        located(
            seeds.select(
                ids(seeds, "the seeds"),
                col("rank").cast(DataTypes.LongType),
                col("marginalGain").cast(DataTypes.DoubleType)));
    Dataset<Row> rows =
        seeds.sparkSession().createDataFrame(wanted.collectAsList(), wanted.schema()).coalesce(1);
    // Clearing comes first, so that two seeds can swap ranks under a uniqueness constraint.
    connector.write(
        matchNodes() + " WHERE n.%1$s IS NOT NULL REMOVE n.%1$s, n.%2$s".formatted(RANK, GAIN));
    connector.write(
        rows,
        matchByKey() + " SET n.%s = event.rank, n.%s = event.marginalGain".formatted(RANK, GAIN));
  }

  /** Sets {@code influenceSketch} from a table of sketches. */
  public void writeSketches(Dataset<Row> sketches) {
    requireWritable(true);
    connector.write(
        located(sketches.select(ids(sketches, "the sketches"), col("sketch"))),
        matchByKey() + " SET n." + SKETCH + " = event.sketch");
  }

  private Column ids(Dataset<Row> table, String what) {
    return Ids.of(table, "node", DataType.fromDDL(idType), what).as("node");
  }

  private String matchNodes() {
    return "MATCH (n" + labels + ")";
  }

  /** Adds each key's element id as it is now, so that a write needs no index. */
  private Dataset<Row> located(Dataset<Row> rows) {
    return rows.join(
        connector.read(
            matchNodes() + " RETURN " + idOf("n") + " AS node, elementId(n) AS element",
            "node " + idType + ", element string"),
        "node");
  }

  /** The key decides: a node that has taken over the element id since does not match. */
  private String matchByKey() {
    return matchNodes() + " WHERE elementId(n) = event.element AND " + idOf("n") + " = event.node";
  }

  private String matchEdges() {
    return "MATCH (a"
        + labels
        + ")-[r"
        + types
        + "]->(b"
        + labels
        + ") RETURN "
        + idOf("a")
        + " AS source, "
        + idOf("b")
        + " AS target";
  }

  private String idOf(String node) {
    return key == null ? "elementId(" + node + ")" : node + "." + Connector.quote(key);
  }

  private String anyOf(List<String> names, String noun, String listing) {
    if (names.isEmpty()) {
      return "";
    }
    List<String> known = connector.readTexts(listing);
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InfluenceException(
            "The database has no " + noun + " " + Ids.show(name) + ". Check its spelling.");
      }
    }
    return names.stream().map(Connector::quote).collect(Collectors.joining("|", ":", ""));
  }

  /** Returns the type of its values. */
  private String requireUnique(String property) {
    String value = "n." + Connector.quote(property);
    Row counts =
        connector
            .read(
                matchNodes()
                    + " RETURN count(n) AS nodes, count(DISTINCT %1$s) AS keys, count(CASE WHEN %1$s IS :: STRING NOT NULL THEN 1 END) AS texts, count(CASE WHEN %1$s IS :: INTEGER NOT NULL THEN 1 END) AS integers"
                        .formatted(value),
                "nodes long, keys long, texts long, integers long")
            .collectAsList()
            .get(0);
    long nodes = counts.getLong(0);
    if (counts.getLong(1) < nodes) {
      String example =
          connector
              .readTexts(
                  matchNodes()
                      + " WITH %s AS key, count(*) AS holders WHERE key IS NULL OR holders > 1 RETURN head(collect(coalesce(toStringOrNull(key), 'null'))) AS text"
                          .formatted(value))
              .get(0);
      throw new InfluenceException(
          "The key %s has only %s different values on %s nodes: see the value %s. Choose a property that each node has, and no two share."
              .formatted(Ids.show(property), counts.getLong(1), nodes, Ids.show(example)));
    }
    if (counts.getLong(2) < nodes && counts.getLong(3) < nodes) {
      throw new InfluenceException(
          "The key "
              + Ids.show(property)
              + " must hold only strings, or only integers. Choose another.");
    }
    return counts.getLong(2) == nodes ? "string" : "long";
  }

  private void requireFree(String property, String ours) {
    for (String id :
        connector.readTexts(
            matchNodes()
                + " WHERE n."
                + property
                + " IS NOT NULL AND NOT ("
                + ours
                + ") WITH collect(toString("
                + idOf("n")
                + "))[..1] AS ids UNWIND ids AS text RETURN text")) {
      throw new InfluenceException(
          "The node %s holds another kind of value in %s, which a write would destroy. Move it to another property."
              .formatted(Ids.show(id), property));
    }
  }
}
