package influence.benchmarks.cases;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * How influence flows in a case, and what it is worth.
 *
 * @param constant the probability of every arc, or empty for the weighted cascade
 * @param uneven whether that constant is multiplied by a factor of each end of the arc
 */
public record Diffusion(
    String name, OptionalDouble constant, boolean uneven, Rule rule, boolean unequalWorth) {
  public static final Diffusion WEIGHTED_CASCADE =
      new Diffusion("wc", OptionalDouble.empty(), false, new Rule.Cascade(), false);

  public static Diffusion constant(double probability) {
    return new Diffusion(
        "p" + probability, OptionalDouble.of(probability), false, new Rule.Cascade(), false);
  }

  /** Probabilities of about this mean that differ widely, as learned ones do. */
  public static Diffusion uneven(double mean) {
    return new Diffusion("uneven" + mean, OptionalDouble.of(mean), true, new Rule.Cascade(), false);
  }

  /** The same probabilities under another rule. Kept verdicts go by the name. */
  public Diffusion under(String ruleName, Rule newRule) {
    return new Diffusion(name + "-" + ruleName, constant, uneven, newRule, unequalWorth);
  }

  /** Cascades end after so many hops. */
  public Diffusion withinHops(int hops) {
    return under("hops-" + hops, new Rule.Timed(hops, Double.POSITIVE_INFINITY));
  }

  public Diffusion withUnequalWorth() {
    return new Diffusion(name + "-worth", constant, uneven, rule, true);
  }

  public double probability(Graph graph, int source, int target) {
    double even = constant.orElse(1.0 / graph.inDegree(target));
    return uneven
        ? Math.min(1, even * Attributes.sway(source) * Attributes.openness(target))
        : even;
  }

  /** The probability of each of the graph's arcs. */
  public double[] probabilities(Graph graph) {
    DoubleStream.Builder all = DoubleStream.builder();
    graph.forEachArc((source, target) -> all.add(probability(graph, source, target)));
    return all.build().toArray();
  }

  public double worth(int node) {
    return unequalWorth ? Attributes.worth(node) : 1;
  }

  /** Whether this is the independent cascade with nodes of equal worth. */
  public boolean isPlain() {
    return rule instanceof Rule.Cascade && !unequalWorth;
  }
}
