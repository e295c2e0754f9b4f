package influence.core.diffusion;

import influence.core.graph.ArcList;
import influence.core.graph.ParallelArcs;
import influence.core.graph.Worth;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import org.jspecify.annotations.Nullable;

/**
 * Collects relationships, from one thread, and builds a model of them. The caller validates their
 * values, since only it can name a relationship.
 */
public final class ModelBuilder extends Padded {
  /** The most nodes: per-node records take two slots of one array. */
  public static final int MAX_NODES = Job.MAX_ARRAY_LENGTH / 2;

  private static final double[] NO_VALUES = {};

  private final DiffusionSettings settings;
  private final Orientation orientation;
  private final Job job;
  private final ArcList arcs;
  private long arcsAdded;
  private long selfLoops;
  private long merged;

  public ModelBuilder(DiffusionSettings settings, Job job) {
    this(settings, Orientation.NATURAL, job);
  }

  public ModelBuilder(DiffusionSettings settings, Orientation orientation, Job job) {
    this.settings = settings;
    this.orientation = orientation;
    this.job = job;
    this.arcs = new ArcList(settings.columns(), job);
  }

  /** Adds a self loop, or a relationship of a model that takes no values. */
  public void add(int source, int target) {
    add(source, target, NO_VALUES);
  }

  /** Adds a relationship with a copy of its values: see {@link DiffusionSettings#columns}. */
  public void add(int source, int target, double... values) {
    if (source == target) {
      selfLoops++;
    } else {
      arcsAdded += orientation == Orientation.UNDIRECTED ? 2 : 1;
      addAgain(source, target, values);
    }
  }

  /** Gives the relationship that was just added a further set of values. */
  public void addAgain(int source, int target, double... values) {
    if (source != target && orientation != Orientation.REVERSE) {
      arcs.add(source, target, values);
    }
    if (source != target && orientation != Orientation.NATURAL) {
      arcs.add(target, source, values);
    }
  }

  /** An empty builder of the same kind, which another thread may fill for {@link #append}. */
  public ModelBuilder newPart() {
    return new ModelBuilder(settings, orientation, job);
  }

  /** Takes over a part's relationships, as if they were added now. */
  public void append(ModelBuilder part) {
    arcs.append(part.arcs);
    arcsAdded += part.arcsAdded;
    selfLoops += part.selfLoops;
  }

  /** Gives back the memory of a part that is not wanted. */
  public void discard() {
    arcs.clear();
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
    ParallelArcs grouped = arcs.group(nodeCount, settings.mergesParallelArcs());
    merged = arcsAdded - grouped.distinctCount();
    return new Model(
        settings.build(grouped, job),
        grouped.distinctCount(),
        new Worth(nodeCount, worth),
        cost,
        job);
  }

  /** The arcs that vanished into a parallel one. */
  public long merged() {
    return merged;
  }

  public long selfLoops() {
    return selfLoops;
  }
}
