package influence.neo4j.projection;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.contacts.Contacts;
import influence.core.graph.Time;
import influence.core.runtime.InfluenceException;
import influence.neo4j.config.Config;
import influence.neo4j.config.Key;
import influence.neo4j.config.Moment;
import influence.neo4j.config.ProjectionKeys;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes a contact of each of a relationship's times that lies in the range. */
final class ContactReader implements RelationshipReader {
  private final TimeProperty times;
  private final @Nullable ToDoubleFunction<Element> weight;
  private final @Nullable Time start;
  private final @Nullable Time end;
  private final Contacts.Settings settings;
  private final double[] row;

  ContactReader(Config config, Weighting weighting, @Nullable ToDoubleFunction<Element> weight) {
    this.times = new TimeProperty(config.get(ProjectionKeys.TIME_PROPERTY));
    this.weight = weight;
    this.start = bound(config, ProjectionKeys.START_TIME, times);
    this.end = bound(config, ProjectionKeys.END_TIME, times);
    if (start != null && end != null && start.compareTo(end) > 0) {
      throw new InfluenceException(
          "`startTime` is after `endTime`, so no contact could count. Swap them.");
    }
    this.settings = new Contacts.Settings(weighting, start);
    this.row = new double[settings.columns()];
  }

  private static @Nullable Time bound(Config config, Key<Moment> key, TimeProperty times) {
    return config.find(key).map(moment -> times.check(moment, key::toString)).orElse(null);
  }

  @Override
  public DiffusionSettings settings() {
    return settings;
  }

  @Override
  public Moment.@Nullable Kind timeKind() {
    return times.kind();
  }

  @Override
  public void add(ModelBuilder builder, int source, int target, Element relationship) {
    if (source == target) {
      builder.add(source, target);
      return;
    }
    times.forEach(
        relationship,
        time -> {
          if ((start == null || start.compareTo(time) <= 0)
              && (end == null || time.compareTo(end) <= 0)) {
            if (weight != null) {
              row[0] = weight.applyAsDouble(relationship);
            }
            row[row.length - 2] = time.high();
            row[row.length - 1] = time.low();
            builder.add(source, target, row);
          }
        });
  }
}
