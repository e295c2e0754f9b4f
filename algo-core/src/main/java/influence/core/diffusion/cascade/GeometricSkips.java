package influence.core.diffusion.cascade;

import influence.core.diffusion.arcs.InArcCoins;
import influence.core.runtime.Rng;

/**
 * Draws the number of dead arcs before the next live one, a geometric variate. Its leading random
 * bits mostly settle it, so a table spares most logarithms without changing any result.
 */
final class GeometricSkips {
  /** The table takes 8 KiB, and so stays in the first-level cache. */
  private static final int TABLE_BITS = 12;

  /** Beyond any arc, yet far from overflowing when added to an index. */
  private static final long FARTHEST = 1L << 60;

  private final double meanGap;

  /** The gap for these leading bits, or -1 if it depends on the others. */
  private final short[] table = new short[1 << TABLE_BITS];

  GeometricSkips(double probability) {
    meanGap = 1 / InArcCoins.hazard(probability);
    for (int cell = 0; cell < table.length; cell++) {
      long first = (long) cell << (64 - TABLE_BITS);
      long gap = compute(first);
      boolean settled = gap == compute(first | -1L >>> TABLE_BITS) && gap <= Short.MAX_VALUE;
      table[cell] = (short) (settled ? gap : -1);
    }
  }

  /** From 0.3 on, a coin for each arc is as fast. False for NaN. */
  static boolean pays(double probability) {
    return probability > 0 && probability < 0.3;
  }

  long of(long bits) {
    int gap = table[(int) (bits >>> (64 - TABLE_BITS))];
    return gap >= 0 ? gap : compute(bits);
  }

  private long compute(long bits) {
    return Math.min(FARTHEST, (long) (-meanGap * Math.log(1 - Rng.unit(bits))));
  }
}
