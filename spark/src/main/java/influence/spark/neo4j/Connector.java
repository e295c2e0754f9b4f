package influence.spark.neo4j;

import influence.core.runtime.InfluenceException;
import influence.spark.graph.Ids;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;

/**
 * Runs Cypher through the official connector, which takes no parameters. Values go as rows, and
 * names through {@link #quote}.
 */
public final class Connector {
  private static final String FORMAT = "org.neo4j.spark.DataSource";

  private final SparkSession session;
  private final Map<String, String> options;

  /**
   * {@code options} are the connector's own, which Spark keeps out of its logs where they name a
   * password.
   */
  public Connector(SparkSession session, Map<String, String> options) {
    this.session = session;
    this.options = Map.copyOf(options);
  }

  /** In one partition, and so in one transaction. */
  public Dataset<Row> read(String query, String schema) {
    return session
        .read()
        .format(FORMAT)
        .options(options)
        .option("query", query)
        .schema(schema)
        .load();
  }

  public List<String> readTexts(String query) {
    return read(query, "text string").as(Encoders.STRING()).collectAsList();
  }

  /** Runs the query for each row, which it knows as {@code event}. */
  public void write(Dataset<Row> rows, String query) {
    rows.write()
        .format(FORMAT)
        .options(options)
        .option("query", query)
        .mode(SaveMode.Overwrite)
        .save();
  }

  public void write(String query) {
    write(session.range(0, 1, 1, 1).toDF(), query);
  }

  /** A label, type or key in backticks. One that could end them is refused. */
  public static String quote(String name) {
    if (name.isEmpty()
        || name.chars().anyMatch(c -> c == '`' || c == '\\' || Character.isISOControl(c))) {
      throw new InfluenceException(
          "The name "
              + Ids.show(name)
              + " is empty, or holds a backtick, a backslash or a control character. Rename it in the database.");
    }
    return '`' + name + '`';
  }
}
