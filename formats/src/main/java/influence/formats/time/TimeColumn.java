package influence.formats.time;

import influence.formats.network.Times;
import influence.formats.table.DecimalMark;
import influence.formats.table.Numbers;
import influence.formats.table.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the time of each row, and then makes them all one type whose values can be compared. */
public final class TimeColumn {
  /** Stricter than a weight, so that 31 12 2024 is not taken for a number with grouped digits. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+\u2212]?(\\d{0,40}|\\d{1,3}([.,'\u2019\\p{Z}]\\d{3}){1,6})([.,]\\d{0,40})?([eE][-+]?\\d\\d?)?");

  /** git's raw form is a Unix time, and the zone that it was seen in. */
  private static final Pattern GIT_RAW = Pattern.compile("(\\d{9,10}) [-+]\\d{4}");

  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

  private final TimeFields fields;
  private final NumericKinds numericKinds = new NumericKinds();
  private final String otherRemedy;
  private final Numbers numbers;
  private final DateOrderGuess order;
  private @Nullable Cell first;
  private Kind kind = Kind.NUMBER;
  private @Nullable Cell rounded;

  /**
   * Starts on a file.
   *
   * @param otherRemedy what to do if the column holds no times, such as "pass another flag"
   */
  public TimeColumn(
      TimeFields fields,
      @Nullable DateOrder order,
      @Nullable DecimalMark decimal,
      String otherRemedy) {
    this.fields = fields;
    this.otherRemedy = otherRemedy;
    this.numbers = new Numbers("a time", decimal);
    this.order = new DateOrderGuess(order);
  }

  public Stamp parse(Row row) {
    Cell cell = new Cell(row.line(), fields, unwrapped(fields.text(row)));
    if (cell.text().isEmpty()) {
      throw row.line()
          .error(
              "has no time in column %s. Fill it in, remove the line, or %s."
                  .formatted(fields.numbers(), otherRemedy));
    }
    Stamp stamp = stamp(cell);
    requireComparable(Kind.of(stamp.dayFirst()), cell);
    if (kind == Kind.NUMBER) {
      numericKinds.add(cell);
    }
    return stamp;
  }

  /** Gives the times of these stamps, once every row was parsed, and notes what was inferred. */
  public Times finish(List<Stamp> stamps, Consumer<String> notes) {
    numericKinds.requireOne();
    DateOrder settled = order.settle();
    String inferred = order.note();
    if (inferred != null) {
      notes.accept(inferred);
    }
    if (rounded != null) {
      notes.accept(
          "Times such as %s look rounded by a spreadsheet, which may have made ties."
              .formatted(rounded));
    }
    List<Object> values = stamps.stream().map(stamp -> stamp.in(settled)).toList();
    return switch (kind) {
      case NUMBER -> NumericTimes.of(values.stream().map(BigDecimal.class::cast).toList(), notes);
      case ZONED -> new Times(Times.Type.DATETIME, values);
      case LOCAL -> local(values);
    };
  }

  /** Web servers put a time in brackets, and Neo4j Browser in quotes. */
  private static String unwrapped(String text) {
    if (text.length() > 1
        && ((text.startsWith("[") && text.endsWith("]"))
            || (text.startsWith("\"") && text.endsWith("\"")))) {
      return text.substring(1, text.length() - 1);
    }
    return text.indexOf(' ') < 0 || !GIT_RAW.matcher(text).matches()
        ? text
        : text.substring(0, text.indexOf(' '));
  }

  private Stamp stamp(Cell cell) {
    if (cell.text().length() < 19 && Row.isDigits(cell.text())) {
      return Stamp.of(new BigDecimal(cell.text()));
    }
    DateText date = DateText.of(cell.text());
    return date == null ? Stamp.of(number(cell)) : date(date, cell);
  }

  private BigDecimal number(Cell cell) {
    BigDecimal number =
        NUMBER.matcher(cell.text()).matches() ? numbers.parse(cell.text(), cell.line()) : null;
    if (number == null) {
      throw cell.error(
          "which is neither a number nor a date. Write it like 2024-12-31 13:05, or %s."
              .formatted(otherRemedy));
    }
    if (number.abs().compareTo(LARGEST) > 0) {
      throw cell.error("which is beyond 64 bits. Use a coarser unit, or " + otherRemedy + ".");
    }
    if (number.scale() < 0 && rounded == null) {
      rounded = cell;
    }
    return number;
  }

  private Stamp date(DateText date, Cell cell) {
    if (date.hasZoneAbbreviation()) {
      throw cell.error(
          "whose zone is abbreviated, and such letters can name several. Write an offset, such as +01:00.");
    }
    Stamp stamp;
    if (date.needsOrder()) {
      stamp = order.read(date, cell);
    } else {
      Temporal value = date.read(DateOrder.DMY);
      stamp = value == null ? null : Stamp.of(value);
    }
    if (stamp == null) {
      throw cell.error("but there is no such day, time of day or zone. Mend it.");
    }
    return stamp;
  }

  private void requireComparable(Kind found, Cell cell) {
    if (first == null) {
      first = cell;
      kind = found;
    } else if (found != kind) {
      throw cell.error(
          "%s, which cannot be compared with %s, %s. %s"
              .formatted(
                  found.description,
                  first,
                  kind.description,
                  found == Kind.NUMBER || kind == Kind.NUMBER
                      ? "Write all as numbers, or all as dates."
                      : "Give all of them a zone, or none."));
    }
  }

  /** Spreadsheets drop midnight, so a date among times of day is the start of that day. */
  private static Times local(List<Object> values) {
    if (values.stream().allMatch(LocalDate.class::isInstance)) {
      return new Times(Times.Type.DATE, values);
    }
    return new Times(
        Times.Type.LOCALDATETIME,
        values.stream()
            .map(value -> value instanceof LocalDate date ? date.atStartOfDay() : value)
            .toList());
  }

  private enum Kind {
    NUMBER("a number"),
    LOCAL("a date without a zone"),
    ZONED("a date with a zone");

    final String description;

    Kind(String description) {
      this.description = description;
    }

    static Kind of(Object value) {
      if (value instanceof BigDecimal) {
        return NUMBER;
      }
      return value instanceof OffsetDateTime ? ZONED : LOCAL;
    }
  }
}
