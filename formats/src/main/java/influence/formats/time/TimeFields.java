package influence.formats.time;

import static java.util.stream.Collectors.joining;

import influence.formats.table.Row;
import influence.formats.table.Titles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns, from 0, that make one time: a single one, a date and a time of day, or a year, a
 * month and so on.
 *
 * @param yearFirst whether titles show that the first is the year
 * @param takesClock whether a time of day in the next column belongs to a date in a single one
 */
public record TimeFields(List<Integer> columns, boolean yearFirst, boolean takesClock) {
  /** The titles of a time's parts: year, month, day, hour, minute and second. */
  private static final List<Pattern> PARTS =
      Stream.of(
              "year|yr",
              "month|mon?",
              "day|dayofmonth|dom",
              "hour|hr",
              "minutes?|min",
              "seconds?|sec")
          .map(titles -> Pattern.compile("(date|order|event|purchase)?(" + titles + ")"))
          .toList();

  /** A time of day, or a duration. */
  public static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d.*|\\d\\d? ?[ap]m");

  public static final Pattern DURATION = Pattern.compile("(?i).*(duration|length|elapsed|spent).*");

  /** Which part a title names, from 0 for the year; or -1. */
  public static int partOf(String title) {
    String word = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    return IntStream.range(0, PARTS.size())
        .filter(part -> PARTS.get(part).matcher(word).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Parts that have their titles are put in order. */
  public static TimeFields of(Titles titles, List<Integer> columns) {
    ToIntFunction<Integer> rank = column -> partOf(titles.of(column));
    List<Integer> sorted =
        columns.stream().allMatch(column -> rank.applyAsInt(column) >= 0)
            ? columns.stream().sorted(Comparator.comparingInt(rank)).toList()
            : columns;
    return new TimeFields(
        sorted,
        rank.applyAsInt(sorted.get(0)) == 0,
        !DURATION.matcher(titles.of(sorted.get(0) + 1)).matches());
  }

  /** Those that a flag names by numbers or titles, joined by +. */
  public static TimeFields find(Titles titles, String typed, String flag) {
    List<String> parts = titles.has(typed) ? List.of(typed) : partsOf(typed);
    return of(titles, parts.stream().map(part -> titles.find(part, flag)).toList());
  }

  public static List<String> partsOf(String typed) {
    return Stream.of(typed.split("\\+", -1)).map(String::strip).toList();
  }

  /** As a flag would name them, such as 3+4. */
  public String numbers() {
    return columns.stream().map(column -> Integer.toString(column + 1)).collect(joining("+"));
  }

  public String title(Titles titles) {
    return columns.stream().map(titles::of).filter(title -> !title.isEmpty()).collect(joining("+"));
  }

  /** The row's time as one text; empty if it has none. */
  public String text(Row row) {
    String first = row.field(columns.get(0));
    if (columns.size() == 1) {
      String next = row.field(columns.get(0) + 1);
      boolean joins =
          takesClock
              && CLOCK.matcher(next).matches()
              && first.indexOf(':') < 0
              && DateText.of(first) != null;
      return joins ? first + " " + next : first;
    }
    // pandas writes 2024.0 in a column that has gaps.
    List<String> parts =
        columns.stream()
            .map(column -> row.field(column).replaceFirst("^(\\d+)\\.0$", "$1"))
            .toList();
    if (parts.size() == 2 && CLOCK.matcher(first).matches()) {
      return withClock(parts.get(1), List.of(first));
    }
    if (!Row.isDigits(parts.get(0)) || parts.get(0).length() > 4) {
      return withClock(
          first.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"),
          parts.subList(1, parts.size()));
    }
    String start =
        yearFirst && parts.get(0).length() == 2
            ? Integer.toString(DateText.year(parts.get(0)))
            : parts.get(0);
    String date = String.join("-", start, parts.get(1), parts.size() > 2 ? parts.get(2) : "1");
    return withClock(date, parts.subList(Math.min(3, parts.size()), parts.size()));
  }

  private static String withClock(String date, List<String> parts) {
    String clock =
        parts.stream().map(part -> part.length() == 1 ? "0" + part : part).collect(joining(":"));
    return (date
            + " "
            + (clock.matches("\\d\\d")
                ? clock + ":00"
                : clock.replaceFirst("^(\\d\\d?)(\\d\\d)$", "$1:$2")))
        .strip();
  }
}
