package influence.neo4j.config;

/** The keys of the algorithms that choose seeds. */
public final class SelectionKeys {
  public static final Key<Long> SEED_SET_SIZE = Key.optional("seedSetSize", ValueTypes.atLeast(1));

  public static final KeyGroup CAMPAIGN =
      KeyGroup.of("to the calls that choose seeds, such as influence.skim", SEED_SET_SIZE);

  public static final KeyGroup SKIM =
      KeyGroup.of("to influence.skim", AccuracyKeys.SKETCH_SIZE, AccuracyKeys.INSTANCES);

  private SelectionKeys() {}
}
