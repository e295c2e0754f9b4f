package influence.core.diffusion;

import influence.core.graph.ArcList;
import influence.core.graph.DoubleArray;
import influence.core.graph.InArcs;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import java.util.Objects;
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
  private int traceCount;

  public ModelBuilder(ModelSettings settings, Job job) {
    this.settings = settings;
    this.job = job;
    this.arcs =
        new ArcList(
            settings.kind() == ModelSettings.Kind.TRACES
                ? 1
                : (settings.weighted() ? 1 : 0) + (settings.hasArcDelays() ? 1 : 0),
            job);
  }

  public void add(int source, int target) {
    add(source, target, 1, 1);
  }

  public void add(int source, int target, double weight, double delay) {
    if (count(source, target)) {
      store(source, target, settings.weighted() ? weight : delay, delay);
    }
  }

  /** Adds a relationship that was live in these observed cascades, which are numbered from 0. */
  public void addTraced(int source, int target, int[] traces) {
    for (int trace : traces) {
      traceCount = Math.max(traceCount, trace + 1);
    }
    if (count(source, target)) {
      for (int trace : traces.length == 0 ? new int[] {Traces.NEVER} : traces) {
        store(source, target, trace, 0);
      }
    }
  }

  /** Returns false for a self loop. */
  private boolean count(int source, int target) {
    if (source == target) {
      selfLoops++;
      return false;
    }
    arcsAdded += settings.orientation() == ModelSettings.Orientation.UNDIRECTED ? 2 : 1;
    return true;
  }

  private void store(int source, int target, double first, double second) {
    if (settings.orientation() != ModelSettings.Orientation.REVERSE) {
      arcs.add(source, target, first, second);
    }
    if (settings.orientation() != ModelSettings.Orientation.NATURAL) {
      arcs.add(target, source, first, second);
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
    return new Model(
        diffusion(grouped, nodeCount),
        grouped.distinctCount(),
        new Worth(nodeCount, worth),
        cost,
        job);
  }

  private Diffusion diffusion(InArcs grouped, int nodeCount) {
    ArcMerger merger = new ArcMerger(settings, grouped, job);
    return switch (settings.kind()) {
      case IC -> new IndependentCascade(merger.merge(null), job);
      case LT -> new LinearThreshold(merger.merge(null), job);
      case TRACES -> Traces.of(grouped, nodeCount, traceCount, job);
      case CONTINUOUS_TIME -> {
        DoubleArray delays =
            settings.hasArcDelays() ? new DoubleArray(grouped.distinctCount(), job) : null;
        yield new ContinuousTime(
            merger.merge(delays), delays, Objects.requireNonNull(settings.timing()), job);
      }
    };
  }

  /** The arcs that vanished into a parallel one. */
  public long merged() {
    return merged;
  }

  public long selfLoops() {
    return selfLoops;
  }
}
