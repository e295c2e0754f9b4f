/**
 * Seeds and sketches on Apache Spark. Start at {@link influence.spark.SparkGraph}. The packages
 * below serve this one, and may change.
 */
package influence.spark;
