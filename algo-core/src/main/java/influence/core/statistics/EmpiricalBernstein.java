package influence.core.statistics;

/**
 * Bounds on the mean of values in [0, 1] that hold at all times at once, so sampling may stop on
 * them: the predictable plug-in empirical Bernstein sequence (Waudby-Smith and Ramdas, 2024), with
 * one bet for each round of values and not for each value.
 *
 * <p>For a bet b in [0, 1) and a centre c, both fixed beforehand, exp(b (y - mean) - psi(b) (y -
 * c)^2) has expectation at most 1, where psi(b) = -ln(1 - b) - b. So has its mirror image, and
 * Ville's inequality bounds the running product of each.
 */
public final class EmpiricalBernstein {
  /**
   * Any bet below 1 is valid. At this one, values that never vary cost 5 % more than at the limit.
   */
  private static final double MAX_BET = 0.95;

  private final double exponent;
  private long count;
  private double sum;
  private double squares;
  private double bets;
  private double betSum;
  private double penalty;

  public EmpiricalBernstein(double delta) {
    exponent = UnionBound.exponent(delta, 2);
  }

  /** Adds values, given their sum and sum of squares; the bet suits this half-width. */
  public void add(long values, double valueSum, double valueSquares, double halfWidth) {
    double bet = count == 0 ? 0 : bet(halfWidth);
    double centre = mean();
    double deviations = valueSquares - 2 * centre * valueSum + (double) values * centre * centre;
    penalty += psi(bet) * Math.max(0, deviations);
    bets += bet * (double) values;
    betSum += bet * valueSum;
    count += values;
    sum += valueSum;
    squares += valueSquares;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return count == 0 ? 0 : sum / (double) count;
  }

  public double lower() {
    return bets == 0 ? 0 : Math.max(0, (betSum - exponent - penalty) / bets);
  }

  public double upper() {
    return bets == 0 ? 1 : Math.min(1, (betSum + exponent + penalty) / bets);
  }

  /** About how many more values bring the half-width down to this. */
  public double valuesNeeded(double halfWidth) {
    double bet = bet(halfWidth);
    return (exponent + penalty - halfWidth * bets) / (bet * halfWidth - psi(bet) * variance());
  }

  /** About the half-width that this many values give. */
  public double halfWidthAt(long values) {
    return Math.sqrt(2 * exponent * variance() / (double) values) + exponent / (double) values;
  }

  private double bet(double halfWidth) {
    return halfWidth > 0 ? Math.min(MAX_BET, halfWidth / (halfWidth + variance())) : 0;
  }

  public double variance() {
    return count == 0 ? 0 : Math.max(0, squares / (double) count - mean() * mean());
  }

  private static double psi(double bet) {
    return -Math.log1p(-bet) - bet;
  }
}
