package influence.formats.graphfile;

import influence.formats.Account;
import influence.formats.Declared;
import influence.formats.Line;
import influence.formats.TableException;
import influence.formats.table.Format;
import influence.formats.table.Row;
import influence.formats.table.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What such a file holds: its nodes, and a row for each edge. */
public final class GraphFile {
  /** Of elements, lists and objects. */
  static final int DEEPEST = 100;

  /** In place of a field: the reader must find the two nodes. */
  public static final int OPEN = -1;

  private final String format;
  private final Account account;
  private final NodeList nodes;
  private final List<Row> edges = new ArrayList<>();
  private final BitSet undirected = new BitSet();

  /** By edge, for those that have several values under one title. */
  private final Map<Integer, Attributes> several = new TreeMap<>();

  private final List<Declared> counts = new ArrayList<>();
  private @Nullable Row header = new Row(new Line(1, "source,target"), List.of("source", "target"));
  private int sourceField;
  private boolean unitWeights;

  GraphFile(String format, Account account) {
    this.format = format;
    this.account = account;
    nodes = new NodeList(account);
  }

  GraphFile(String format) {
    this(format, new Account());
  }

  /**
   * Reads any format but a table. {@code byColumns} is whether the user names those of the nodes.
   */
  public static GraphFile read(Format format, TextFile file, boolean byColumns) throws IOException {
    return switch (format) {
      case XML -> XmlGraph.read(file.whole());
      case JSON -> JsonGraph.read(file.whole(), byColumns);
      case GML -> GmlGraph.read(file.whole());
      case PAJEK -> PajekGraph.read(file.whole());
      case APOC_CSV -> ApocCsv.read(file);
      default ->
          throw new TableException(
              "this is "
                  + format
                  + ", which is not read. Save the graph as GraphML, GML or an edge list. If it is one, pass --separator.");
    };
  }

  public String format() {
    return format;
  }

  public Account account() {
    return account;
  }

  public NodeList nodes() {
    return nodes;
  }

  public List<Row> edges() {
    return edges;
  }

  public boolean isUndirected(int edge) {
    return undirected.get(edge);
  }

  /** The field of each row's source, which its target follows; or {@link #OPEN}. */
  public int sourceField() {
    return sourceField;
  }

  /** The titles of the rows' fields, if they have any. */
  public @Nullable Row header() {
    return header;
  }

  /** The edge's row; or one for each of its spells, if their times have this title. */
  public List<Row> contacts(int edge, String timeTitle) {
    Row row = edges.get(edge);
    Attributes values = several.get(edge);
    if (values == null || !values.isSpell(timeTitle)) {
      requireOneValue(edge, timeTitle);
      return List.of(row);
    }
    return values.all(timeTitle).stream()
        .map(time -> with(row, all -> all.put(timeTitle, time)))
        .toList();
  }

  public void requireOneValue(String title) {
    several.keySet().forEach(edge -> requireOneValue(edge, title));
  }

  private void requireOneValue(int edge, String title) {
    Attributes values = several.get(edge);
    if (values != null && values.all(title).size() > 1) {
      throw edges
          .get(edge)
          .line()
          .error(
              "has several values of %s: %s. Keep one, or write an edge for each."
                  .formatted(Line.quote(title), Line.quote(String.join(", ", values.all(title)))));
    }
  }

  /** All declared nodes, once the file's counts are checked against them and these ends. */
  public List<String> checkedNodes(Set<String> ends) {
    Set<String> all = new LinkedHashSet<>(nodes.ids());
    all.addAll(ends);
    counts.forEach(declared -> all.addAll(declared.check(all, edges.size(), account)));
    return List.copyOf(all);
  }

  /** For a caller who wants weights: those of 1 are left out by formats that imply them. */
  public void offerUnitWeights() {
    boolean spelledOtherwise =
        edges.stream()
            .flatMap(edge -> edge.attributes().keySet().stream())
            .anyMatch(title -> title.equalsIgnoreCase("weight") && !title.equals("weight"));
    if (unitWeights && !spelledOtherwise) {
      fillIn("weight", "1");
    }
  }

  /** Pajek and GEXF leave out a weight of 1. */
  void implyUnitWeights() {
    unitWeights = true;
    if (edges.stream().anyMatch(edge -> edge.attributes().containsKey("weight"))) {
      fillIn("weight", "1");
    }
  }

  void declare(Declared declared) {
    counts.add(declared);
  }

  void addEdge(Line place, List<String> fields, Map<String, String> attributes, boolean bothWays) {
    undirected.set(edges.size(), bothWays);
    edges.add(new Row(place, fields.stream().map(Row::clean).toList(), attributes, false));
  }

  void addEdge(Line place, List<String> fields, Attributes values, boolean bothWays) {
    if (values.hasSeveral()) {
      several.put(edges.size(), values);
    }
    addEdge(place, fields, values.texts(), bothWays);
  }

  /** For rows that do not just start with their two nodes. */
  void setFields(@Nullable Row titles, int source) {
    header = titles;
    sourceField = source;
  }

  /** Gives an attribute to the edges that lack it. */
  void fillIn(String title, String value) {
    edges.replaceAll(edge -> with(edge, all -> all.putIfAbsent(title, value)));
  }

  /** Says so if the edges are of several kinds, such as the types of relationships. */
  void sayKinds(Set<String> kinds) {
    if (kinds.size() > 1) {
      account.warn(
          "edges of %s kinds, such as %s, all count alike. For only some, save those alone."
              .formatted(
                  kinds.size(),
                  kinds.stream()
                      .sorted()
                      .limit(2)
                      .map(Line::quote)
                      .collect(Collectors.joining(" and "))));
    }
  }

  private static Row with(Row edge, Consumer<Map<String, String>> change) {
    Map<String, String> attributes = new LinkedHashMap<>(edge.attributes());
    change.accept(attributes);
    return new Row(edge.line(), edge.fields(), attributes, false);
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
