package influence.benchmarks.cases;

import java.util.OptionalDouble;

/**
 * How influence flows in a case, and what it is worth.
 *
 * @param constant the probability of every arc, or empty for the weighted cascade
 */
public record Diffusion(String name, OptionalDouble constant, Rule rule, boolean unequalWorth) {
  public static final Diffusion WEIGHTED_CASCADE =
      new Diffusion("wc", OptionalDouble.empty(), new Rule.Cascade(), false);

  public static Diffusion constant(double probability) {
    return new Diffusion(
        "p" + probability, OptionalDouble.of(probability), new Rule.Cascade(), false);
  }

  /** The same probabilities under another rule. Kept verdicts go by the name. */
  public Diffusion under(String ruleName, Rule newRule) {
    return new Diffusion(name + "-" + ruleName, constant, newRule, unequalWorth);
  }

  public Diffusion withUnequalWorth() {
    return new Diffusion(name + "-worth", constant, rule, true);
  }

  /** The probability of each arc into a node. */
  public double probability(Graph graph, int target) {
    return constant.orElse(1.0 / graph.inDegree(target));
  }

  public double worth(int node) {
    return unequalWorth ? Attributes.worth(node) : 1;
  }

  /** Whether this is the independent cascade with nodes of equal worth. */
  public boolean isPlain() {
    return rule instanceof Rule.Cascade && !unequalWorth;
  }
}
