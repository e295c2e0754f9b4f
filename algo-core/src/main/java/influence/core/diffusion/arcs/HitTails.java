package influence.core.diffusion.arcs;

/**
 * Finds a small number of hits from a few random bits, without a branch.
 *
 * <p>A uniform u gives more than j hits if it is below the tail P(hits > j). One word holds the
 * first four tails, cut to {@link #BITS} bits each, so one subtraction compares u's leading bits
 * with them all. Where those bits equal a tail's, or there may be more hits, the word does not
 * {@linkplain #isSettled settle} the count, and the caller draws the rest of u. So nothing is lost
 * to rounding.
 */
public final class HitTails {
  public static final int BITS = 15;

  /** A settled count is below this. At a mean of 1, that is 98 % of all counts. */
  public static final int MANY = 4;

  /** The values that the leading bits can take. */
  public static final int DRAWS = 1 << BITS;

  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long GUARDS = ONES << BITS;
  private static final long LAST_GUARD = Long.MIN_VALUE;

  private HitTails() {}

  /** A Poisson count with this mean, which is above 0 with probability {@code gamma}. */
  static long poisson(double gamma, double mean) {
    long word = 0;
    double tail = gamma;
    double term = 1 - gamma;
    for (int hits = 0; hits < MANY; hits++) {
      word |= field(tail, hits);
      term *= mean / (hits + 1);
      tail -= term;
    }
    return word;
  }

  /** One hit with this probability, and else none. */
  static long single(double gamma) {
    return field(gamma, 0) | field(0, 1) | field(0, 2) | field(0, 3);
  }

  /** Settles only that there is no hit. */
  static long unknown(double gamma) {
    return field(gamma, 0) * ONES;
  }

  /** The field's guard bit survives the subtraction of any smaller draw. */
  private static long field(double tail, int index) {
    return ((long) Math.max(0, Math.min(DRAWS - 1, tail * DRAWS)) + DRAWS - 1)
        << ((BITS + 1) * index);
  }

  /** Compares the tails with the leading bits of u, for {@link #count} and {@link #isSettled}. */
  public static long compare(long tails, long draw) {
    return tails - draw * ONES;
  }

  public static int count(long compared) {
    return Long.bitCount(compared & GUARDS);
  }

  public static boolean isSettled(long compared) {
    return ((((compared + ONES) ^ compared) | (compared & LAST_GUARD)) & GUARDS) == 0;
  }
}
