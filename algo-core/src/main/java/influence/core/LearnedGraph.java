package influence.core;

import java.util.Optional;
import java.util.OptionalDouble;

/** Probabilities that were learned from a log. Shared tastes can pass for influence in them. */
public interface LearnedGraph {
  /** The independent cascade with those probabilities, learned from all items. */
  InfluenceGraph graph();

  /** The share of the first actions that followed nobody. */
  double spontaneousShare();

  /** The mean over all arcs. */
  double meanProbability();

  /**
   * A trial fit's scores on a fifth of the items that it did not see. Empty if those have no
   * follower.
   */
  Optional<BacktestScores> validation();

  /** The log loss of the weighted cascade on the same items. */
  OptionalDouble weightedCascadeLogLoss();

  /**
   * The share of the whole log's followers that is credited to influence; 0 if it has none. Empty
   * under {@link Coincidence#KEEP}.
   */
  default OptionalDouble causedShare() {
    return OptionalDouble.empty();
  }
}
