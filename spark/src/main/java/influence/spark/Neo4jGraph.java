package influence.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;

import influence.core.runtime.InfluenceException;
import influence.spark.graph.Ids;
import influence.spark.neo4j.Connector;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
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
    return spread(connector.read(matchEdges(), "source %1$s, target %1$s".formatted(idType)));
  }

  /** The same, with a property of the relationships as {@code weight}. */
  public Dataset<Row> edges(String weightProperty) {
    return spread(
        connector.read(
            matchEdges() + ", toFloatOrNull(r." + Connector.quote(weightProperty) + ") AS weight",
            "source %1$s, target %1$s, weight double".formatted(idType)));
  }

  /** The column {@code id}. */
  public Dataset<Row> nodes() {
    return spread(connector.read(matchNodes() + " RETURN " + idOf("n") + " AS id", "id " + idType));
  }

  /** The same, with a property of the nodes as {@code worth}. */
  public Dataset<Row> nodes(String worthProperty) {
    return spread(
        connector.read(
            matchNodes()
                + " RETURN "
                + idOf("n")
                + " AS id, toFloatOrNull(n."
                + Connector.quote(worthProperty)
                + ") AS worth",
            "id " + idType + ", worth double"));
  }

  /** Refuses now what {@link #writeSeeds} and, if asked, {@link #writeSketches} would. */
  public void requireWritable(boolean sketches) {
    if (key == null) {
      throw new InfluenceException(
          "Writing needs a key: a property that is unique among the nodes. Neo4j reuses its own ids, so those could reach other nodes.");
    }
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
    Dataset<Row> wanted =
        seeds.select(
            ids(seeds, "the seeds"),
            col("rank").cast(DataTypes.LongType),
            col("marginalGain").cast(DataTypes.DoubleType));
    located(wanted, this::replaceSeeds);
  }

  private void replaceSeeds(Dataset<Row> located) {
    // Whatever computes the seeds must not fail after the old ones are gone.
    Dataset<Row> rows =
        located
            .sparkSession()
            .createDataFrame(located.collectAsList(), located.schema())
            .coalesce(1);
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
    located(
        sketches.select(ids(sketches, "the sketches"), col("sketch")),
        rows -> connector.write(rows, matchByKey() + " SET n." + SKETCH + " = event.sketch"));
  }

  /** One task reads a query's rows, but many should hold and check them. */
  private static Dataset<Row> spread(Dataset<Row> rows) {
    return rows.repartition(
        Stream.of(rows.columns()).limit(2).map(functions::col).toArray(Column[]::new));
  }

  private Column ids(Dataset<Row> table, String what) {
    return Ids.of(table, "node", DataType.fromDDL(idType), what).as("node");
  }

  private String matchNodes() {
    return "MATCH (n" + labels + ")";
  }

  /**
   * Adds each key's element id as it is now, so that a write needs no index. A key that a second
   * node has been given since is refused.
   */
  private void located(Dataset<Row> rows, Consumer<Dataset<Row>> write) {
    Dataset<Row> places =
        connector
            .read(
                matchNodes() + " RETURN " + idOf("n") + " AS node, elementId(n) AS element",
                "node " + idType + ", element string")
            .groupBy("node")
            .agg(max("element").as("element"), count("element").as("holders"))
            .persist();
    try {
      for (Row twice :
          places.filter(col("holders").gt(1).and(col("node").isNotNull())).takeAsList(1)) {
        throw repeated(twice.get(0));
      }
      write.accept(rows.join(places.drop("holders"), "node"));
    } finally {
      places.unpersist();
    }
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

  /** Returns the type of its values. Spark compares them, so Neo4j need hold none. */
  private String requireUnique(String property) {
    Dataset<Row> keys =
        connector.read(
            matchNodes()
                + " RETURN CASE WHEN %1$s IS :: STRING NOT NULL THEN 'string' WHEN %1$s IS :: INTEGER NOT NULL THEN 'long' WHEN %1$s IS NULL THEN 'none' ELSE 'other' END AS kind, toStringOrNull(%1$s) AS value"
                    .formatted(idOf("n")),
            "kind string, value string");
    List<Row> kinds =
        keys.groupBy("kind", "value")
            .count()
            .groupBy("kind")
            .agg(sum("count"), max(when(col("count").gt(1), col("value"))))
            .collectAsList();
    for (Row kind : kinds) {
      if (kind.getString(0).equals("none")) {
        throw notUnique(property, "is missing on " + kind.getLong(1) + " of the nodes");
      }
      if (!kind.isNullAt(2)) {
        throw repeated(kind.get(2));
      }
    }
    if (kinds.size() > 1 || kinds.stream().anyMatch(kind -> kind.getString(0).equals("other"))) {
      throw new InfluenceException(
          "The key "
              + Ids.show(property)
              + " must hold only strings, or only integers. Choose another.");
    }
    return kinds.isEmpty() ? "string" : kinds.get(0).getString(0);
  }

  private InfluenceException repeated(Object value) {
    return notUnique(String.valueOf(key), "has the value " + Ids.show(value) + " on several nodes");
  }

  private static InfluenceException notUnique(String property, String fault) {
    return new InfluenceException(
        "The key %s %s. Choose a property that each node has, and no two share."
            .formatted(Ids.show(property), fault));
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
