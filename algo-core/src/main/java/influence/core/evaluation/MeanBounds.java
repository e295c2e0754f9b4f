package influence.core.evaluation;

/**
 * Bounds on the mean of values in [0, 1] that hold at all times at once, so sampling may stop on
 * them: an empirical Bernstein sequence.
 *
 * <p>For a bet b in [0, 1) and a centre c, both fixed beforehand, exp(b (y - mean) - psi(b) (y -
 * c)^2) has expectation at most 1, where psi(b) = -ln(1 - b) - b. So has its mirror image, and
 * Ville's inequality bounds the running product of each.
 */
final class MeanBounds {
  private static final double MAX_BET = 0.95;

  private final double logOdds;
  private long count;
  private double sum;
  private double squares;
  private double bets;
  private double betSum;
  private double penalty;

  MeanBounds(double delta) {
    logOdds = Math.log(2) - Math.log(delta);
  }

  /** Adds values, given their sum and sum of squares; the bet suits this half-width. */
  void add(long values, double valueSum, double valueSquares, double halfWidth) {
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

  long count() {
    return count;
  }

  double mean() {
    return count == 0 ? 0 : sum / (double) count;
  }

  double lower() {
    return bets == 0 ? 0 : Math.max(0, (betSum - logOdds - penalty) / bets);
  }

  double upper() {
    return bets == 0 ? 1 : Math.min(1, (betSum + logOdds + penalty) / bets);
  }

  /** About how many more values bring the half-width down to this. */
  double valuesNeeded(double halfWidth) {
    double bet = bet(halfWidth);
    return (logOdds + penalty - halfWidth * bets) / (bet * halfWidth - psi(bet) * variance());
  }

  /** About the half-width that this many values give. */
  double halfWidthAt(long values) {
    return Math.sqrt(2 * logOdds * variance() / (double) values) + logOdds / (double) values;
  }

  private double bet(double halfWidth) {
    return halfWidth > 0 ? Math.min(MAX_BET, halfWidth / (halfWidth + variance())) : 0;
  }

  private double variance() {
    return count == 0 ? 0 : Math.max(0, squares / (double) count - mean() * mean());
  }

  private static double psi(double bet) {
    return -Math.log1p(-bet) - bet;
  }
}
