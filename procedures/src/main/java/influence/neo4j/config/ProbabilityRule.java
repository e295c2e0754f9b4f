package influence.neo4j.config;

import influence.core.diffusion.arcs.Probability;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A value of the key {@code probability}.
 *
 * @param written the word or number that stands for it in Cypher
 */
public record ProbabilityRule(Probability probability, Object written) {
  public static final ProbabilityRule WEIGHTED_CASCADE =
      new ProbabilityRule(Probability.WEIGHTED_CASCADE, "WEIGHTED_CASCADE");
  public static final ProbabilityRule CERTAIN = new ProbabilityRule(Probability.constant(1), 1.0);
  private static final ProbabilityRule TRIVALENCY =
      new ProbabilityRule(Probability.TRIVALENCY, "TRIVALENCY");

  static final ValueType<ProbabilityRule> TYPE =
      new ValueType<>(
          "'WEIGHTED_CASCADE', 'TRIVALENCY' or " + Range.PROBABILITY.description(),
          ProbabilityRule::read,
          ProbabilityRule::written);

  private static Optional<ProbabilityRule> read(Object value) {
    if (value instanceof Number number && Range.PROBABILITY.contains(number.doubleValue())) {
      double chance = Range.PROBABILITY.clamp(number.doubleValue());
      return Optional.of(new ProbabilityRule(Probability.constant(chance), chance));
    }
    return Stream.of(WEIGHTED_CASCADE, TRIVALENCY)
        .filter(rule -> ValueTypes.spells(value, rule.written().toString()))
        .findFirst();
  }
}
