package influence.neo4j.config;

/** The keys that say where results are written. */
public final class WriteKeys {
  public static final Key<String> GAIN_PROPERTY =
      Key.withDefault("writeProperty", ValueTypes.NAME, "influenceGain");
  public static final Key<String> RANK_PROPERTY =
      Key.withDefault("rankProperty", ValueTypes.NAME, "influenceRank");
  public static final Key<String> LABEL = Key.optional("writeLabel", ValueTypes.NAME);

  public static final KeyGroup SEEDS =
      KeyGroup.of(
          "to the write mode, such as influence.skim.write", GAIN_PROPERTY, RANK_PROPERTY, LABEL);

  public static final Key<String> MUTATE_PROPERTY =
      Key.withDefault("mutateProperty", ValueTypes.NAME, "influenceGain");

  public static final KeyGroup MUTATION =
      KeyGroup.of(
          "to the mutate mode, such as influence.skim.mutate", MUTATE_PROPERTY, RANK_PROPERTY);

  public static final Key<String> SKETCH_PROPERTY =
      Key.withDefault("writeProperty", ValueTypes.NAME, "influenceSketch");

  public static final KeyGroup SKETCHES = KeyGroup.of("to influence.oracle.write", SKETCH_PROPERTY);

  private WriteKeys() {}
}
