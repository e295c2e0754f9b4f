package influence.core;

import java.util.OptionalDouble;

/**
 * How well probabilities forecast a log. A node is exposed to an item when an in-neighbour acted on
 * it first. A follower is an exposed node that acted, and the other actors are initiators.
 */
public interface BacktestScores {
  /** The items that were scored. */
  int itemCount();

  /** The pairs of an item and a node that was exposed to it. */
  long exposureCount();

  /** The mean over exposures of -ln(the forecast of what happened). */
  double logLoss();

  /** That of the best single probability. */
  double baselineLogLoss();

  /**
   * What each item's initiators reach, less their number, summed. On a graph that was learned with
   * {@link Coincidence#REMOVE}, exposed nodes also start by themselves.
   */
  double predictedFollowers();

  /** The followers in the log. */
  long observedFollowers();

  /** The followers that there would be with no influence at all. */
  double chanceFollowers();

  /**
   * How many of the observed followers are credited to influence. Empty unless the graph was
   * learned with {@link Coincidence#REMOVE}.
   */
  default OptionalDouble causedFollowers() {
    return OptionalDouble.empty();
  }

  /**
   * The log loss with every probability 0: what activity and popularity forecast alone. Empty
   * unless the graph was learned with {@link Coincidence#REMOVE}.
   */
  default OptionalDouble noInfluenceLogLoss() {
    return OptionalDouble.empty();
  }
}
