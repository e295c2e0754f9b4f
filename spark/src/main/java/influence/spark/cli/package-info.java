/** What {@code spark/demo} and {@code spark-submit} run. */
package influence.spark.cli;
