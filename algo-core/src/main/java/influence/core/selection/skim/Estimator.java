package influence.core.selection.skim;

import influence.core.selection.greedy.CoverageGains;

/** How a node's gain is read off the sketches. */
interface Estimator {
  /** The paper's: a gain is the worth of the samples in the node's own sketch. */
  Estimator COUNTS =
      (sketches, unit, slots) ->
          (worker, node, slot) ->
              new Gain(sketches.current(slot), unit * unit * sketches.hits(slot));

  /** An estimate, and the variance of its error. */
  record Gain(double mean, double variance) {}

  /** The estimates of one round. */
  @FunctionalInterface
  interface Gains {
    /** The gain of a node, whose sketch is that of this slot. Workers may ask at once. */
    Gain of(int worker, int node, int slot);

    /** Notes a seed, before the sketches do. */
    default void take(int node, int slot) {}

    default void release() {}
  }

  /** Starts a round on these sketches, in which a sample is worth {@code unit}. */
  Gains start(CoverageGains sketches, double unit, int slots);

  /** Whether it is worth its work on sketches of so many entries. If not, a round counts. */
  default boolean pays(long entries) {
    return true;
  }

  /** The standard deviations by which an estimate may lie above what the node's sketch shows. */
  default double doubt() {
    return 0;
  }
}
