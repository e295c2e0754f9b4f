package influence.formats.edgelist;

import influence.formats.Account;
import influence.formats.Declared;
import influence.formats.TableException;
import influence.formats.edgelist.Edges.Edge;
import influence.formats.table.OddNames;
import influence.formats.table.Row;
import influence.formats.table.Schema;
import influence.formats.table.Table;
import influence.formats.table.TextFile;
import influence.formats.table.Titles;
import influence.formats.time.DateText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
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
    NodeColumns nodes = new NodeColumns(table.header(), sample, table.firstColumn(), table.width());
    columns =
        Columns.of(
            titles, options, standard ? (weight, time) -> new NodeColumns.Pair(0, 1) : nodes::find);
    Row comment = table.commentedTitles();
    if (comment != null && table.header() == null && options.columns == null && !standard) {
      nodes.requireNoDoubtFrom(comment, columns);
    }
    table.expect(
        columns.source() == 0 || columns.target() == 0 ? Table.Start.NODE : Table.Start.OTHER);
    table.sayColumns(
        "Edges run from column %s to column %s"
            .formatted(columns.source() + 1, columns.target() + 1));
    parser = new EdgeParser(titles, columns, sample, options, table.account());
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
    Row header = table.header();
    return new TableEdges(
        table, header != null && table.commentedTitles() == null && isHeader.test(header), options);
  }

  EdgeList read() throws IOException {
    Edges edges = parser.edges;
    Declared declared = options.skip == null ? preface.counts() : null;
    Row first = table.next();
    if (first != null) {
      for (Row row = table.next(); row != null; row = table.next()) {
        edges.append(parse(row));
      }
      if (firstInDoubt && holdsCounts(first)) {
        table.account().leaveOut(first.line(), Account.Reason.COUNTS);
        declared = preface.isMatrixMarket() ? preface.counts(first) : FirstRow.counts(first);
        first = table.sample().size() > 1 ? table.sample().get(1) : null;
      } else {
        // A row that has a time is no header.
        if (firstInDoubt && table.header() == null && !parser.isTimed()) {
          FirstRow.requireEdge(first, columns, edges.names(), edges.size());
        }
        edges.prepend(parse(first));
      }
    }
    parser.show(first);
    if (options.flow == null && preface.mentionsUndirected()) {
      table
          .account()
          .warn(
              "a comment has the word undirected. If influence flows both ways, pass --undirected.");
    }
    List<String> lone =
        declared == null ? List.of() : declared.check(edges.names(), edges.size(), table.account());
    return parser.finish(lone, Map.of(), flowsBack());
  }

  private boolean holdsCounts(Row first) {
    if (preface.isMatrixMarket() && (first.width() == 3 || preface.counts() != null)) {
      return preface.firstHoldsCounts(first);
    }
    return FirstRow.isCounts(first, table.width(), parser.edges.names(), parser.edges.size());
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
    OddNames.requireNoList(row, columns.source(), columns.target());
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
