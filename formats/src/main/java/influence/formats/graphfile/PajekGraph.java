package influence.formats.graphfile;

import influence.formats.Account;
import influence.formats.Declared;
import influence.formats.Line;
import influence.formats.TableException;
import influence.formats.table.Row;
import influence.formats.table.Separator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads Pajek's networks, and the one network of a project. Arcs are directed, and edges are not.
 */
final class PajekGraph {
  private static final String LINKS = "(arcs|edges)(list)?|matrix";

  /** The other objects of a project, each of which lasts until the next object. */
  private static final String OTHERS = "partition|vector|permutation|cluster|hierarchy";

  private final GraphFile graph = new GraphFile("Pajek");
  private final Set<String> relations = new HashSet<>();
  private String section = "";
  private String relation = "";
  private int matrixRow;
  private @Nullable Declared vertices;

  /** In a two-mode network, the vertices of the first mode: the rows of its matrix. */
  private long firstMode;

  private boolean inOther;
  private boolean inDescription;

  private PajekGraph() {}

  static GraphFile read(String text) {
    PajekGraph reader = new PajekGraph();
    long number = 0;
    for (String content : (Iterable<String>) text.lines()::iterator) {
      Line line = new Line(++number, content);
      Row row = Separator.SPACE.split(line);
      if (row.width() == 0 || row.field(0).startsWith("%")) {
        reader
            .graph
            .account()
            .leaveOut(line, row.width() == 0 ? Account.Reason.EMPTY : Account.Reason.COMMENT);
      } else {
        reader.add(row);
      }
    }
    return reader.finish();
  }

  private GraphFile finish() {
    Declared counted = vertices;
    if (counted != null) {
      // Vertices need no line of their own, and some programs count them from 0.
      boolean fromZero =
          graph.nodes().ids().contains("0")
              || (graph.nodes().ids().isEmpty()
                  && graph.edges().stream().anyMatch(edge -> edge.fields().contains("0")));
      graph
          .nodes()
          .imply(
              end ->
                  graph.nodes().ids().size() < counted.nodes()
                      && counted.isWithin(end, fromZero ? 0 : 1));
      graph.declare(counted);
    } else if (inOther && graph.edges().isEmpty()) {
      throw new TableException(
          "this Pajek file holds no network. Pass the one with *Arcs or *Edges.");
    }
    graph.sayKinds(relations);
    graph.implyUnitWeights();
    return graph;
  }

  private void add(Row row) {
    boolean heading = row.field(0).startsWith("*");
    if (heading && row.word(0).matches("network|" + OTHERS)) {
      inOther = !row.word(0).equals("network");
    }
    inDescription = heading ? row.word(0).equals("description") : inDescription;
    if (inOther || inDescription) {
      graph.account().leaveOut(row.line(), Account.Reason.NO_NETWORK);
    } else if (heading) {
      start(row);
    } else if (section.equals("vertices")) {
      graph.nodes().add(row.line(), number(row.field(0)), row.field(1));
    } else if (row.field(0).matches("\\d+:")) {
      addLinks(row.withFields(row.fields().subList(1, row.width())), row.word(0));
    } else {
      addLinks(row, relation);
    }
  }

  private void addLinks(Row row, String kind) {
    relations.add(kind);
    switch (section) {
      case "arcs", "edges" ->
          addEdge(row, row.field(0), row.field(1), Row.isNumber(row.field(2)) ? row.field(2) : "");
      case "arcslist", "edgeslist" ->
          row.fields().stream().skip(1).forEach(target -> addEdge(row, row.field(0), target, ""));
      case "matrix" -> addMatrixRow(row);
      default ->
          throw row.line().error("stands in no section. Put *Vertices, *Arcs or *Edges above it.");
    }
  }

  private void addMatrixRow(Row row) {
    if (vertices != null && row.width() != vertices.nodes() - firstMode) {
      throw row.line()
          .error(
              "has %s values, but the matrix has %s columns. Write each of its rows on one line."
                  .formatted(row.width(), vertices.nodes() - firstMode));
    }
    matrixRow++;
    for (int column = 0; column < row.width(); column++) {
      if (!row.field(column).matches("0+(\\.0*)?")) {
        addEdge(
            row,
            Integer.toString(matrixRow),
            Long.toString(firstMode + column + 1),
            row.field(column));
      }
    }
  }

  private void start(Row row) {
    section = row.word(0);
    relation = row.field(1).startsWith(":") ? row.word(1) : "";
    matrixRow = 0;
    if (section.equals("vertices") && vertices != null) {
      throw row.line().error("starts a second network. Save each in a file of its own.");
    }
    if (!section.matches("network|vertices|" + LINKS)) {
      throw row.line()
          .error(
              "starts a part of a Pajek file that is not read. Save one network alone, as arcs or edges.");
    }
    if (section.equals("vertices")) {
      if (!row.field(1).matches("\\d{1,17}")) {
        throw row.line().error("lacks the number of vertices. Add it.");
      }
      vertices =
          new Declared(
              row.line(),
              Long.parseLong(row.field(1)),
              Declared.UNSAID,
              /* numbered= */ true,
              /* binding= */ true);
      firstMode = row.field(2).matches("\\d{1,17}") ? Long.parseLong(row.field(2)) : 0;
    }
  }

  private void addEdge(Row row, String source, String target, String weight) {
    graph.addEdge(
        row.line(),
        List.of(number(source), number(target)),
        weight.isEmpty() ? Map.of() : Map.of("weight", weight),
        section.startsWith("edges"));
  }

  /** Without the zeros that pad it. */
  private static String number(String field) {
    return field.startsWith("0") && Row.isDigits(field)
        ? field.replaceFirst("^0+(?=.)", "")
        : field;
  }
}
