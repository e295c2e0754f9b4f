package influence.formats.graphfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The values of a node or an edge by their titles, of which some may have several. */
final class Attributes {
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** The titles of its spells: the times at which an edge exists. */
  private final Set<String> ofSpells = new HashSet<>();

  void add(String title, String value) {
    values.computeIfAbsent(title, first -> new ArrayList<>()).add(value);
  }

  void addSpell(String title, String value) {
    ofSpells.add(title);
    add(title, value);
  }

  /** The first value of the first of these titles that it has; else empty. */
  String first(String... titles) {
    return Stream.of(titles).flatMap(title -> all(title).stream()).findFirst().orElse("");
  }

  String take(String title) {
    String value = first(title);
    values.remove(title);
    return value;
  }

  List<String> all(String title) {
    return values.getOrDefault(title, List.of()).stream().distinct().toList();
  }

  boolean isSpell(String title) {
    return ofSpells.contains(title);
  }

  boolean hasSeveral() {
    return values.values().stream().anyMatch(list -> list.size() > 1);
  }

  /** Several values stand in one text. */
  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    values.keySet().forEach(title -> texts.put(title, String.join("; ", all(title))));
    return texts;
  }
}
