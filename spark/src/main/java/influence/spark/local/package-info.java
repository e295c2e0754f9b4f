/** The route on which each executor holds the graph, and they share the sampling. */
package influence.spark.local;
