package influence.core.objective;

import influence.core.graph.Worth;
import influence.core.instances.Instance;
import influence.core.instances.Instances;
import influence.core.instances.VertexSearch;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.Arrays;

/** The node-instance pairs that a growing seed set reaches: the SKIM paper's residual problem. */
public final class ResidualInstances {
  private final Instances instances;
  private final Worth worth;
  private final long[][] covered;
  private final VertexSearch search;

  public ResidualInstances(Instances instances, Worth worth, Job job) {
    this.instances = instances;
    this.worth = worth;
    job.reserve(24L * instances.count(), "the instances");
    covered = new long[instances.count()][];
    Arrays.setAll(covered, i -> job.longs(Bits.words(instances.get(i).vertexCount())));
    search = new VertexSearch(instances.nodeCount(), job);
  }

  /** Whether the seeds reach the node in one of its memberships. */
  public boolean covers(int node, int membership) {
    return Bits.has(
        covered[instances.indexOf(node, membership)], instances.vertexOf(node, membership));
  }

  /** Adds a node that is no seed yet, and returns its exact gain. */
  public double add(int seed) {
    int memberships = instances.membershipCount(seed);
    double sum = worth.of(seed) * (instances.count() - memberships);
    for (int membership = 0; membership < memberships; membership++) {
      if (!covers(seed, membership)) {
        int index = instances.indexOf(seed, membership);
        Instance instance = instances.get(index);
        IntList reached =
            search.from(instances.vertexOf(seed, membership), instance.out(), covered[index]);
        for (int i = 0; i < reached.size(); i++) {
          Bits.set(covered[index], reached.get(i));
          sum += worth.of(instance.node(reached.get(i)));
        }
      }
    }
    return sum / instances.count();
  }
}
