package influence.core.sampling;

/**
 * Confidence bounds on the mean chance of a hit in independent trials, by inverting Chernoff's
 * bound in its relative-entropy form (Hoeffding, 1963, Theorem 1). The trials' chances may differ,
 * so the bounds hold for whole stratified passes. Each fails with probability at most
 * exp(-logOdds).
 */
public final class Chernoff {
  private static final int BISECTIONS = 48;

  private Chernoff() {}

  public static double lower(double hits, double trials, double logOdds) {
    return hits <= 0 ? 0 : solve(Math.min(1, hits / trials), 0, logOdds / trials);
  }

  public static double upper(double hits, double trials, double logOdds) {
    return hits >= trials ? 1 : solve(hits / trials, 1, logOdds / trials);
  }

  /** Bounds the expected hits from below, whatever the number of trials. */
  public static double lowerMean(double hits, double logOdds) {
    double root = Math.sqrt(Math.max(0, hits) + 2 * logOdds / 9) - Math.sqrt(logOdds / 2);
    return root <= 0 ? 0 : Math.max(0, root * root - logOdds / 18);
  }

  /** Bounds the expected hits from above, whatever the number of trials. */
  public static double upperMean(double hits, double logOdds) {
    double root = Math.sqrt(hits + logOdds / 2) + Math.sqrt(logOdds / 2);
    return root * root;
  }

  /** The expected hits at which a count strays by the share epsilon, either way, that rarely. */
  public static double hitsNeeded(double epsilon, double logOdds) {
    return (2 + 2 * epsilon / 3) * logOdds / (epsilon * epsilon);
  }

  /** Returns a chance, between the share and the limit, that is at least as far as the bound. */
  private static double solve(double share, double limit, double divergence) {
    double inside = share;
    double outside = limit;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (divergence(share, middle) < divergence) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  private static double divergence(double share, double chance) {
    double ofHits = share == 0 ? 0 : share * Math.log(share / chance);
    double ofMisses = share == 1 ? 0 : (1 - share) * (Math.log1p(-share) - Math.log1p(-chance));
    return ofHits + ofMisses;
  }
}
