package influence.neo4j.selection;

import influence.core.selection.Algorithm;
import influence.core.selection.Skim;
import influence.neo4j.config.AccuracyKeys;
import influence.neo4j.config.Config;
import influence.neo4j.config.KeyGroup;
import influence.neo4j.config.SelectionKeys;
import java.util.function.Function;

/**
 * An algorithm as Cypher knows it. This is all that {@link Selections} needs to run it in any mode.
 *
 * @param name the procedure's name without a mode
 * @param keys the keys that it takes beyond those of every algorithm
 */
public record Selector(String name, KeyGroup keys, Function<Config, Algorithm> algorithm) {
  public static final Selector SKIM =
      new Selector(
          "influence.skim",
          SelectionKeys.SKIM,
          config ->
              new Skim(
                  config.find(AccuracyKeys.SKETCH_SIZE).orElse(0),
                  config.find(AccuracyKeys.INSTANCES).orElse(0),
                  0,
                  0));
}
