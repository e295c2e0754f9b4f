package influence.core.runtime;

/**
 * Bit sets as bare long arrays, without the range checks and growth of {@link java.util.BitSet}.
 */
public final class Bits {
  private Bits() {}

  public static int words(int size) {
    return (size >>> 6) + 1;
  }

  /** Returns the bit as 0 or 1, for arithmetic in place of a branch. */
  public static int bit(long[] bits, int index) {
    return (int) (bits[index >>> 6] >>> index) & 1;
  }

  /** Returns 1 for a negative value and 0 for any other, without a branch. */
  public static int sign(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** The position of the word's set bit that has {@code rank} others below it. */
  public static int select(long word, int rank) {
    int position = 0;
    for (int half = Long.SIZE / 2; half > 0; half /= 2) {
      position += half & (Long.bitCount(word & ((1L << (position + half)) - 1)) - rank - 1) >> 31;
    }
    return position;
  }

  public static boolean has(long[] bits, int index) {
    return bit(bits, index) != 0;
  }

  public static void set(long[] bits, int index) {
    bits[index >>> 6] |= 1L << index;
  }

  public static void clear(long[] bits, int index) {
    bits[index >>> 6] &= ~(1L << index);
  }

  /** The set of these indices, all below {@code size}, charged to a job. */
  public static long[] of(int[] indices, int size, Job job) {
    long[] bits = job.longs(words(size));
    for (int index : indices) {
      set(bits, index);
    }
    return bits;
  }
}
