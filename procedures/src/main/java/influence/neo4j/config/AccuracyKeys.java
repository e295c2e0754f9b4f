package influence.neo4j.config;

/** Keys that several calls share, each with defaults of its own. */
public final class AccuracyKeys {
  public static final Key<Double> EPSILON =
      Key.optional("epsilon", ValueTypes.number(Range.OPEN_UNIT));
  public static final Key<Double> DELTA = Key.optional("delta", ValueTypes.number(Range.OPEN_UNIT));
  public static final Key<Integer> SKETCH_SIZE =
      Key.optional("sketchSize", ValueTypes.integer(2, 1 << 24));
  public static final Key<Integer> INSTANCES =
      Key.optional("instances", ValueTypes.integer(1, 1 << 20));
  public static final Key<Long> SIMULATIONS = Key.optional("simulations", ValueTypes.atLeast(1));

  public static final KeyGroup SIMULATION =
      KeyGroup.of("to influence.simulate, attribution and block", EPSILON, DELTA, SIMULATIONS);

  private AccuracyKeys() {}
}
