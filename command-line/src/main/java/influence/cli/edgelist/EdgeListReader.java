package influence.cli.edgelist;

import influence.cli.graphfile.GraphFile;
import influence.cli.network.Network;
import influence.cli.table.Format;
import influence.cli.table.Row;
import influence.cli.table.Schema;
import influence.cli.table.Table;
import influence.cli.table.TextFile;
import influence.cli.table.Titles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads networks as people save them. It obeys what the file says of itself, infers what it shows,
 * notes what it inferred, and stops with the flag that settles the matter where two readings are
 * plausible.
 */
public final class EdgeListReader {
  /** So many records show what their fields hold. */
  private static final int SAMPLE = 200;

  private EdgeListReader() {}

  /**
   * Reads a plain or packed file.
   *
   * @throws TableException if it is missing, malformed or ambiguous
   */
  public static EdgeList read(Path file, EdgeListOptions options) {
    return Table.read(file, in -> read(in, options));
  }

  /** As for a file; the stream stays open. */
  public static EdgeList read(InputStream in, EdgeListOptions options) throws IOException {
    TextFile file = new TextFile(in, options.encoding);
    // Whoever names a separator has a table, whatever its first name looks like.
    Format format = options.separator == null ? Format.of(file) : Format.TABLE;
    if (format != Format.TABLE) {
      return fromGraph(GraphFile.read(format, file), options);
    }
    return options.adjacency
        ? fromAdjacencyList(file, options)
        : TableEdges.of(file, options).read();
  }

  private static EdgeList fromGraph(GraphFile graph, EdgeListOptions options) {
    List<Row> rows = graph.edges();
    List<Row> sample = rows.subList(0, Math.min(SAMPLE, rows.size()));
    Row header = graph.header();
    int width = Math.max(2, rows.stream().mapToInt(Row::width).max().orElse(0));
    Titles titles = new Titles(header, width, rows);
    Columns columns =
        Columns.of(
            titles,
            options,
            graph.endsKnown()
                ? (weight, time) -> new NodeColumns.Pair(0, 1)
                : new NodeColumns(header, sample, 0, width)::find);
    EdgeParser parser = new EdgeParser(titles, columns, sample, options);
    for (int edge = 0; edge < rows.size(); edge++) {
      parser.edges.append(parser.parse(rows.get(edge), graph.isUndirected(edge), () -> {}));
    }
    Map<String, String> labels = graph.labels();
    boolean labelled = !labels.isEmpty() && labels.keySet().containsAll(parser.edges.names());
    List<String> notes = new ArrayList<>();
    notes.add(
        "Read as %s. Edges run from field %s to field %s, and nodes go by their %s."
            .formatted(
                graph.format(),
                columns.source() + 1,
                columns.target() + 1,
                labelled ? "labels" : "ids"));
    EdgeList list =
        parser.finish(
            graph.nodes(),
            options.columns == null && header != null && HeaderWords.flowsBack(header, columns),
            notes);
    Network network = list.network();
    return labelled
        ? new EdgeList(
            network.named(
                IntStream.range(0, network.nodeCount())
                    .mapToObj(node -> labels.get(network.name(node)))
                    .toList()),
            list.flow(),
            list.notes())
        : list;
  }

  private static EdgeList fromAdjacencyList(TextFile file, EdgeListOptions options)
      throws IOException {
    Table table = new Table(file, new Schema("a list", row -> false, null, true), options.table());
    EdgeParser parser =
        new EdgeParser(
            new Titles(null, 2, List.of()),
            new Columns(0, 1, Columns.NONE, Columns.NONE),
            List.of(),
            options);
    Set<String> nodes = new LinkedHashSet<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      // Lists are often written as "ann: bob cy".
      String node =
          table.spaced()
              ? row.name(0, "a node").replaceFirst("(?<=.):$", "")
              : row.name(0, "a node");
      for (String neighbor : row.fields().subList(1, row.width())) {
        if (!neighbor.isEmpty()) {
          parser.edges.append(
              parser.parse(new Row(row.line(), List.of(node, neighbor)), false, () -> {}));
        }
      }
      nodes.add(node);
    }
    table.requireUnambiguousComments(parser.edges.names());
    return parser.finish(
        nodes, false, new ArrayList<>(List.of("Each line is a node and then its neighbours.")));
  }
}
