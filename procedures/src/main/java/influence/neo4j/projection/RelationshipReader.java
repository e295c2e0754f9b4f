package influence.neo4j.projection;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.ModelBuilder;
import influence.neo4j.config.Moment;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How one model takes its values from relationships. */
interface RelationshipReader {
  DiffusionSettings settings();

  /** Checks a relationship's values, and adds it. */
  void add(ModelBuilder builder, int source, int target, Element relationship);

  /** Fails if the relationships, taken together, show a mistaken key. */
  default void finish() {}

  /** A reader for another thread; null if this one must see every relationship itself. */
  default @Nullable RelationshipReader fork() {
    return null;
  }

  /** The kind of the times that were read, if any. */
  default Moment.@Nullable Kind timeKind() {
    return null;
  }

  /** For a model whose arcs have a weight, a second number, both or neither. */
  static RelationshipReader of(
      DiffusionSettings settings,
      @Nullable ToDoubleFunction<Element> weight,
      @Nullable ToDoubleFunction<Element> second) {
    double[] row = new double[settings.columns()];
    return new RelationshipReader() {
      @Override
      public DiffusionSettings settings() {
        return settings;
      }

      @Override
      public RelationshipReader fork() {
        return of(settings, weight, second);
      }

      @Override
      public void add(ModelBuilder builder, int source, int target, Element relationship) {
        // A self loop is only counted, so its values need not be valid.
        if (source != target && weight != null) {
          row[0] = weight.applyAsDouble(relationship);
        }
        if (source != target && second != null) {
          row[row.length - 1] = second.applyAsDouble(relationship);
        }
        builder.add(source, target, row);
      }
    };
  }
}
