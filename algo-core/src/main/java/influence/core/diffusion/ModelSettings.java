package influence.core.diffusion;

import org.jspecify.annotations.Nullable;

/**
 * How relationships become a diffusion model.
 *
 * @param weighted whether relationships carry a weight
 */
public record ModelSettings(
    Kind kind,
    Orientation orientation,
    Probability probability,
    boolean weighted,
    Aggregation aggregation,
    @Nullable Timing timing,
    long randomSeed) {

  /** The diffusion models. */
  public enum Kind {
    IC,
    LT,
    CONTINUOUS_TIME,
    TRACES
  }

  /** Which way influence flows along a relationship. */
  public enum Orientation {
    NATURAL,
    REVERSE,
    UNDIRECTED
  }

  /** How parallel relationships merge. */
  public enum Aggregation {
    DEFAULT,
    COUNT,
    MAX
  }

  boolean hasArcDelays() {
    return timing != null && timing.perArc();
  }

  public static ModelSettings independentCascade(Probability probability) {
    boolean weighted = probability.rule() == Probability.Rule.FROM_WEIGHTS;
    return new ModelSettings(
        Kind.IC, Orientation.NATURAL, probability, weighted, Aggregation.DEFAULT, null, 0);
  }
}
