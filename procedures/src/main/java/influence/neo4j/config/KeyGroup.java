package influence.neo4j.config;

import java.util.List;

/**
 * Keys that are accepted together.
 *
 * @param home completes the sentence "It belongs ...", for a user who wrote one elsewhere
 */
public record KeyGroup(String home, List<Key<?>> keys) {

  static KeyGroup of(String home, Key<?>... keys) {
    return new KeyGroup(home, List.of(keys));
  }
}
