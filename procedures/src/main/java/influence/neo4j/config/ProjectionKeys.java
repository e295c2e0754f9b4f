package influence.neo4j.config;

import influence.core.diffusion.ModelSettings.Aggregation;
import influence.core.diffusion.ModelSettings.Kind;
import influence.core.diffusion.ModelSettings.Orientation;
import java.util.List;

/** The keys that say what a projection holds, and how influence spreads in it. */
public final class ProjectionKeys {
  public static final Key<List<String>> NODE_LABELS =
      Key.withDefault("nodeLabels", ValueTypes.NAMES, List.of(ValueTypes.ALL));
  public static final Key<List<String>> RELATIONSHIP_TYPES =
      Key.withDefault("relationshipTypes", ValueTypes.NAMES, List.of(ValueTypes.ALL));

  public static final KeyGroup SCOPE =
      KeyGroup.of(
          "in a map given in place of the graph's name, or among the arguments of"
              + " influence.graph.project(graphName, nodeLabels, relationshipTypes)",
          NODE_LABELS,
          RELATIONSHIP_TYPES);

  public static final Key<Orientation> ORIENTATION =
      Key.withDefault(
          "orientation", ValueTypes.oneOf(List.of(Orientation.values())), Orientation.NATURAL);
  public static final Key<Kind> MODEL =
      Key.withDefault("model", ValueTypes.oneOf(List.of(Kind.IC)), Kind.IC);
  public static final Key<ProbabilityRule> PROBABILITY =
      Key.optional("probability", ProbabilityRule.TYPE);
  public static final Key<String> WEIGHT_PROPERTY =
      Key.optional("relationshipWeightProperty", ValueTypes.NAME);
  public static final Key<Double> DEFAULT_WEIGHT =
      Key.optional("defaultWeight", ValueTypes.number(Range.NOT_NEGATIVE));
  public static final Key<Aggregation> AGGREGATION =
      Key.withDefault(
          "aggregation", ValueTypes.oneOf(List.of(Aggregation.values())), Aggregation.DEFAULT);

  public static final KeyGroup GROUP =
      KeyGroup.of(
          "to the projection: give it to influence.graph.project, or in a map in place of the"
              + " graph's name",
          ORIENTATION,
          MODEL,
          PROBABILITY,
          WEIGHT_PROPERTY,
          DEFAULT_WEIGHT,
          AGGREGATION);

  /** The keys that name a property which the projection reads. */
  public static final List<Key<String>> PROPERTIES = List.of(WEIGHT_PROPERTY);

  private ProjectionKeys() {}
}
