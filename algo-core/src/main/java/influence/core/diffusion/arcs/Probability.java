package influence.core.diffusion.arcs;

import influence.core.runtime.InfluenceException;
import java.io.Serializable;

/** Where an arc's probability, or its linear-threshold weight, comes from. */
public record Probability(Rule rule, double value) implements Serializable {
  /** An arc's share of the strength into its target. */
  public static final Probability WEIGHTED_CASCADE = new Probability(Rule.WEIGHTED_CASCADE, 0);

  /** 0.1, 0.01 or 0.001, at random. */
  public static final Probability TRIVALENCY = new Probability(Rule.TRIVALENCY, 0);

  /** The arc's own weight. */
  public static final Probability FROM_WEIGHTS = new Probability(Rule.FROM_WEIGHTS, 0);

  /** The forms; {@code value} counts only for {@code CONSTANT}. */
  public enum Rule {
    WEIGHTED_CASCADE,
    TRIVALENCY,
    FROM_WEIGHTS,
    CONSTANT
  }

  public static Probability constant(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InfluenceException("probability is " + value + ", but must be in [0, 1].");
    }
    return new Probability(Rule.CONSTANT, value);
  }
}
