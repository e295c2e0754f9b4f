package influence.formats.edgelist;

import influence.formats.Account;
import influence.formats.graphfile.GraphFile;
import influence.formats.graphfile.NodeList;
import influence.formats.table.OddNames;
import influence.formats.table.Row;
import influence.formats.table.Titles;
import influence.formats.time.TimeFields;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Takes the edges of a file that describes a graph, and not a table. */
final class GraphEdges {
  /** So many records show what their fields hold. */
  private static final int SAMPLE = 200;

  private GraphEdges() {}

  static EdgeList read(GraphFile graph, EdgeListOptions options) {
    if (options.weightColumn != null) {
      graph.offerUnitWeights();
    }
    List<Row> rows = graph.edges();
    List<Row> sample = rows.subList(0, Math.min(SAMPLE, rows.size()));
    Row header = graph.header();
    int width =
        Math.max(
            header == null ? 2 : header.width(),
            rows.stream().mapToInt(Row::width).max().orElse(0));
    Titles titles = new Titles(header, width, rows);
    int source = graph.sourceField();
    Columns columns =
        Columns.of(
            titles,
            options,
            source == GraphFile.OPEN
                ? new NodeColumns(header, sample, 0, width)::find
                : (weight, time) -> new NodeColumns.Pair(source, source + 1));
    TimeFields time = columns.time();
    String timeTitle = time == null ? "" : time.title(titles);
    if (columns.weight() != Columns.NONE) {
      graph.requireOneValue(titles.of(columns.weight()));
    }
    Account account = graph.account();
    NodeList nodes = graph.nodes();
    UnaryOperator<Row> byIds = nodes.resolve(rows, columns.source(), columns.target());
    EdgeParser parser = new EdgeParser(titles, columns, sample, options, account);
    for (int edge = 0; edge < rows.size(); edge++) {
      for (Row row : graph.contacts(edge, timeTitle)) {
        if (nodes.ids().isEmpty() || !nodes.isComplete()) {
          OddNames.requireNoList(row, columns.source(), columns.target());
        }
        parser.edges.append(parser.parse(byIds.apply(row), graph.isUndirected(edge), () -> {}));
      }
    }
    List<String> all = graph.checkedNodes(parser.edges.names());
    Map<String, String> labels = nodes.labels(parser.edges.names(), all);
    account.say(
        "Read as %s. Edges run from field %s to field %s, and nodes go by their %s."
            .formatted(
                graph.format(),
                columns.source() + 1,
                columns.target() + 1,
                labels.isEmpty() ? "ids" : "labels"));
    parser.show(rows.isEmpty() ? null : graph.contacts(0, timeTitle).get(0));
    return parser.finish(
        all,
        labels,
        options.columns == null && header != null && HeaderWords.flowsBack(header, columns));
  }
}
