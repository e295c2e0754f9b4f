package influence.core.diffusion.arcs;

import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.graph.ParallelArcs;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;

/** Merges parallel arcs, and gives each merged arc its probability. */
public final class ArcMerger {
  /** The trivalency model of Chen, Wang and Wang, 2010. */
  private static final double[] TRIVALENCY = {0.1, 0.01, 0.001};

  private final Weighting weighting;
  private final boolean additive;
  private final Probability.Rule rule;
  private final ParallelArcs arcs;
  private final Job job;
  private final long trivalencyKey;

  /** Parallel arcs add up if they are {@code additive}, and are independent chances otherwise. */
  public ArcMerger(Weighting weighting, boolean additive, ParallelArcs arcs, Job job) {
    this.weighting = weighting;
    this.additive = additive;
    this.rule = weighting.probability().rule();
    this.arcs = arcs;
    this.job = job;
    this.trivalencyKey = Purpose.TRIVALENCY.key(weighting.randomSeed());
  }

  public ArcProbabilities merge() {
    if (!isShared() || !arcs.merges()) {
      return merge((arc, source, target, from, to) -> {});
    }
    ParallelArcs.BothWays merged = arcs.mergeBothWays();
    return new ArcProbabilities(merged.in(), weighting.probability(), 1, null, merged.out());
  }

  /** Whether all arcs into a node have the same probability. */
  private boolean isShared() {
    return !weighting.weighted() && !eachCounts() && rule != Probability.Rule.TRIVALENCY;
  }

  /** Tells {@code also} of each merged arc, for the values beyond its weight. */
  public ArcProbabilities merge(ParallelArcs.Merger also) {
    DoubleArray values = isShared() ? null : new DoubleArray(arcs.distinctCount(), job);
    Adjacency in =
        arcs.merge(
            (arc, source, target, from, to) -> {
              if (values != null) {
                values.set(arc, combine(source, target, from, to));
              }
              also.merge(arc, source, target, from, to);
            });
    if (values != null && rule == Probability.Rule.WEIGHTED_CASCADE) {
      normalize(in, values);
    }
    return new ArcProbabilities(in, weighting.probability(), 1, values);
  }

  private boolean eachCounts() {
    return weighting.aggregation() == Weighting.Aggregation.COUNT;
  }

  private double combine(int source, int target, long from, long to) {
    long end = weighting.weighted() || eachCounts() ? to : from + 1;
    double combined = 0;
    for (long i = from; i < end; i++) {
      double value =
          switch (rule) {
            case CONSTANT -> weighting.probability().value();
            case TRIVALENCY -> trivalency(source, target, arcs.merges() ? i - from : i);
            case WEIGHTED_CASCADE, FROM_WEIGHTS -> weighting.weighted() ? arcs.value(i, 0) : 1;
          };
      if (weighting.aggregation() == Weighting.Aggregation.MAX) {
        combined = Math.max(combined, value);
      } else if (rule == Probability.Rule.WEIGHTED_CASCADE || additive) {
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
