package influence.core.diffusion;

import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.graph.InArcs;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/** Merges parallel arcs, and gives each merged arc its probability. */
final class ArcMerger {
  private static final double[] TRIVALENCY = {0.1, 0.01, 0.001};

  private final ModelSettings settings;
  private final Probability.Rule rule;
  private final InArcs arcs;
  private final Job job;
  private final long trivalencyKey;

  ArcMerger(ModelSettings settings, InArcs arcs, Job job) {
    this.settings = settings;
    this.rule = settings.probability().rule();
    this.arcs = arcs;
    this.job = job;
    this.trivalencyKey = Purpose.TRIVALENCY.key(settings.randomSeed());
  }

  /** Also writes each merged arc's delay to {@code delays}: the shortest of its parallel arcs'. */
  Chances merge(@Nullable DoubleArray delays) {
    boolean shared = !settings.weighted() && !eachCounts() && rule != Probability.Rule.TRIVALENCY;
    DoubleArray values = shared ? null : new DoubleArray(arcs.distinctCount(), job);
    Adjacency in =
        arcs.merge(
            (arc, source, target, from, to) -> {
              if (values != null) {
                values.set(arc, combine(source, target, from, to));
              }
              if (delays != null) {
                delays.set(arc, shortestDelay(from, to));
              }
            });
    if (values != null && rule == Probability.Rule.WEIGHTED_CASCADE) {
      normalize(in, values);
    }
    return new Chances(in, settings.probability(), 1, values);
  }

  private double shortestDelay(long from, long to) {
    double shortest = Double.POSITIVE_INFINITY;
    for (long i = from; i < to; i++) {
      shortest = Math.min(shortest, arcs.value(i, settings.weighted() ? 1 : 0));
    }
    return shortest;
  }

  private boolean eachCounts() {
    return settings.aggregation() == ModelSettings.Aggregation.COUNT;
  }

  private double combine(int source, int target, long from, long to) {
    long end = settings.weighted() || eachCounts() ? to : from + 1;
    double combined = 0;
    for (long i = from; i < end; i++) {
      double value =
          switch (rule) {
            case CONSTANT -> settings.probability().value();
            case TRIVALENCY -> trivalency(source, target, i - from);
            case WEIGHTED_CASCADE, FROM_WEIGHTS -> settings.weighted() ? arcs.value(i, 0) : 1;
          };
      if (settings.aggregation() == ModelSettings.Aggregation.MAX) {
        combined = Math.max(combined, value);
      } else if (rule == Probability.Rule.WEIGHTED_CASCADE
          || settings.kind() == ModelSettings.Kind.LT) {
        combined += value;
      } else {
        combined += value * (1 - combined);
      }
    }
    return combined;
  }

  private double trivalency(int source, int target, long copy) {
    long bits = Rng.key(Rng.key(trivalencyKey, (long) source << 32 | target), copy);
    return TRIVALENCY[Rng.below(bits, TRIVALENCY.length)];
  }

  /** Divides each strength by the sum into its target. A sum of 0 leaves the arcs dead. */
  private void normalize(Adjacency in, DoubleArray strengths) {
    for (int node = 0; node < in.nodeCount(); node++) {
      job.checkAt(node);
      double sum = 0;
      for (long arc = in.start(node); arc < in.end(node); arc++) {
        sum += strengths.get(arc);
      }
      if (Double.isInfinite(sum)) {
        throw new NodeException(
            "The strengths into ", node, " are too large to add up. Scale them down.");
      }
      for (long arc = in.start(node); sum > 0 && arc < in.end(node); arc++) {
        strengths.set(arc, strengths.get(arc) / sum);
      }
    }
  }
}
