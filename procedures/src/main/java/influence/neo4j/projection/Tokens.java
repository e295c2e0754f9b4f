package influence.neo4j.projection;

import influence.core.runtime.InfluenceException;
import influence.neo4j.config.ValueTypes;
import influence.neo4j.text.Wording;
import java.util.Collection;
import java.util.List;

/** Checks the labels, types and property keys that a user names against those of a source. */
final class Tokens {
  private Tokens() {}

  /** Labels or types, where a star stands for all. */
  static void requireSelectable(String noun, List<String> wanted, Collection<String> known) {
    requireKnown(noun, wanted.contains(ValueTypes.ALL) ? List.of() : wanted, known);
  }

  static void requireKnown(String noun, List<String> wanted, Collection<String> known) {
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new InfluenceException(
            "Unknown %s %s.%s"
                .formatted(
                    noun, Wording.show(name), Wording.alternatives(name, known, noun + "s")));
      }
    }
  }
}
