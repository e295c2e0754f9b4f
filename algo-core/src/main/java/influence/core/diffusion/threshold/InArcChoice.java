package influence.core.diffusion.threshold;

import influence.core.diffusion.arcs.Arc;
import influence.core.diffusion.arcs.ArcProbabilities;
import influence.core.diffusion.arcs.InArcs;
import influence.core.diffusion.arcs.Probability;
import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/** Draws a node's one live in-arc, if any, each with its weight. */
public final class InArcChoice implements InArcs {
  private static final long serialVersionUID = 1;

  private final Adjacency in;
  private final Probability rule;
  private final double[] gammas;
  private final @Nullable DoubleArray summedWeights;

  /** Checks that the weights into each node sum to at most 1. Overwrites the per-arc ones. */
  public static InArcChoice of(ArcProbabilities weights, Job job) {
    return new InArcChoice(RoundedWeights.scale(weights, job), job);
  }

  /** Overwrites the per-arc weights, which are checked already, with their running sums. */
  InArcChoice(ArcProbabilities weights, Job job) {
    in = weights.in();
    rule = weights.probability();
    summedWeights = weights.perArc();
    gammas = job.doubles(in.nodeCount());
    for (int node = 0; node < gammas.length; node++) {
      job.checkAt(node);
      double sum = 0;
      if (summedWeights != null) {
        for (long arc = in.start(node); arc < in.end(node); arc++) {
          sum += summedWeights.get(arc);
          summedWeights.set(arc, sum);
        }
      } else if (in.degree(node) > 0) {
        sum = in.degree(node) * weights.of(node, 0);
      }
      gammas[node] = sum > 1 - RoundedWeights.ARITHMETIC ? 1 : sum;
    }
  }

  @Override
  public Adjacency arcs() {
    return in;
  }

  @Override
  public double gamma(int node) {
    return gammas[node];
  }

  @Override
  public void drawLive(int node, Rng rng, IntList positions) {
    positions.add((int) (arcAt(node, rng.nextDouble()) - in.start(node)));
  }

  /** The in-neighbour at this share, in [0, 1), of the weight into a node. */
  int sourceAt(int node, double share) {
    return in.neighbor(arcAt(node, share));
  }

  double weight(int node, long arc) {
    return summedWeights == null
        ? ArcProbabilities.shared(rule, in.degree(node))
        : Arc.recovered(summedWeights.step(arc, in.start(node)));
  }

  long sizeInBytes() {
    return in.sizeInBytes()
        + 8L * gammas.length
        + (summedWeights == null ? 0 : summedWeights.sizeInBytes());
  }

  private long arcAt(int node, double share) {
    long start = in.start(node);
    long end = in.end(node);
    if (summedWeights == null) {
      return Math.min(end - 1, start + (long) (share * (double) (end - start)));
    }
    double total = summedWeights.get(end - 1);
    return summedWeights.firstAbove(Math.min(share * total, Math.nextDown(total)), start, end);
  }
}
