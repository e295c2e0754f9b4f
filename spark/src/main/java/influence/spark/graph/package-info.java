/** From DataFrames to numbered arcs, in shards by their targets. */
package influence.spark.graph;
