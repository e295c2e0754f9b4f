package influence.spark.cli;

import influence.core.runtime.InfluenceException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Opens the job's Spark session. */
final class Sessions {
  private static final String LOOPBACK = "127.0.0.1";

  private Sessions() {}

  /** On this machine alone, Spark listens on loopback and has no web pages. */
  static SparkSession open(@Nullable String master) {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "influence");
    settings.setMaster(master != null ? master : settings.get("spark.master", "local[*]"));
    if (settings.get("spark.master").matches("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      settings
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing(
              "spark.sql.shuffle.partitions",
              Integer.toString(4 * Runtime.getRuntime().availableProcessors()));
    }
    if (!settings.get("spark.master").matches("local(\\[.*)?")) {
      settings.setIfMissing(
          "spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkDemo.class)));
    }
    if (settings.contains("spark.remote")
        || "connect".equalsIgnoreCase(settings.get("spark.api.mode", ""))) {
      throw new InfluenceException(
          "This job needs Spark's RDDs, which Spark Connect lacks. Submit it to a classic cluster.");
    }
    return SparkSession.builder().config(settings).getOrCreate();
  }
}
