package influence.spark.graph;

import java.io.Serializable;
import java.math.BigInteger;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;

/**
 * Where each node lies. A shard holds a range of <i>positions</i>. The positions are the nodes'
 * ordinals, shuffled unless the step is 1, so that the hubs of a sorted file do not fall in one
 * shard. They do not depend on the number of shards, and so no answer does.
 */
public record Placement(int nodeCount, int shards, long step, long inverse)
    implements Serializable {
  private static final double GOLDEN = 0.6180339887;

  public static Placement inOrder(int nodeCount, int shards) {
    return new Placement(nodeCount, shards, 1, 1);
  }

  public static Placement shuffled(int nodeCount, int shards) {
    BigInteger modulus = BigInteger.valueOf(Math.max(1, nodeCount));
    BigInteger step = BigInteger.valueOf(1 + (long) (GOLDEN * nodeCount));
    while (!step.gcd(modulus).equals(BigInteger.ONE)) {
      step = step.add(BigInteger.ONE);
    }
    return new Placement(nodeCount, shards, step.longValue(), step.modInverse(modulus).longValue());
  }

  public int position(int ordinal) {
    return (int) (ordinal * step % nodeCount);
  }

  public int ordinal(int position) {
    return (int) (position * inverse % nodeCount);
  }

  public int shardOf(int position) {
    return position / width();
  }

  /** The first position of a shard; the node count for one past the last. */
  public int first(int shard) {
    return (int) Math.min(nodeCount, (long) shard * width());
  }

  /** Partition i is shard i. */
  public Partitioner partitioner() {
    return new HashPartitioner(shards);
  }

  private int width() {
    return Math.max(0, nodeCount - 1) / shards + 1;
  }
}
