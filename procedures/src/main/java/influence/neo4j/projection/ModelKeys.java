package influence.neo4j.projection;

import static influence.neo4j.config.ProjectionKeys.AGGREGATION;
import static influence.neo4j.config.ProjectionKeys.DEADLINE;
import static influence.neo4j.config.ProjectionKeys.DEFAULT_WEIGHT;
import static influence.neo4j.config.ProjectionKeys.DELAY;
import static influence.neo4j.config.ProjectionKeys.DELAY_DISTRIBUTION;
import static influence.neo4j.config.ProjectionKeys.DELAY_PROPERTY;
import static influence.neo4j.config.ProjectionKeys.DELAY_SHAPE;
import static influence.neo4j.config.ProjectionKeys.MODEL;
import static influence.neo4j.config.ProjectionKeys.PROBABILITY;
import static influence.neo4j.config.ProjectionKeys.TRACE_PROPERTY;
import static influence.neo4j.config.ProjectionKeys.WEIGHT_PROPERTY;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.arcs.Weighting.Aggregation;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.threshold.LinearThreshold;
import influence.core.diffusion.timed.ContinuousTime;
import influence.core.diffusion.timed.Timing;
import influence.core.diffusion.timed.Timing.Distribution;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.ModelKind;
import influence.neo4j.config.ProbabilityRule;
import influence.neo4j.config.ProjectionKeys;
import influence.neo4j.config.Range;
import influence.neo4j.config.Span;
import influence.neo4j.text.Wording;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a projection's keys mean together. */
final class ModelKeys {
  private ModelKeys() {}

  /** Fails on keys that contradict each other, and settles the defaults that follow the model. */
  static RelationshipReader reader(Config config, Job job) {
    ModelKind kind = config.get(MODEL);
    if (kind != ModelKind.TRACES) {
      config.refuse("needs model: 'TRACES'", TRACE_PROPERTY);
    }
    if (kind != ModelKind.CONTINUOUS_TIME) {
      config.refuse(
          "needs model: 'CONTINUOUS_TIME'",
          DEADLINE,
          DELAY,
          DELAY_PROPERTY,
          DELAY_DISTRIBUTION,
          DELAY_SHAPE);
    }
    if (kind != ModelKind.CONTACTS) {
      config.refuse(
          "needs model: 'CONTACTS'",
          ProjectionKeys.TIME_PROPERTY,
          ProjectionKeys.START_TIME,
          ProjectionKeys.END_TIME);
    }
    return switch (kind) {
      case IC -> weighted(config, IndependentCascade.Settings::new);
      case LT -> weighted(config, LinearThreshold.Settings::new);
      case CONTINUOUS_TIME -> timed(config);
      case TRACES -> traces(config, job);
      case CONTACTS -> contacts(config);
    };
  }

  private static RelationshipReader contacts(Config config) {
    config.refuse(
        "has no use in CONTACTS, where each contact counts on its own. Leave it out", AGGREGATION);
    config.unset(AGGREGATION);
    config.require(
        ProjectionKeys.TIME_PROPERTY,
        "CONTACTS",
        "the property that says when each contact happened (in rows, `time`)");
    Weighting weighting = weighting(config, ProbabilityRule.WEIGHTED_CASCADE);
    return new ContactReader(config, weighting, weight(config, weighting));
  }

  private static RelationshipReader weighted(
      Config config, Function<Weighting, DiffusionSettings> model) {
    Weighting weighting = weighting(config, ProbabilityRule.WEIGHTED_CASCADE);
    return RelationshipReader.of(model.apply(weighting), weight(config, weighting), null);
  }

  private static RelationshipReader timed(Config config) {
    Weighting weighting = weighting(config, ProbabilityRule.CERTAIN);
    DiffusionSettings settings = new ContinuousTime.Settings(weighting, timing(config));
    DelayProperty delay = DelayProperty.of(config);
    return RelationshipReader.of(
        settings, weight(config, weighting), delay == null ? null : delay::read);
  }

  private static Weighting weighting(Config config, ProbabilityRule fallback) {
    return new Weighting(
        probability(config, fallback),
        config.isGiven(WEIGHT_PROPERTY),
        config.find(AGGREGATION).orElse(Aggregation.DEFAULT),
        config.get(CommonKeys.RANDOM_SEED));
  }

  private static @Nullable ToDoubleFunction<Element> weight(Config config, Weighting weighting) {
    boolean isChance = weighting.probability().equals(Probability.FROM_WEIGHTS);
    NumericProperty property =
        NumericProperty.of(
            config,
            WEIGHT_PROPERTY,
            DEFAULT_WEIGHT,
            isChance ? Range.PROBABILITY : Range.NOT_NEGATIVE,
            isChance
                ? "Correct it, or add probability: 'WEIGHTED_CASCADE' if the values are strengths."
                : "Correct it; a strength of 0 passes on nothing.");
    return property == null ? null : property::read;
  }

  private static RelationshipReader traces(Config config, Job job) {
    String reason = "has no use in TRACES, where the traces say what was live. Leave it out";
    config.refuse(reason, PROBABILITY, WEIGHT_PROPERTY, DEFAULT_WEIGHT);
    if (config.get(AGGREGATION) != Aggregation.DEFAULT) {
      config.refuse(reason, AGGREGATION);
    }
    config.require(
        TRACE_PROPERTY,
        "TRACES",
        "the property that names a relationship's cascades (in rows, `trace`)");
    return new TraceProperty(config.get(TRACE_PROPERTY), job);
  }

  private static Probability probability(Config config, ProbabilityRule fallback) {
    if (!config.isGiven(WEIGHT_PROPERTY)) {
      return config.defaultTo(PROBABILITY, fallback).probability();
    }
    if (!config.isGiven(PROBABILITY)) {
      return Probability.FROM_WEIGHTS;
    }
    ProbabilityRule rule = config.get(PROBABILITY);
    if (!rule.equals(ProbabilityRule.WEIGHTED_CASCADE)) {
      throw new InfluenceException(
          ("%s is %s, which leaves no use for %s. Remove one of them, or give 'WEIGHTED_CASCADE' to"
                  + " read the property as a strength.")
              .formatted(PROBABILITY, Wording.show(rule.written()), WEIGHT_PROPERTY));
    }
    return rule.probability();
  }

  private static Timing timing(Config config) {
    config.require(
        DEADLINE, "CONTINUOUS_TIME", "the time by which a node must be reached to count");
    Distribution distribution = config.defaultTo(DELAY_DISTRIBUTION, Distribution.EXPONENTIAL);
    boolean shaped = distribution == Distribution.WEIBULL;
    if (!shaped) {
      config.refuse("needs delayDistribution: 'WEIBULL'", DELAY_SHAPE);
    }
    boolean perArc = config.isGiven(DELAY_PROPERTY);
    Span deadline = config.get(DEADLINE);
    if (deadline.isDuration() && !perArc && !config.isGiven(DELAY)) {
      throw new InfluenceException(
          "A `deadline` that is a duration needs `delay` or `delayProperty`, with durations too: how long influence takes along a relationship, such as duration({hours: 2}).");
    }
    config
        .find(DELAY)
        .ifPresent(delay -> DelayProperty.requireKindOf(deadline, delay, DELAY::toString));
    return new Timing(
        deadline.length(),
        perArc ? 1 : config.defaultTo(DELAY, Span.of(1)).length(),
        perArc,
        distribution,
        shaped ? config.defaultTo(DELAY_SHAPE, 1.0) : 1);
  }
}
