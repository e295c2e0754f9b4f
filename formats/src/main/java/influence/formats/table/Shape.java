package influence.formats.table;

import static java.util.stream.Collectors.toSet;

import influence.formats.Line;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a table's rows look like, for telling an order number or a hashtag from a comment. */
final class Shape {
  /** A number, a date or a time of day. */
  private static final Pattern FIGURES = Pattern.compile("[-+.]?\\d[^\\p{L}]*(T.*|[eE][-+]?\\d+)?");

  private final Table table;
  private final Function<Line, Row> split;
  private final Schema schema;
  private final Table.Start start;
  private final List<Row> sample;
  private final Set<Integer> widths;
  private final Set<String> words;
  private final BitSet figures = new BitSet();

  Shape(Table table, Function<Line, Row> split, Schema schema, Table.Start start) {
    this.table = table;
    this.split = split;
    this.schema = schema;
    this.start = start;
    sample = table.sample();
    widths =
        Stream.concat(Stream.of(table.width()), sample.stream().map(Row::width)).collect(toSet());
    words = sample.stream().flatMap(row -> row.fields().stream()).collect(toSet());
    for (int column = 0; column < table.width(); column++) {
      int at = column;
      figures.set(
          column, !sample.isEmpty() && sample.stream().allMatch(row -> isFigures(row.field(at))));
    }
  }

  /** Whether a line that starts with a comment's marker could be one of the rows. */
  boolean fits(Line line, String marker) {
    String rest = Separator.trim(line.text()).substring(marker.length());
    boolean attached =
        !rest.isEmpty()
            && !Character.isWhitespace(rest.charAt(0))
            && !marker.startsWith(rest.substring(0, 1));
    boolean keyed = start == Table.Start.OTHER && !table.spaced();
    if (!attached && !keyed) {
      return false;
    }
    Row header = table.header();
    Row row = split.apply(line);
    if (schema.knownHeader().test(row)
        || (header != null && header.line().number() == line.number())) {
      return false;
    }
    if (sample.isEmpty() && header == null) {
      return attached;
    }
    // Among nodes that are numbers, #7 is an edge that was put aside.
    if ((start != Table.Start.LIST && !widths.contains(row.width()))
        || (start != Table.Start.OTHER && figures.get(0))
        || figures.stream().anyMatch(column -> column > 0 && !isFigures(row.field(column)))) {
      return false;
    }
    boolean amongRows = line.number() > (header == null ? sample.get(0) : header).line().number();
    return (attached && (amongRows || !table.spaced())) || resembles(row, marker);
  }

  /** Prose has so many words by chance, but not the table's names or figures too. */
  private boolean resembles(Row row, String marker) {
    return figures.nextSetBit(1) > 0
        || row.fields().stream().anyMatch(field -> !field.isEmpty() && words.contains(field))
        || words.stream().anyMatch(word -> word.startsWith(marker));
  }

  private boolean isFigures(String field) {
    return FIGURES.matcher(field).matches() || schema.isValue(field);
  }
}
