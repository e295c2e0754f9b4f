package influence.core.diffusion;

import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Draws nodes in proportion to a mass. */
public final class Roots implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] summed;
  private final double mass;

  public Roots(int nodeCount, IntToDoubleFunction massOf, Job job) {
    summed = job.doubles(nodeCount);
    double sum = 0;
    for (int node = 0; node < nodeCount; node++) {
      sum += massOf.applyAsDouble(node);
      summed[node] = sum;
    }
    mass = sum;
  }

  public double mass() {
    return mass;
  }

  /** The node at this share, in [0, 1), of the mass. */
  public int at(double share) {
    double x = Math.min(share * mass, Math.nextDown(mass));
    int low = 0;
    for (int span = summed.length; span > 1; ) {
      int half = span >>> 1;
      low += half & (int) ~(Double.doubleToRawLongBits(x - summed[low + half - 1]) >> 63);
      span -= half;
    }
    return low;
  }

  /** Draws one root from each of {@code count} strata, from {@code first} on, of equal mass. */
  public void drawStratified(long first, int count, long strata, Rng rng, int[] roots) {
    double width = 1.0 / strata;
    double last = Math.nextDown(mass);
    double[] places = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = Math.min((first + i + rng.nextDouble()) * width * mass, last);
    }
    int low = at(first * width);
    Arrays.fill(roots, 0, count, low);
    // The binary searches go level by level, so that their reads overlap.
    for (int span = at((first + count) * width) - low + 1; span > 1; span -= span >>> 1) {
      int half = span >>> 1;
      for (int i = 0; i < count; i++) {
        roots[i] += half & (Bits.sign(places[i] - summed[roots[i] + half - 1]) - 1);
      }
    }
  }

  public long sizeInBytes() {
    return 8L * summed.length;
  }
}
