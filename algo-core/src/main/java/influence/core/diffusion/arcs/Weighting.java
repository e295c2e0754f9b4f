package influence.core.diffusion.arcs;

import java.io.Serializable;

/**
 * How relationships become probabilities, or linear-threshold weights.
 *
 * @param weighted whether each relationship brings a weight, as its first value
 * @param randomSeed draws the probabilities of trivalency
 */
public record Weighting(
    Probability probability, boolean weighted, Aggregation aggregation, long randomSeed)
    implements Serializable {
  /** How parallel relationships merge. */
  public enum Aggregation {
    DEFAULT,
    COUNT,
    MAX
  }

  /** Weights are read only if they are the probabilities. */
  public static Weighting of(Probability probability) {
    return new Weighting(
        probability, probability.equals(Probability.FROM_WEIGHTS), Aggregation.DEFAULT, 0);
  }

  public int columns() {
    return weighted ? 1 : 0;
  }
}
