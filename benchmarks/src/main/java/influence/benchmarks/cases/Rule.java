package influence.benchmarks.cases;

/** How an active node activates others. */
public sealed interface Rule {
  /** Each arc gets one chance. */
  record Cascade() implements Rule {}

  /** The probabilities are weights, which must add up to a node's random threshold. */
  record Threshold() implements Rule {}

  /**
   * A cascade whose arcs take time, with Weibull delays of scale 1.
   *
   * @param shape 1 gives exponential delays, and infinity constant ones
   */
  record Timed(double deadline, double shape) implements Rule {}

  /** A fixed number of cascades, drawn once, stands in for observed ones. */
  record Traces(int count) implements Rule {
    public boolean isLive(int trace, int arc, double probability) {
      return Attributes.uniform((long) arc * count + trace) < probability;
    }
  }
}
