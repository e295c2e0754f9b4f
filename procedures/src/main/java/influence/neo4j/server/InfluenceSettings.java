package influence.neo4j.server;

import org.neo4j.configuration.Description;
import org.neo4j.configuration.SettingConstraints;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.configuration.SettingsDeclaration;
import org.neo4j.graphdb.config.Setting;

/** What an operator may set in {@code neo4j.conf}. */
public final class InfluenceSettings implements SettingsDeclaration {
  @Description(
      "The heap that all projections, oracles and jobs of the influence plugin may hold together."
          + " 0 means half of the maximum heap.")
  public static final Setting<Long> MEMORY_LIMIT =
      SettingImpl.newBuilder("server.memory.influence.limit", SettingValueParsers.BYTES, 0L)
          .addConstraint(SettingConstraints.min(0L))
          .build();

  /** Neo4j's service loader calls this. */
  public InfluenceSettings() {}

  @Description(
      "Whether to spend about a second of one core after the start, so that the first calls are faster.")
  public static final Setting<Boolean> WARM_UP =
      SettingImpl.newBuilder("server.influence.warm_up", SettingValueParsers.BOOL, true).build();
}
