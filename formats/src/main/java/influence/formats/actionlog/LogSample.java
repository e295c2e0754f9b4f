package influence.formats.actionlog;

import influence.formats.Line;
import influence.formats.column.ColumnSample;
import influence.formats.table.Row;
import influence.formats.table.Table;
import influence.formats.table.Titles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The titles and the first values of a log's columns. */
final class LogSample {
  private final Table table;
  private final Titles titles;
  private final List<Row> rows;
  private final Row header;
  private final Map<Integer, ColumnSample> columns = new HashMap<>();

  LogSample(Table table, Titles titles) {
    this.table = table;
    this.titles = titles;
    rows = table.sample();
    header = Objects.requireNonNullElse(table.header(), new Row(new Line(1, ""), List.of()));
  }

  Titles titles() {
    return titles;
  }

  List<Row> rows() {
    return rows;
  }

  /** Without fields, if the log has none. */
  Row header() {
    return header;
  }

  int first() {
    return table.firstColumn();
  }

  String word(int column) {
    return header.word(column);
  }

  boolean is(Pattern title, int column) {
    return title.matcher(word(column)).matches();
  }

  List<Integer> titled(Pattern title) {
    return where(column -> is(title, column));
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(first(), table.width()).filter(test).boxed().toList();
  }

  ColumnSample of(int column) {
    return columns.computeIfAbsent(column, at -> ColumnSample.of(rows, at));
  }
}
