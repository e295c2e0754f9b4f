package influence.neo4j.config;

import influence.core.Coincidence;
import java.util.List;

/** The keys that say where a log of actions is, and how to learn from it. */
public final class LogKeys {
  public static final Key<List<String>> ACTION_TYPE = Key.optional("actionType", ValueTypes.NAMES);
  public static final Key<Object> ITEMS = Key.optional("items", ValueTypes.NODES);
  public static final Key<Span> WINDOW = Key.optional("window", Span.TYPE);
  public static final KeyGroup GROUP =
      KeyGroup.of(
          "to influence.learn and influence.backtest",
          ACTION_TYPE,
          ProjectionKeys.TIME_PROPERTY,
          ITEMS,
          WINDOW);

  public static final Key<Coincidence> COINCIDENCE =
      Key.withDefault(
          "coincidence", ValueTypes.oneOf(List.of(Coincidence.values())), Coincidence.REMOVE);
  public static final KeyGroup LEARN = KeyGroup.of("to influence.learn", COINCIDENCE);

  private LogKeys() {}

  /** Fails if a required key is missing. */
  public static Config check(Config config, String call) {
    config.require(
        ACTION_TYPE,
        call,
        "the type of the relationships between users and items, such as 'BOUGHT'");
    config.require(
        ProjectionKeys.TIME_PROPERTY, call, "the property that says when each action happened");
    config.forgetNodes(ITEMS);
    return config;
  }
}
