package influence.formats.column;

import influence.formats.table.Row;
import influence.formats.time.DateText;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first values of one column, and what they look like. */
public record ColumnSample(List<String> values, Set<String> distinct, Kind kind) {
  /**
   * Seconds since 1970 from about 1980 to 2060, or their thousandths and finer; or a day such as
   * 20241231.
   */
  private static final Pattern STAMP =
      Pattern.compile(
          "([3-9]\\d{8}|[12]\\d{9})(\\d{3}){0,3}(\\.\\d+)?|(19|20)\\d\\d[01]\\d[0-3]\\d");

  private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?");
  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]?\\d+([eE][-+]?\\d+)?%?");

  public enum Kind {
    DATE,
    STAMP,
    INTEGER,
    FRACTION,
    TEXT
  }

  public static ColumnSample of(List<Row> rows, int column) {
    List<String> values =
        rows.stream().map(row -> row.field(column)).filter(value -> !value.isEmpty()).toList();
    return new ColumnSample(values, Set.copyOf(values), kindOf(values));
  }

  /** Whether it looks like a time, and does not stay the same as an id might. */
  public boolean holdsTimes() {
    return kind == Kind.DATE || (kind == Kind.STAMP && distinct.size() > 1);
  }

  /** Whether it counts the rows, from 0 or 1. */
  public boolean counts() {
    return values.size() > 1
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, values.size())
                        .allMatch(row -> values.get(row).equals(Integer.toString(first + row))));
  }

  /** Whether it could name nodes, and has more than one value if it has a few. */
  public boolean couldBeNodes() {
    return (kind == Kind.INTEGER || kind == Kind.TEXT)
        && distinct.size() >= Math.min(2, Math.max(1, values.size() - 1));
  }

  public boolean isUnique() {
    return distinct.size() == values.size();
  }

  /** Whether any value starts with a year, as in spans of time that are not all dates. */
  public boolean hasYears() {
    return values.stream().anyMatch(value -> value.matches("(19|20)\\d\\d[-/.]\\d.*"));
  }

  /** Of integers: whether they leave few gaps, as the sources at the start of a sorted file do. */
  public boolean isDense() {
    return numbers().getMax() - numbers().getMin() < 2.0 * distinct.size();
  }

  /** Whether both could draw on one set of nodes: of one kind and, if integers, of a like size. */
  public boolean isLike(ColumnSample other) {
    if (kind != other.kind || values.isEmpty()) {
      return false;
    }
    return kind != Kind.INTEGER
        || (numbers().getMax() <= 10 * (other.numbers().getMax() + 1)
            && other.numbers().getMax() <= 10 * (numbers().getMax() + 1));
  }

  private DoubleSummaryStatistics numbers() {
    return distinct.stream().mapToDouble(Double::parseDouble).summaryStatistics();
  }

  public long shared(ColumnSample other) {
    return distinct.stream().filter(other.distinct::contains).count();
  }

  private static Kind kindOf(List<String> values) {
    if (values.isEmpty()) {
      return Kind.TEXT;
    }
    if (values.stream()
        .allMatch(
            value -> DateText.FORM.matcher(value).matches() || CLOCK.matcher(value).matches())) {
      return Kind.DATE;
    }
    if (values.stream().allMatch(STAMP.asMatchPredicate())) {
      return Kind.STAMP;
    }
    if (values.stream().allMatch(Row::isDigits)) {
      return Kind.INTEGER;
    }
    return values.stream().allMatch(FRACTION.asMatchPredicate()) ? Kind.FRACTION : Kind.TEXT;
  }
}
