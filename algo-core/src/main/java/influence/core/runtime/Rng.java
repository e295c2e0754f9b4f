package influence.core.runtime;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). Each unit of work restarts it at a key derived from the
 * unit's index, so results do not depend on which thread does the work.
 */
public final class Rng {
  /** Added to the state before each draw. Hot loops keep the state in a local variable. */
  public static final long STEP = 0x9E3779B97F4A7C15L;

  private long state;

  public Rng(long key) {
    state = key;
  }

  /** The key of part {@code index} of the stream {@code parent}; both are fully mixed. */
  public static long key(long parent, long index) {
    return mix(mix(parent + STEP) + STEP * (index + 1));
  }

  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Maps random bits to [0, 1). */
  public static double unit(long bits) {
    return (bits >>> 11) * 0x1.0p-53;
  }

  /** Maps random bits to 0 .. bound - 1. */
  public static int below(long bits, int bound) {
    return (int) Math.multiplyHigh(bits >>> 1, 2L * bound);
  }

  public void restart(long key) {
    state = key;
  }

  public long nextLong() {
    state += STEP;
    return mix(state);
  }

  public double nextDouble() {
    return unit(nextLong());
  }

  public int nextInt(int bound) {
    return below(nextLong(), bound);
  }

  /** An exponential variate of mean 1; always below 37. */
  public double nextExponential() {
    return -Math.log(1 - nextDouble());
  }
}
