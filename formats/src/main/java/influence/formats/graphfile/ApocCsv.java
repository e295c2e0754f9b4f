package influence.formats.graphfile;

import influence.formats.TableException;
import influence.formats.table.Row;
import influence.formats.table.Schema;
import influence.formats.table.Table;
import influence.formats.table.TableOptions;
import influence.formats.table.TextFile;
import influence.formats.table.Titles;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads what {@code apoc.export.csv.all} writes: nodes and relationships in one table. */
final class ApocCsv {
  private ApocCsv() {}

  static GraphFile read(TextFile file) throws IOException {
    Schema schema = new Schema("a relationship", row -> row.field(0).equals("_id"), null, true);
    Table table = new Table(file, schema, new TableOptions(null, null, "none", true));
    Row header = table.header();
    int start = header == null ? -1 : header.fields().indexOf("_start");
    if (header == null || start < 0) {
      throw new TableException(
          "this starts like APOC's CSV, but has no column _start. Export it again.");
    }
    int name =
        IntStream.range(0, start)
            .filter(column -> Titles.match(header.field(column), "name"))
            .findFirst()
            .orElse(0);
    GraphFile graph = new GraphFile("APOC's CSV", table.account());
    // A relationship's property may have the name of a node's.
    graph.setFields(
        header.withFields(
            IntStream.range(0, header.width())
                .mapToObj(column -> column < start ? "" : header.field(column))
                .toList()),
        start);
    // Ids hold in the whole database, and an export may leave nodes out.
    graph.nodes().imply(end -> true);
    Set<String> types = new HashSet<>();
    for (Row row = table.next(); row != null; row = table.next()) {
      if (table.isMisshapen(row)) {
        throw row.line().error("has more fields than the header. Export it again, with quotes.");
      }
      if (row.field(start).isEmpty() && row.field(start + 1).isEmpty()) {
        graph.nodes().add(row.line(), row.field(0), name == 0 ? "" : row.field(name));
      } else {
        graph.addEdge(row.line(), row.fields(), Map.of(), false);
        types.add(row.field(start + 2));
      }
    }
    graph.sayKinds(types);
    return graph;
  }
}
