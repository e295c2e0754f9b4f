package influence.core.diffusion;

import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;

/** Draws nodes in proportion to a mass. */
public final class Roots implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int NODES_PER_PART = 2;

  private final double[] summed;
  private final double mass;
  private final double last;

  /** For each equal part of the mass, the first node that reaches into it (Chen and Asau, 1974). */
  private final int[] guide;

  public Roots(int nodeCount, IntToDoubleFunction massOf, Job job) {
    summed = job.doubles(nodeCount);
    double sum = 0;
    for (int node = 0; node < nodeCount; node++) {
      sum += massOf.applyAsDouble(node);
      summed[node] = sum;
    }
    mass = sum;
    last = Math.nextDown(mass);
    guide = job.ints(nodeCount / NODES_PER_PART + 3);
    for (int node = 0, part = 0; node < nodeCount && mass > 0; node++) {
      for (int end = node + 1 < nodeCount ? partOf(summed[node]) : guide.length - 1;
          part <= end;
          part++) {
        guide[part] = node;
      }
    }
  }

  public double mass() {
    return mass;
  }

  /** The node at this share, in [0, 1), of the mass. */
  public int at(double share) {
    double x = placeOf(share);
    int part = partOf(x);
    int node = guide[part];
    for (int span = guide[part + 1] - node + 1; span > 1; span -= span >>> 1) {
      int half = span >>> 1;
      node += half & (Bits.sign(x - summed[node + half - 1]) - 1);
    }
    return node;
  }

  private double placeOf(double share) {
    double place = share * mass;
    return place < last ? place : last;
  }

  private int partOf(double place) {
    return (int) (place / mass * (guide.length - 2));
  }

  /** Draws one root from each of {@code count} strata, from {@code first} on, of equal mass. */
  public void drawStratified(long first, int count, long strata, Rng rng, int[] roots) {
    double width = 1.0 / strata;
    for (int i = 0; i < count; i++) {
      roots[i] = at((first + i + rng.nextDouble()) * width);
    }
  }

  public long sizeInBytes() {
    return 8L * summed.length + 4L * guide.length;
  }
}
