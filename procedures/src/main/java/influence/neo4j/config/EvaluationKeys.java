package influence.neo4j.config;

/** The keys of the calls that judge seeds, beside those of their accuracy. */
public final class EvaluationKeys {
  public static final Key<Object> BLOCKED = Key.optional("blocked", ValueTypes.NODES);
  public static final Key<Long> BLOCKER_COUNT = Key.optional("blockerCount", ValueTypes.atLeast(1));
  public static final Key<Integer> MAX_NODES =
      Key.withDefault("maxNodes", ValueTypes.integer(1, 100_000), 50);
  public static final Key<String> CAPTION_PROPERTY =
      Key.withDefault("captionProperty", ValueTypes.NAME, "name");

  public static final KeyGroup CASCADES =
      KeyGroup.of("to influence.simulate, cascade, attribution, block and picture", BLOCKED);
  public static final KeyGroup BLOCK =
      KeyGroup.of(
          "to influence.block", BLOCKER_COUNT, SelectionKeys.CANDIDATES, SelectionKeys.EXCLUDED);
  public static final KeyGroup PICTURE =
      KeyGroup.of("to influence.picture", MAX_NODES, CAPTION_PROPERTY);

  private EvaluationKeys() {}
}
