package influence.core.diffusion;

import influence.core.graph.ArcList;
import influence.core.graph.InArcs;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/**
 * Collects relationships, from one thread, and builds a model of them. The caller validates their
 * values, since only it can name a relationship.
 */
public final class ModelBuilder {
  /** The most nodes: per-node records take two slots of one array. */
  public static final int MAX_NODES = Job.MAX_ARRAY_LENGTH / 2;

  private final ModelSettings settings;
  private final Job job;
  private final ArcList arcs;
  private long arcsAdded;
  private long selfLoops;
  private long merged;

  public ModelBuilder(ModelSettings settings, Job job) {
    this.settings = settings;
    this.job = job;
    this.arcs = new ArcList(settings.weighted() ? 1 : 0, job);
  }

  public void add(int source, int target) {
    add(source, target, 1, 1);
  }

  public void add(int source, int target, double weight, double delay) {
    if (source == target) {
      selfLoops++;
      return;
    }
    if (settings.orientation() != ModelSettings.Orientation.REVERSE) {
      arcs.add(source, target, weight, delay);
      arcsAdded++;
    }
    if (settings.orientation() != ModelSettings.Orientation.NATURAL) {
      arcs.add(target, source, weight, delay);
      arcsAdded++;
    }
  }

  /** Replaces each node {@code v} of the relationships so far by {@code newOrdinal[v]}. */
  public void renumber(int[] newOrdinal) {
    arcs.renumber(newOrdinal);
  }

  /** Builds the model, once. Without {@code worth} or {@code cost}, each node's is 1. */
  public Model build(int nodeCount, double @Nullable [] worth, double @Nullable [] cost) {
    if (nodeCount > MAX_NODES) {
      throw new InfluenceException(
          "A projection holds at most " + MAX_NODES + " nodes. Select fewer labels.");
    }
    InArcs grouped = arcs.group(nodeCount);
    merged = arcsAdded - grouped.distinctCount();
    Diffusion diffusion =
        new IndependentCascade(new ArcMerger(settings, grouped, job).merge(), job);
    return new Model(diffusion, grouped.distinctCount(), new Worth(nodeCount, worth), cost, job);
  }

  /** The arcs that vanished into a parallel one. */
  public long merged() {
    return merged;
  }

  public long selfLoops() {
    return selfLoops;
  }
}
