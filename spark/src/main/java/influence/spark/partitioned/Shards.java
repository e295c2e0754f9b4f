package influence.spark.partitioned;

import influence.spark.graph.Placement;
import org.apache.spark.api.java.JavaRDD;

/**
 * A graph as the executors hold it.
 *
 * @param room the pairs that a shard may hold during a walk; 0 to go by its heap
 */
record Shards(JavaRDD<Shard> arcs, JavaRDD<Shard.Nodes> nodes, Placement placement, long room) {}
