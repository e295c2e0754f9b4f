package influence.core.diffusion.threshold;

import influence.core.diffusion.arcs.ArcProbabilities;
import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;

/**
 * Linear-threshold weights that sum to a little above 1 because each was rounded, as 60 of 0.016667
 * do. They are scaled to sum to 1. Any other sum above 1 is an error.
 */
final class RoundedWeights {
  /**
   * Sums within this of 1 are 1, but for the arithmetic of doubles: about 10,000 roundings of
   * 1e-16.
   */
  static final double ARITHMETIC = 1e-12;

  /** Single precision, or five significant digits, explain this much whatever the decimals. */
  private static final double ALWAYS_ROUNDING = 1e-4;

  /** Beyond this round value, scaling would change the model more than a user could have meant. */
  private static final double NEVER_ROUNDING = 0.05;

  /** 0.6 is taken for 0.60: nobody rounds weights to tenths. */
  private static final double COARSEST_UNIT = 0.01;

  private RoundedWeights() {}

  /** Returns weights that sum to at most 1 into each node. Overwrites the per-arc ones. */
  static ArcProbabilities scale(ArcProbabilities weights, Job job) {
    Adjacency in = weights.in();
    ArcProbabilities scaled = weights;
    for (int node = 0; node < in.nodeCount(); node++) {
      job.checkAt(node);
      double sum = sum(weights, node);
      if (sum > 1 + ARITHMETIC) {
        requireRounding(weights, node, sum);
        DoubleArray values = scaled.perArc();
        if (values == null) {
          values = copy(weights, job);
          scaled = new ArcProbabilities(in, weights.probability(), 1, values);
        }
        for (long arc = in.start(node); arc < in.end(node); arc++) {
          values.set(arc, values.get(arc) / sum);
        }
      }
    }
    return scaled;
  }

  private static double sum(ArcProbabilities weights, int node) {
    Adjacency in = weights.in();
    if (weights.perArc() == null) {
      return in.degree(node) == 0 ? 0 : in.degree(node) * weights.of(node, 0);
    }
    double sum = 0;
    for (long arc = in.start(node); arc < in.end(node); arc++) {
      sum += weights.of(node, arc);
    }
    return sum;
  }

  /** Rounding adds less than half a unit of the last decimal to each weight. */
  private static void requireRounding(ArcProbabilities weights, int node, double sum) {
    double unit = COARSEST_UNIT;
    long rounded = 0;
    for (long arc = weights.in().start(node); arc < weights.in().end(node); arc++) {
      double weight = weights.of(node, arc);
      rounded += weight > 0 ? 1 : 0;
      // A decimal that was stored in single precision is off by up to 2^-24 of itself.
      while (unit > ARITHMETIC && Math.abs(Math.IEEEremainder(weight, unit)) > 0x1p-23 * weight) {
        unit /= 10;
      }
    }
    double explained = Math.min(NEVER_ROUNDING, (double) rounded * unit / 2);
    if (sum - 1 > Math.max(ALWAYS_ROUNDING, explained * (1 - 1e-4))) {
      throw new NodeException(
          "The linear-threshold weights into ",
          node,
          " sum to "
              + (float) sum
              + ", but may sum to at most 1. Lower them, or set probability: 'WEIGHTED_CASCADE' to divide them by their sum.");
    }
  }

  private static DoubleArray copy(ArcProbabilities weights, Job job) {
    Adjacency in = weights.in();
    DoubleArray values = new DoubleArray(in.arcCount(), job);
    for (int node = 0; node < in.nodeCount(); node++) {
      for (long arc = in.start(node); arc < in.end(node); arc++) {
        job.checkAt(arc);
        values.set(arc, weights.of(node, arc));
      }
    }
    return values;
  }
}
