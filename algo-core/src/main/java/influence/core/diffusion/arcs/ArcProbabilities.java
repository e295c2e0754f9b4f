package influence.core.diffusion.arcs;

import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Merged in-arcs with their probabilities.
 *
 * @param factor multiplies the probability that a node's arcs share
 * @param perArc each in-arc's probability; null where all arcs into a node have the same
 * @param out the same arcs at their sources, if they are at hand; only without {@code perArc}
 */
public record ArcProbabilities(
    Adjacency in,
    Probability probability,
    double factor,
    @Nullable DoubleArray perArc,
    @Nullable Adjacency out)
    implements Serializable {
  public ArcProbabilities(
      Adjacency in, Probability probability, double factor, @Nullable DoubleArray perArc) {
    this(in, probability, factor, perArc, null);
  }

  public double of(int target, long arc) {
    return perArc == null ? factor * shared(probability, in.degree(target)) : perArc.get(arc);
  }

  /** The probability of each arc into a node of this in-degree, without per-arc values. */
  public static double shared(Probability probability, int degree) {
    return probability.rule() == Probability.Rule.CONSTANT ? probability.value() : 1.0 / degree;
  }
}
