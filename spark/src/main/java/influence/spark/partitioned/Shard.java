package influence.spark.partitioned;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.InArcs;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import influence.core.runtime.Rng;
import influence.spark.graph.Rules;
import influence.spark.graph.ShardArcs;
import influence.spark.graph.Tasks;
import java.io.Serializable;

/** The nodes of one partition, and the arcs into them. */
@DefaultSerializer(JavaSerializer.class)
final class Shard implements Serializable {
  private static final long serialVersionUID = 1;

  final Nodes nodes;

  /** Its lists count from the first node. */
  final InArcs in;

  /** All that ranking needs, so that it reads no arcs. */
  static final class Nodes implements Serializable {
    private static final long serialVersionUID = 1;

    final int first;

    /**
     * The part of each node's worth that samples stand for, and the rest: see {@link Model#own}.
     */
    final double[] mass;

    final double[] own;

    Nodes(int first, int size) {
      this.first = first;
      mass = new double[size];
      own = new double[size];
    }

    boolean holds(int node) {
      return node >= first && node - first < own.length;
    }

    /** How many samples of a pass start at this node. */
    long roots(int node, double rate, long key) {
      return (long) (rate * mass[node - first] + Rng.unit(Rng.key(key, -1L - node)));
    }

    int end() {
      return first + own.length;
    }
  }

  Shard(ShardArcs arcs, Rules rules) {
    try (Job job = Tasks.newJob()) {
      in = rules.inArcs(arcs.toParallelArcs(rules.weighting().columns(), job), job);
    } catch (NodeException fault) {
      throw fault.at(arcs.first + fault.node());
    }
    nodes = new Nodes(arcs.first, arcs.size);
    for (int node = 0; node < arcs.size; node++) {
      double worth = arcs.worths == null ? 1 : arcs.worths[node];
      // The last bits may depend on how the shard holds its other nodes' weights.
      double gamma = (float) in.gamma(node);
      nodes.mass[node] = worth * gamma;
      nodes.own[node] = worth * (1 - gamma);
    }
  }
}
