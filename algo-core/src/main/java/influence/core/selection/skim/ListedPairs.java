package influence.core.selection.skim;

import influence.core.graph.Worth;
import influence.core.instances.Instances;
import influence.core.instances.Pairs;
import influence.core.instances.VertexSearch;
import influence.core.objective.ResidualInstances;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/** The pairs of instances that are each held as a graph. */
final class ListedPairs implements Pairs {
  private final Instances instances;
  private final ResidualInstances residual;

  ListedPairs(Instances instances, Worth worth, Job job) {
    this.instances = instances;
    residual = new ResidualInstances(instances, worth, job);
  }

  @Override
  public int countOf(int node) {
    return instances.rootCount(node);
  }

  @Override
  public void addSeed(int seed) {
    residual.add(seed);
  }

  @Override
  public @Nullable IntList ancestors(int node, int pair, VertexSearch search) {
    return residual.covers(node, pair) ? null : instances.ancestors(node, pair, search);
  }
}
