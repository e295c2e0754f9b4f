package influence.neo4j.config;

import influence.core.diffusion.Orientation;
import influence.core.diffusion.arcs.Weighting.Aggregation;
import influence.core.diffusion.timed.Timing.Distribution;
import java.util.List;
import java.util.stream.Stream;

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
  public static final Key<ModelKind> MODEL =
      Key.withDefault("model", ValueTypes.oneOf(List.of(ModelKind.values())), ModelKind.IC);
  public static final Key<ProbabilityRule> PROBABILITY =
      Key.optional("probability", ProbabilityRule.TYPE);
  public static final Key<String> WEIGHT_PROPERTY =
      Key.optional("relationshipWeightProperty", ValueTypes.NAME);
  public static final Key<Double> DEFAULT_WEIGHT =
      Key.optional("defaultWeight", ValueTypes.number(Range.NOT_NEGATIVE));
  public static final Key<Aggregation> AGGREGATION =
      Key.withDefault(
          "aggregation", ValueTypes.oneOf(List.of(Aggregation.values())), Aggregation.DEFAULT);

  public static final Key<Span> DEADLINE = Key.optional("deadline", Span.TYPE);
  public static final Key<Span> DELAY = Key.optional("delay", Span.TYPE);
  public static final Key<String> DELAY_PROPERTY = Key.optional("delayProperty", ValueTypes.NAME);
  public static final Key<Distribution> DELAY_DISTRIBUTION =
      Key.optional("delayDistribution", ValueTypes.oneOf(List.of(Distribution.values())));
  public static final Key<Double> DELAY_SHAPE =
      Key.optional(
          "delayShape", ValueTypes.number(new Range(0.01, 100, 0, "a number in [0.01, 100]")));
  public static final Key<String> TRACE_PROPERTY = Key.optional("traceProperty", ValueTypes.NAME);

  public static final Key<String> TIME_PROPERTY = Key.optional("timeProperty", ValueTypes.NAME);
  public static final Key<Moment> START_TIME = Key.optional("startTime", Moment.TYPE);
  public static final Key<Moment> END_TIME = Key.optional("endTime", Moment.TYPE);
  public static final Key<String> NODE_WEIGHT_PROPERTY =
      Key.optional("nodeWeightProperty", ValueTypes.NAME);
  public static final Key<Double> DEFAULT_NODE_WEIGHT =
      Key.optional("defaultNodeWeight", ValueTypes.number(Range.NOT_NEGATIVE));
  public static final Key<String> NODE_COST_PROPERTY =
      Key.optional("nodeCostProperty", ValueTypes.NAME);
  public static final Key<Double> DEFAULT_NODE_COST =
      Key.optional("defaultNodeCost", ValueTypes.number(Range.POSITIVE));

  public static final Key<String> GDS_GRAPH = Key.optional("gdsGraph", ValueTypes.NAME);

  public static final KeyGroup GROUP =
      KeyGroup.of(
          "to the projection: give it to influence.graph.project, or in a map in place of the"
              + " graph's name",
          ORIENTATION,
          MODEL,
          PROBABILITY,
          WEIGHT_PROPERTY,
          DEFAULT_WEIGHT,
          AGGREGATION,
          DEADLINE,
          DELAY,
          DELAY_PROPERTY,
          DELAY_DISTRIBUTION,
          DELAY_SHAPE,
          TRACE_PROPERTY,
          TIME_PROPERTY,
          START_TIME,
          END_TIME,
          NODE_WEIGHT_PROPERTY,
          DEFAULT_NODE_WEIGHT,
          NODE_COST_PROPERTY,
          DEFAULT_NODE_COST,
          GDS_GRAPH);

  public static final List<Key<String>> RELATIONSHIP_PROPERTIES =
      List.of(WEIGHT_PROPERTY, DELAY_PROPERTY, TRACE_PROPERTY, TIME_PROPERTY);
  public static final List<Key<String>> NODE_PROPERTIES =
      List.of(NODE_WEIGHT_PROPERTY, NODE_COST_PROPERTY);

  /** The keys that name a property which the projection reads. */
  public static final List<Key<String>> PROPERTIES =
      Stream.concat(RELATIONSHIP_PROPERTIES.stream(), NODE_PROPERTIES.stream()).toList();

  private ProjectionKeys() {}
}
