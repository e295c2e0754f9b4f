package influence.benchmarks.cases;

import java.util.SplittableRandom;

/** Made-up but fixed values for nodes, which the real networks lack. */
public final class Attributes {
  private Attributes() {}

  /** Exponential with mean 1, so that spreads stay comparable. */
  static double worth(int node) {
    return -Math.log1p(-uniform(-1 - 2L * node));
  }

  /** Between 0.5 and 1.5, so that a budget buys about as many seeds as it says. */
  public static double cost(int node) {
    return 0.5 + uniform(-2 - 2L * node);
  }

  /** A sender's factor on its arcs: log-normal, with mean 1 and a sigma of 1.2. */
  public static double sway(int node) {
    return logNormal(1.2, Long.MIN_VALUE + 2L * node);
  }

  /** A receiver's: the same with a sigma of 0.7. */
  public static double openness(int node) {
    return logNormal(0.7, Long.MIN_VALUE + 2L * node + 1);
  }

  private static double logNormal(double sigma, long key) {
    return Math.exp(sigma * (new SplittableRandom(key).nextGaussian() - sigma / 2));
  }

  static double uniform(long key) {
    return new SplittableRandom(key).nextDouble();
  }
}
