package influence.neo4j.projection;

import static influence.neo4j.config.ProjectionKeys.AGGREGATION;
import static influence.neo4j.config.ProjectionKeys.DEFAULT_WEIGHT;
import static influence.neo4j.config.ProjectionKeys.MODEL;
import static influence.neo4j.config.ProjectionKeys.ORIENTATION;
import static influence.neo4j.config.ProjectionKeys.PROBABILITY;
import static influence.neo4j.config.ProjectionKeys.WEIGHT_PROPERTY;

import influence.core.diffusion.ModelSettings;
import influence.core.diffusion.Probability;
import influence.core.runtime.InfluenceException;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.ProbabilityRule;
import influence.neo4j.config.Range;
import influence.neo4j.text.Wording;
import org.jspecify.annotations.Nullable;

/** What a projection's keys mean together: a diffusion model, and the values that it needs. */
record ModelKeys(ModelSettings settings, @Nullable NumericProperty weight) {

  static ModelKeys of(Config config) {
    Probability probability = probability(config);
    NumericProperty weight = weight(config, probability);
    return new ModelKeys(
        new ModelSettings(
            config.get(MODEL),
            config.get(ORIENTATION),
            probability,
            weight != null,
            config.get(AGGREGATION),
            null,
            config.get(CommonKeys.RANDOM_SEED)),
        weight);
  }

  private static Probability probability(Config config) {
    if (!config.isGiven(WEIGHT_PROPERTY)) {
      return config.defaultTo(PROBABILITY, ProbabilityRule.WEIGHTED_CASCADE).probability();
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

  private static @Nullable NumericProperty weight(Config config, Probability probability) {
    boolean isChance = probability.equals(Probability.FROM_WEIGHTS);
    return NumericProperty.of(
        config,
        WEIGHT_PROPERTY,
        DEFAULT_WEIGHT,
        isChance ? Range.PROBABILITY : Range.NOT_NEGATIVE,
        isChance
            ? "Correct it, or add probability: 'WEIGHTED_CASCADE' if the values are strengths."
            : "Correct it; a strength of 0 passes on nothing.");
  }
}
