package influence.cli.graphfile;

import influence.cli.table.Line;
import influence.cli.table.Row;
import influence.cli.table.Separator;
import java.util.List;
import java.util.Map;

/** Reads Pajek's networks. Arcs are directed, and edges are not. */
final class PajekGraph {
  private final GraphFile graph = new GraphFile("Pajek");
  private String section = "";
  private int matrixRow;
  private boolean hasVertices;
  private boolean twoMode;

  private PajekGraph() {}

  static GraphFile read(String text) {
    PajekGraph reader = new PajekGraph();
    long number = 0;
    for (String line : text.split("\n", -1)) {
      Row row = Separator.SPACE.split(new Line(++number, line));
      if (row.width() > 0 && !row.field(0).startsWith("%")) {
        reader.add(row);
      }
    }
    reader.graph.fillInUnitWeights();
    return reader.graph;
  }

  private void add(Row row) {
    if (row.field(0).startsWith("*")) {
      start(row);
      return;
    }
    switch (section) {
      case "vertices" -> graph.addNode(row.line(), row.field(0), row.field(1));
      case "arcs", "edges" ->
          addEdge(row, row.field(0), row.field(1), Row.isNumber(row.field(2)) ? row.field(2) : "");
      case "arcslist", "edgeslist" ->
          row.fields().stream().skip(1).forEach(target -> addEdge(row, row.field(0), target, ""));
      case "matrix" -> {
        matrixRow++;
        for (int column = 0; column < row.width(); column++) {
          if (!row.field(column).matches("0+(\\.0*)?")) {
            addEdge(
                row, Integer.toString(matrixRow), Integer.toString(column + 1), row.field(column));
          }
        }
      }
      default ->
          throw row.line().error("stands in no section. Put *Vertices, *Arcs or *Edges above it.");
    }
  }

  private void start(Row row) {
    section = row.word(0);
    matrixRow = 0;
    boolean twoModeMatrix = section.equals("matrix") && twoMode;
    if (!section.matches("network|vertices|(arcs|edges)(list)?|matrix")
        || (section.equals("vertices") && hasVertices)
        || twoModeMatrix) {
      throw row.line()
          .error(
              "starts a part of a Pajek file that is not read. Save one network alone, as arcs or edges.");
    }
    if (section.equals("vertices")) {
      hasVertices = true;
      twoMode = row.width() > 2;
    }
  }

  private void addEdge(Row row, String source, String target, String weight) {
    graph.addEdge(
        row.line(),
        List.of(source, target),
        weight.isEmpty() ? Map.of() : Map.of("weight", weight),
        section.startsWith("edges"));
  }
}
