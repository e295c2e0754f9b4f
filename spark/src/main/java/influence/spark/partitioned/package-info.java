/** The route on which no JVM holds all the arcs or all the samples. */
package influence.spark.partitioned;
