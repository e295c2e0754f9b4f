package influence.formats.graphfile;

import influence.formats.Account;
import influence.formats.Declared;
import influence.formats.Line;
import influence.formats.table.Row;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes that a file declares, and what the ends of its edges mean by their names. */
public final class NodeList {
  private final Account account;

  /** By id; empty for a node without one. */
  private final Map<String, String> labels = new LinkedHashMap<>();

  /** The ends that are nodes without an entry; null if every end needs one. */
  private @Nullable Predicate<String> implied;

  private boolean positional;

  NodeList(Account account) {
    this.account = account;
  }

  public Set<String> ids() {
    return labels.keySet();
  }

  /** Whether the format wants every node declared. */
  public boolean isComplete() {
    return implied == null;
  }

  void add(Line place, String id, String label) {
    String name = new Row(place, List.of(Row.clean(id))).name(0, "a node");
    if (name.isEmpty()) {
      throw place.error("has a node without an id. Give it one.");
    }
    String earlier = labels.putIfAbsent(name, Row.clean(label));
    if (earlier != null && !earlier.equals(Row.clean(label))) {
      throw place.error(
          "gives the id %s to a second node. Give each its own.".formatted(Line.quote(name)));
    }
    if (earlier != null) {
      account.leaveOut(place, Account.Reason.REPEAT);
    }
  }

  /** Ends that pass this test are nodes, declared or not. */
  void imply(Predicate<String> test) {
    implied = test;
  }

  /** Ends may be places in this list, from 0. */
  void allowPositions() {
    positional = true;
  }

  /**
   * Turns the ends of a row into ids. They are ids, or else all labels, or else all places in the
   * list.
   */
  public UnaryOperator<Row> resolve(List<Row> edges, int source, int target) {
    Predicate<String> isId =
        end -> labels.containsKey(end) || (implied == null ? labels.isEmpty() : implied.test(end));
    Row stray = firstStray(edges, source, target, isId);
    if (stray == null) {
      return UnaryOperator.identity();
    }
    Map<String, String> byLabel = new HashMap<>();
    Map<String, String> byPlace = new HashMap<>();
    labels.forEach(
        (id, label) -> {
          byLabel.put(label, id);
          byPlace.put(Integer.toString(byPlace.size()), id);
        });
    boolean labelsFit =
        byLabel.size() == labels.size()
            && firstStray(edges, source, target, byLabel::containsKey) == null;
    boolean placesFit =
        positional && firstStray(edges, source, target, byPlace::containsKey) == null;
    if (labelsFit == placesFit) {
      throw Declared.undeclared(
          stray.line(), stray.field(isId.test(stray.field(source)) ? target : source));
    }
    account.say(
        "Edges name their nodes by %s, since not all of their ends are ids."
            .formatted(labelsFit ? "label" : "their places in the list, from 0"));
    Map<String, String> ids = labelsFit ? byLabel : byPlace;
    return row ->
        row.withFields(
            IntStream.range(0, row.width())
                .mapToObj(
                    at ->
                        at == source || at == target
                            ? ids.getOrDefault(row.field(at), "")
                            : row.field(at))
                .toList());
  }

  /** An empty end is a fault of its row, which its reader explains. */
  private static @Nullable Row firstStray(
      List<Row> edges, int source, int target, Predicate<String> known) {
    return edges.stream()
        .filter(
            row ->
                Stream.of(row.field(source), row.field(target))
                    .anyMatch(end -> !end.isEmpty() && !known.test(end)))
        .findFirst()
        .orElse(null);
  }

  /**
   * Each declared node's label by its id, if all these ends have one and no two of all nodes then
   * share a name.
   */
  public Map<String, String> labels(Set<String> ends, List<String> all) {
    boolean fit =
        labels.keySet().containsAll(ends)
            && labels.values().stream().allMatch(NodeList::isName)
            && all.stream().map(id -> labels.getOrDefault(id, id)).distinct().count() == all.size();
    return fit ? labels : Map.of();
  }

  private static boolean isName(String label) {
    return !label.isEmpty()
        && label
            .codePoints()
            .noneMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
  }
}
