package influence.cli.edgelist;

import influence.cli.edgelist.Edges.Edge;
import influence.cli.table.Row;
import influence.cli.table.Schema;
import influence.cli.table.Table;
import influence.cli.table.TableException;
import influence.cli.table.TextFile;
import influence.cli.table.Titles;
import influence.cli.time.DateText;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** Reads a table with a line for each edge, and refuses rows whose fields may have slipped. */
final class TableEdges {
  final Table table;
  final Preface preface;
  final Columns columns;
  final EdgeParser parser;
  private final EdgeListOptions options;
  private final boolean undirected;

  /** Whether the first row may be counts, or a header in unknown words. */
  final boolean firstInDoubt;

  private TableEdges(Table table, boolean knownHeader, EdgeListOptions options) {
    this.table = table;
    this.options = options;
    preface = new Preface(table.preface());
    undirected = preface.isUndirected();
    // What passed for a header in unknown words may be a title above the counts.
    firstInDoubt = options.skip == null && !knownHeader && !preface.isKonect();
    List<Row> sample = table.sample();
    if (options.columns == null) {
      preface.requireOneSetOfNodes(
          options.skip == null && !sample.isEmpty() ? sample.get(0) : null);
    }
    Titles titles = new Titles(table.header(), table.width(), sample);
    boolean standard = preface.isMatrixMarket() || preface.isKonect();
    columns =
        Columns.of(
            titles,
            options,
            standard
                ? (weight, time) -> new NodeColumns.Pair(0, 1)
                : new NodeColumns(table.header(), sample, table.firstColumn(), table.width())
                    ::find);
    parser = new EdgeParser(titles, columns, sample, options);
  }

  /** Infers the layout from the first rows. */
  static TableEdges of(TextFile file, EdgeListOptions options) throws IOException {
    List<String> typed = options.titles();
    Predicate<Row> isHeader =
        row ->
            HeaderWords.isHeader(row)
                || typed.stream()
                    .anyMatch(
                        title ->
                            row.fields().stream().anyMatch(field -> Titles.match(field, title)));
    Schema schema =
        new Schema("an edge", isHeader, options.timeColumn == null ? null : DateText.FORM, true);
    Table table = new Table(file, schema, options.table());
    return new TableEdges(table, table.header() != null && isHeader.test(table.header()), options);
  }

  EdgeList read() throws IOException {
    List<String> notes =
        table.notes(
            "Edges run from column %s to column %s"
                .formatted(columns.source() + 1, columns.target() + 1));
    Edges edges = parser.edges;
    Row first = table.next();
    if (first != null) {
      for (Row row = table.next(); row != null; row = table.next()) {
        edges.append(parse(row));
      }

      if (firstInDoubt
          && (preface.isMatrixMarket()
              || FirstRow.isCounts(first, table.width(), edges.names(), edges.size()))) {
        notes.add("Left out " + first.line() + ", which holds counts.");
        if (preface.isMatrixMarket() && !first.field(2).equals(Integer.toString(edges.size()))) {
          notes.add(
              "Warning: the file has "
                  + edges.size()
                  + " entries, which is not what that line says. It may have been cut short.");
        }
      } else {
        // A row that has a time is no header.
        if (firstInDoubt && table.header() == null && !parser.isTimed()) {
          FirstRow.requireEdge(first, columns, edges.names(), edges.size());
        }
        edges.prepend(parse(first));
      }
    }
    table.requireUnambiguousComments(edges.names());
    if (options.flow == null && preface.mentionsUndirected()) {
      notes.add(
          "Warning: a comment has the word undirected. If influence flows both ways, pass --undirected.");
    }
    return parser.finish(List.of(), flowsBack(), notes);
  }

  boolean flowsBack() {
    Row header = table.header();
    return options.columns == null && header != null && HeaderWords.flowsBack(header, columns);
  }

  /** A short row is better explained by the time that it lacks, a long one by its shape. */
  Edge parse(Row row) {
    if (row.width() > table.width()) {
      requireShape(row);
    }
    return parser.parse(row, undirected, () -> requireShape(row));
  }

  private void requireShape(Row row) {
    if (options.columns != null) {
      return;
    }
    if (table.isMisshapen(row)) {
      throw doubt(row, "has %s fields where others have %s".formatted(row.width(), table.width()));
    }
    if (table.spaced()
        && !parser.isTimed()
        && row.width() > 2
        && table.header() == null
        && !Row.isNumber(row.field(columns.target()))
        && !row.field(columns.target() + 1).isEmpty()
        && !Row.isNumber(row.field(columns.target() + 1))) {
      throw doubt(row, "has more than two words");
    }
  }

  private TableException doubt(Row row, String problem) {
    return row.line()
        .error(
            "%s. Put quotes around values that hold the separator, or pass --columns %s,%s to read just those. For an adjacency list, with a node and then its neighbours in each line, pass --adjacency."
                .formatted(problem, columns.source() + 1, columns.target() + 1));
  }
}
