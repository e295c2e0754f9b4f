package influence.core.learning;

import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What each node multiplies a hazard by: as a sender, as a receiver, or by its activity. It is the
 * product of a level for all nodes, a factor for each class that the node is in, and one of its
 * own. A class holds the nodes of one octave of a count, such as the degree. So a node that the log
 * hardly shows is judged by its like.
 */
final class NodeFactors {
  /**
   * The strength of a class's prior, in followers. Classes pool many nodes, so it matters little.
   */
  private static final double CLASS_STRENGTH = 4;

  private final double ownStrength;

  /** For each count, each node's class. */
  private final byte[][] classes;

  private final double[][] classFactors;
  private final double[] own;
  private final double[] products;
  private final double[] credits;
  private final double[] expected;

  /** The credits that the present factors rest on. */
  private final double[] fittedCredits;

  NodeFactors(
      int nodeCount, double level, double ownStrength, List<IntUnaryOperator> counts, Job job) {
    this.ownStrength = ownStrength;
    classes = counts.stream().map(count -> classify(nodeCount, count, job)).toArray(byte[][]::new);
    classFactors = new double[counts.size()][Integer.SIZE];
    Arrays.stream(classFactors).forEach(factors -> Arrays.fill(factors, 1));
    own = job.doubles(nodeCount);
    products = job.doubles(nodeCount);
    credits = job.doubles(nodeCount);
    expected = job.doubles(nodeCount);
    fittedCredits = job.doubles(nodeCount);
    Arrays.fill(own, 1);
    Arrays.fill(products, level);
  }

  double of(int node) {
    return products[node];
  }

  /** The share of a node's factor that would be left without some of its credit. */
  double without(int node, double credit) {
    return 1 - credit / (ownStrength + fittedCredits[node]);
  }

  /** Adds credit, and the credit that the present factors expect of it. */
  void observe(int node, double credit, double expectedCredit) {
    credits[node] += credit;
    expected[node] += expectedCredit;
  }

  /** Moves each factor in turn to its posterior mean, from the coarsest to the finest. */
  void update() {
    // Half a follower keeps the level above 0 in a log without any.
    double level = (0.5 + Arrays.stream(credits).sum()) / (0.5 + Arrays.stream(expected).sum());
    for (int node = 0; node < own.length; node++) {
      scale(node, level);
    }
    for (int kind = 0; kind < classes.length; kind++) {
      updateClasses(classes[kind], classFactors[kind]);
    }
    for (int node = 0; node < own.length; node++) {
      double change = change(own[node], ownStrength, credits[node], expected[node]);
      own[node] *= change;
      scale(node, change);
    }
    System.arraycopy(credits, 0, fittedCredits, 0, credits.length);
    Arrays.fill(credits, 0);
    Arrays.fill(expected, 0);
  }

  private void updateClasses(byte[] classOf, double[] factors) {
    double[] classCredits = new double[factors.length];
    double[] classExpected = new double[factors.length];
    for (int node = 0; node < own.length; node++) {
      classCredits[classOf[node]] += credits[node];
      classExpected[classOf[node]] += expected[node];
    }
    double[] changes = new double[factors.length];
    Arrays.setAll(
        changes,
        octave ->
            change(factors[octave], CLASS_STRENGTH, classCredits[octave], classExpected[octave]));
    Arrays.setAll(factors, octave -> factors[octave] * changes[octave]);
    for (int node = 0; node < own.length; node++) {
      scale(node, changes[classOf[node]]);
    }
  }

  /** 0 and 1 share a class, since a node that never acted has no trials to fit one to. */
  private static byte[] classify(int nodeCount, IntUnaryOperator count, Job job) {
    byte[] classOf = job.bytes(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      classOf[node] =
          (byte) (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count.applyAsInt(node) | 1));
    }
    return classOf;
  }

  /** The posterior mean of a factor, over its present value. */
  private static double change(double factor, double strength, double credit, double expected) {
    return (strength + credit) / (strength * factor + expected);
  }

  private void scale(int node, double change) {
    products[node] *= change;
    expected[node] *= change;
  }

  void release(Job job) {
    job.release((long) classes.length * own.length);
    Stream.of(own, products, credits, expected, fittedCredits)
        .forEach(values -> job.release(8L * values.length));
  }
}
