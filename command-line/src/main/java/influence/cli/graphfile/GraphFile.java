package influence.cli.graphfile;

import influence.cli.table.Format;
import influence.cli.table.Line;
import influence.cli.table.Row;
import influence.cli.table.TableException;
import influence.cli.table.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What such a file holds: its nodes, and a row for each edge. */
public final class GraphFile {
  /** Of elements, lists and objects. */
  static final int DEEPEST = 100;

  private final String format;
  private final Map<String, String> labels = new LinkedHashMap<>();
  private final List<Row> edges = new ArrayList<>();
  private final BitSet undirected = new BitSet();
  private @Nullable Row header;
  private boolean endsKnown = true;

  GraphFile(String format) {
    this.format = format;
  }

  /** Reads a file of any format but a table. */
  public static GraphFile read(Format format, TextFile file) throws IOException {
    return switch (format) {
      case XML -> XmlGraph.read(file.whole());
      case JSON -> JsonGraph.read(file.whole());
      case GML -> GmlGraph.read(file.whole());
      case PAJEK -> PajekGraph.read(file.whole());
      case DOT, TGF, TABLE ->
          throw new TableException(
              "this is "
                  + format
                  + ", which is not read. Save the graph as GraphML, GML or an edge list. If it is one, pass --separator.");
    };
  }

  public String format() {
    return format;
  }

  public List<Row> edges() {
    return edges;
  }

  public boolean isUndirected(int edge) {
    return undirected.get(edge);
  }

  /** Whether the format says that a row's first two fields are its source and target. */
  public boolean endsKnown() {
    return endsKnown;
  }

  /** The titles of the rows' fields, if they have any. */
  public @Nullable Row header() {
    return endsKnown ? new Row(new Line(1, "source,target"), List.of("source", "target")) : header;
  }

  /** The ids of the nodes that are declared. */
  public Set<String> nodes() {
    return labels.keySet();
  }

  /** Each node's label by its id, if all have one of their own; else nothing. */
  public Map<String, String> labels() {
    boolean fit =
        labels.values().stream()
                .noneMatch(
                    label ->
                        label.isEmpty()
                            || label
                                .codePoints()
                                .anyMatch(
                                    c ->
                                        Character.isISOControl(c)
                                            || Character.getType(c) == Character.SURROGATE))
            && Set.copyOf(labels.values()).size() == labels.size();
    return fit ? labels : Map.of();
  }

  void addNode(Line place, String id, String label) {
    String name = new Row(place, List.of(Row.clean(id))).name(0, "a node");
    if (name.isEmpty()) {
      throw place.error("has a node without an id. Give it one.");
    }
    labels.put(name, Row.clean(label));
  }

  void addEdge(Line place, List<String> fields, Map<String, String> attributes, boolean bothWays) {
    undirected.set(edges.size(), bothWays);
    edges.add(new Row(place, fields.stream().map(Row::clean).toList(), attributes, false));
  }

  /** For records in which the reader must find the two nodes. */
  void leaveEndsOpen(@Nullable Row titles) {
    endsKnown = false;
    header = titles;
  }

  /** Gives an attribute to the edges that lack it. */
  void fillIn(String title, String value) {
    edges.replaceAll(
        edge -> {
          Map<String, String> attributes = new LinkedHashMap<>(edge.attributes());
          attributes.putIfAbsent(title, value);
          return new Row(edge.line(), edge.fields(), attributes, false);
        });
  }

  /** Pajek and GEXF leave out a weight of 1. */
  void fillInUnitWeights() {
    if (edges.stream().anyMatch(edge -> edge.attributes().containsKey("weight"))) {
      fillIn("weight", "1");
    }
  }

  static TableException tooDeep(long line) {
    return new TableException(
        "line %s is nested more than %s deep. Save the graph as an edge list."
            .formatted(line, DEEPEST));
  }

  static TableException broken(String format, long line, @Nullable String problem) {
    return new TableException(
        "line %s is not valid %s (%s). Mend it, or export the graph again."
            .formatted(line, format, Line.quote(String.valueOf(problem))));
  }
}
