package influence.spark.local;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.runtime.Job;
import influence.spark.graph.Rules;
import influence.spark.graph.ShardArcs;
import influence.spark.graph.Tasks;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All shards, as they are broadcast. Each JVM builds the model from them once. */
@DefaultSerializer(JavaSerializer.class)
final class SharedGraph implements Serializable {
  private static final long serialVersionUID = 1;

  private final ShardArcs[] shards;
  private final Rules rules;
  private final int nodeCount;
  private transient @Nullable Model model;

  SharedGraph(List<ShardArcs> shards, Rules rules, int nodeCount) {
    this.shards = shards.toArray(ShardArcs[]::new);
    this.rules = rules;
    this.nodeCount = nodeCount;
  }

  synchronized Model model() {
    if (model == null) {
      try (Job job = Tasks.newDriverJob()) {
        ModelBuilder builder = new ModelBuilder(rules.settings(), job);
        double[] worths = shards[0].worths == null ? null : new double[nodeCount];
        double[] weight = new double[1];
        for (ShardArcs shard : shards) {
          shard.forEachArc(
              (source, target, value) -> {
                weight[0] = value;
                builder.add(source, target, weight);
              });
          if (worths != null && shard.worths != null) {
            System.arraycopy(shard.worths, 0, worths, shard.first, shard.size);
          }
        }
        model = builder.build(nodeCount, worths, null);
      }
    }
    return model;
  }
}
