package influence.neo4j.config;

import influence.core.oracle.Oracle;
import java.util.List;

/** The keys that say what kind of oracle to build, and how large. */
public final class OracleKeys {
  public static final Key<Oracle.Type> TYPE =
      Key.withDefault("type", ValueTypes.oneOf(List.of(Oracle.Type.values())), Oracle.Type.SKIS);
  public static final Key<Long> SAMPLES = Key.optional("samples", ValueTypes.atLeast(1));
  public static final Key<Double> SIZE_FACTOR =
      Key.optional("sizeFactor", ValueTypes.number(Range.POSITIVE));
  public static final Key<Double> MIN_SPREAD =
      Key.optional("minSpread", ValueTypes.number(Range.POSITIVE));

  public static final KeyGroup BUILD =
      KeyGroup.of(
          "to influence.oracle.build",
          TYPE,
          SAMPLES,
          SIZE_FACTOR,
          AccuracyKeys.EPSILON,
          AccuracyKeys.DELTA,
          MIN_SPREAD,
          AccuracyKeys.SKETCH_SIZE,
          AccuracyKeys.INSTANCES);

  public static final KeyGroup QUERY = KeyGroup.of("to influence.oracle.query", AccuracyKeys.DELTA);

  /** The chance that an oracle's bounds miss, unless {@code delta} is given. */
  public static final double DEFAULT_DELTA = 0.05;

  private OracleKeys() {}
}
