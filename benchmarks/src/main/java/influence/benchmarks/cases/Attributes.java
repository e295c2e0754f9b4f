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

  static double uniform(long key) {
    return new SplittableRandom(key).nextDouble();
  }
}
