package influence.benchmarks.cases;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * How influence flows in a case.
 *
 * @param constant the probability of every arc, or empty for the weighted cascade
 */
public record Diffusion(String name, OptionalDouble constant) {
  public static final Diffusion WEIGHTED_CASCADE = new Diffusion("wc", OptionalDouble.empty());

  public static Diffusion constant(double probability) {
    return new Diffusion("p" + probability, OptionalDouble.of(probability));
  }

  /** The probability of each arc into a node. */
  public double probability(Graph graph, int target) {
    return constant.orElse(1.0 / graph.inDegree(target));
  }

  /** The keys of a projection with this diffusion. */
  public Map<String, Object> projectionKeys() {
    return constant.isPresent() ? Map.of("probability", constant.getAsDouble()) : Map.of();
  }
}
