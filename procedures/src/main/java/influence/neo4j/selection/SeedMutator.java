package influence.neo4j.selection;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.neo4j.config.Config;
import influence.neo4j.config.ProjectionKeys;
import influence.neo4j.config.WriteKeys;
import influence.neo4j.gds.GdsGraph;
import influence.neo4j.gds.Ranking;
import influence.neo4j.projection.Projection;
import influence.neo4j.server.Caller;
import influence.neo4j.store.ProjectedNodes;
import influence.neo4j.text.Wording;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Adds rank and gain to the GDS graph that a projection was read from. */
final class SeedMutator implements SeedStore {
  private final GdsGraph target;
  private final ProjectedNodes nodes;
  private final String gainProperty;
  private final String rankProperty;

  SeedMutator(Caller caller, Projection graph, Config config) {
    SeedStore.requireDistinct(config, WriteKeys.MUTATE_PROPERTY);
    String name =
        graph
            .config()
            .find(ProjectionKeys.GDS_GRAPH)
            .orElseThrow(
                () ->
                    new InfluenceException(
                        "The mutate mode adds properties to a GDS graph, but this projection has no `gdsGraph`. Pass {gdsGraph: 'name'} as the graph, or use the write mode."));
    this.target = caller.gds().graph(name);
    this.nodes = graph.nodes();
    this.gainProperty = config.get(WriteKeys.MUTATE_PROPERTY);
    this.rankProperty = config.get(WriteKeys.RANK_PROPERTY);
    target.requireFree(gainProperty);
    target.requireFree(rankProperty);
  }

  @Override
  public long store(ChosenSeeds seeds, Job job) {
    job.reserve(Ranking.BYTES_PER_SEED * seeds.size(), "the ranks");
    long[] gdsNodes = job.longs(seeds.size());
    Arrays.setAll(gdsNodes, index -> gdsNode(seeds.node(index)));
    Ranking ranking =
        new Ranking(gdsNodes, IntStream.range(0, seeds.size()).mapToDouble(seeds::gain).toArray());
    job.check();
    target.addRanking(rankProperty, gainProperty, ranking);
    return 2 * target.nodeCount();
  }

  private long gdsNode(int ordinal) {
    long node = target.node(nodes.ids().id(ordinal));
    if (node < 0) {
      throw new InfluenceException(
          "The GDS graph %s has been replaced, and lacks %s, a seed. Project it again."
              .formatted(Wording.show(target.name()), nodes.describe(ordinal)));
    }
    return node;
  }
}
