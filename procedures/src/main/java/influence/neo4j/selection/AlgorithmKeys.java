package influence.neo4j.selection;

import static influence.neo4j.config.AccuracyKeys.DELTA;
import static influence.neo4j.config.AccuracyKeys.INSTANCES;
import static influence.neo4j.config.AccuracyKeys.SKETCH_SIZE;
import static influence.neo4j.config.SelectionKeys.EPSILON;
import static influence.neo4j.config.SelectionKeys.SAMPLING;
import static influence.neo4j.config.SelectionKeys.STOPPING_RULE;

import influence.core.selection.Guarantee;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.routes.RoutedPmc;
import influence.core.selection.routes.RoutedPool;
import influence.core.selection.routes.RoutedSkim;
import influence.core.selection.skim.Skim;
import influence.neo4j.config.Config;
import influence.neo4j.config.KeyGroup;
import influence.neo4j.config.SelectionKeys;
import influence.neo4j.projection.Projection;
import influence.neo4j.text.Wording;

/**
 * The algorithms as Cypher knows them: all that {@link SelectionCall} needs to run one in any mode.
 */
public enum AlgorithmKeys {
  SKIM,
  DSSA,
  IMM,
  PMC;

  /** The procedure's name without a mode. */
  String procedure() {
    return "influence." + Wording.fold(name());
  }

  /** The keys that it takes beyond those of every algorithm. */
  KeyGroup keys() {
    return switch (this) {
      case SKIM -> SelectionKeys.SKIM;
      case DSSA -> SelectionKeys.DSSA;
      case IMM -> SelectionKeys.IMM;
      case PMC -> SelectionKeys.PMC;
    };
  }

  /** Refuses keys that cannot work on any graph. */
  void check(Config config) {
    if (this == DSSA || this == IMM) {
      config.require(
          SelectionKeys.SEED_SET_SIZE,
          procedure(),
          "its guarantee is for one size. To order every node, use influence.skim");
    }
  }

  /** Reads the keys, and settles those of their defaults that depend on algorithm or graph. */
  SelectionAlgorithm algorithm(Config config, Projection graph) {
    int nodeCount = graph.nodes().count();

    return switch (this) {
      case SKIM ->
          new RoutedSkim(
              new Skim(
                  config.find(SKETCH_SIZE).orElse(0),
                  config.find(INSTANCES).orElse(0),
                  config.find(EPSILON).orElse(0.0),
                  delta(config, nodeCount)));
      case DSSA ->
          new RoutedPool(
              new Dssa(
                  guarantee(config, nodeCount), config.get(SAMPLING), config.get(STOPPING_RULE)));
      case IMM -> new RoutedPool(new Imm(guarantee(config, nodeCount), config.get(SAMPLING)));
      case PMC -> pmc(config, graph);
    };
  }

  private static SelectionAlgorithm pmc(Config config, Projection graph) {
    if (config.isGiven(INSTANCES)) {
      return new Pmc(config.get(INSTANCES));
    }
    if (graph.model().diffusion().observed() == null) {
      config.defaultTo(INSTANCES, Pmc.DEFAULT_INSTANCES);
    }
    return new RoutedPmc();
  }

  private static Guarantee guarantee(Config config, int nodeCount) {
    return new Guarantee(
        config.defaultTo(EPSILON, Guarantee.DEFAULT.epsilon()), delta(config, nodeCount));
  }

  private static double delta(Config config, int nodeCount) {
    return config.defaultTo(DELTA, Guarantee.defaultDelta(nodeCount));
  }
}
