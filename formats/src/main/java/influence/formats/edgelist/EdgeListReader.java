package influence.formats.edgelist;

import influence.formats.graphfile.GraphFile;
import influence.formats.table.Format;
import influence.formats.table.Row;
import influence.formats.table.Schema;
import influence.formats.table.Table;
import influence.formats.table.TextFile;
import influence.formats.table.Titles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads networks as people save them. It obeys what the file says of itself, infers what it shows,
 * notes what it inferred, and stops with the flag that settles the matter where two readings are
 * plausible.
 */
public final class EdgeListReader {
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
      return GraphEdges.read(GraphFile.read(format, file, options.columns != null), options);
    }
    return options.adjacency
        ? fromAdjacencyList(file, options)
        : TableEdges.of(file, options).read();
  }

  private static EdgeList fromAdjacencyList(TextFile file, EdgeListOptions options)
      throws IOException {
    Table table = new Table(file, new Schema("a list", row -> false, null, true), options.table());
    EdgeParser parser =
        new EdgeParser(
            new Titles(null, 2, List.of()),
            new Columns(0, 1, Columns.NONE, null),
            List.of(),
            options,
            table.account());
    table.expect(Table.Start.LIST);
    table.account().say("Each line is a node and then its neighbours.");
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
    return parser.finish(nodes, Map.of(), false);
  }
}
