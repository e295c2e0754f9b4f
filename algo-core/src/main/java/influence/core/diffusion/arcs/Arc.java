package influence.core.diffusion.arcs;

import influence.core.graph.Time;
import org.jspecify.annotations.Nullable;

/**
 * One arc or contact of a model, for users to inspect.
 *
 * @param probability or linear-threshold weight; NaN if the model has none
 * @param delay its scale; NaN if the model has none
 */
public record Arc(int source, int target, double probability, double delay, @Nullable Time time) {
  /** Stored sums and logarithms blur the digits beyond these. */
  private static final double DIGITS = 12;

  public Arc(int source, int target, double probability) {
    this(source, target, probability, Double.NaN, null);
  }

  /** A value that was recovered from running sums, as it was most likely given. */
  public static double recovered(double value) {
    double scale = Math.pow(10, DIGITS - Math.ceil(Math.log10(value)));
    return scale < 1e22 ? Math.rint(value * scale) / scale : value;
  }
}
