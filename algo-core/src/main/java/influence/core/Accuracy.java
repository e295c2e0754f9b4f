package influence.core;

import influence.core.evaluation.Certifier;
import influence.core.evaluation.Simulation;

/** How precise a simulation or a certificate must be. */
public final class Accuracy {
  final double epsilon;
  final double delta;
  final long simulations;

  private final boolean byDefault;

  private Accuracy(double epsilon, double delta, long simulations, boolean byDefault) {
    this.byDefault = byDefault;
    this.epsilon = epsilon;
    this.delta = delta;
    this.simulations = simulations;
  }

  /**
   * A relative error of 1 %, with probability 0.99. Where that would take long, the certificate of
   * a restricted campaign is looser, and so are the single figures of attribution and blocking.
   */
  public static Accuracy defaults() {
    return new Accuracy(Simulation.DEFAULT.epsilon(), Simulation.DEFAULT.delta(), 0, true);
  }

  /** This relative error, with probability 0.99. */
  public static Accuracy ofEpsilon(double epsilon) {
    return new Accuracy(Checks.share("epsilon", epsilon), Simulation.DEFAULT.delta(), 0, false);
  }

  /** Whatever this many cascades give. Not for certificates. */
  public static Accuracy ofSimulations(long count) {
    Checks.require(count > 0, "simulations", count, "1 or more");
    return new Accuracy(Simulation.DEFAULT.epsilon(), Simulation.DEFAULT.delta(), count, false);
  }

  /** The chance that the error is larger, or that the bounds miss. */
  public Accuracy withDelta(double chance) {
    return new Accuracy(epsilon, Checks.share("delta", chance), simulations, byDefault);
  }

  Simulation simulation() {
    return new Simulation(epsilon, delta, simulations, byDefault);
  }

  Certifier certifier() {
    if (simulations > 0) {
      throw new IllegalArgumentException(
          "A certificate takes an epsilon, not a number of simulations.");
    }
    return new Certifier(epsilon, delta, byDefault);
  }
}
