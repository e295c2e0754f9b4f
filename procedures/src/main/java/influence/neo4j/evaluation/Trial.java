package influence.neo4j.evaluation;

import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.neo4j.call.Call;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.projection.Projection;
import influence.neo4j.store.NodeArguments;
import org.jspecify.annotations.Nullable;

/** What every call that judges a seed set starts from: its arguments resolved, and a job. */
@SuppressWarnings("ArrayRecordComponent")
record Trial(Projection graph, int[] seeds, long randomSeed, Job job) {

  static Trial start(Call call, Config config, @Nullable Object graph, @Nullable Object seeds) {
    Projection projection = call.graph(graph, config);
    int[] ordinals =
        new NodeArguments(projection.nodes(), call.caller().transaction())
            .ordinals("`seeds`", seeds);
    return new Trial(
        projection, ordinals, config.get(CommonKeys.RANDOM_SEED), call.start(config).job());
  }

  Model model() {
    return graph.model();
  }
}
