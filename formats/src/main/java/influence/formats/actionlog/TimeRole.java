package influence.formats.actionlog;

import influence.formats.column.ColumnSample;
import influence.formats.time.TimeFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists every column of a log, or group of columns, that could be its time. */
final class TimeRole {
  static final Pattern TITLE =
      Pattern.compile(
          "when|at|ts|day|epoch|.*(ed|bought|sent)(at|on)|.*(date|time|timestamp)(utc|ms|ns)?");

  private static final Pattern PLAIN = Pattern.compile("time|date|datetime|timestamp");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "rating|score|stars|price|amount|quantity|.*count|weight|plays|clicks|views|.*duration|(play|watch|run|dwell)time");
  private static final Pattern NO_ACTION =
      Pattern.compile(".*(id|no|number|isbn|phone)|birth.*|dob|dateofbirth");
  private static final int DAY = 2;

  private final LogSample log;
  private final List<Integer> free;
  private final List<Integer> parts;

  /** The columns of a time of day. */
  private final List<Integer> clocks;

  /** Among the columns that these two leave. */
  TimeRole(LogSample log, int user, int item) {
    this.log = log;
    free = log.where(column -> column != user && column != item);
    parts =
        free.stream()
            .filter(column -> part(column) >= 0)
            .sorted(Comparator.comparingInt(this::part))
            .toList();
    clocks = free.stream().filter(this::isClock).toList();
  }

  /** At least one. */
  List<TimeFields> candidates() {
    List<Integer> dated = free.stream().filter(this::isDated).toList();
    List<Integer> ranks = parts.stream().map(this::part).toList();
    // Beside a date, a year and a month only repeat it.
    boolean parted = ranks.containsAll(List.of(0, 1)) && (ranks.contains(DAY) || dated.isEmpty());
    List<Integer> others =
        free.stream()
            .filter(column -> !clocks.contains(column) && !(parted && parts.contains(column)))
            .toList();
    List<Integer> titled =
        others.stream()
            .filter(
                column ->
                    log.is(TITLE, column) && (dated.contains(column) || !log.is(AMOUNT, column)))
            .toList();
    List<Integer> plain = titled.stream().filter(column -> log.is(PLAIN, column)).toList();
    if (plain.size() == 1
        && !parted
        && Stream.of("user", "item", "time").allMatch(log.titles()::has)) {
      return List.of(withClock(plain));
    }
    List<Integer> singles;
    if (parted || !titled.isEmpty()) {
      // Beside a date, a number under another title of a time is a duration.
      singles =
          others.stream()
              .filter(
                  column ->
                      dated.contains(column)
                          || (dated.isEmpty() && !parted ? titled : plain).contains(column))
              .toList();
    } else {
      singles = untitled(others, dated);
    }
    List<TimeFields> found = new ArrayList<>();
    if (parted) {
      found.add(withClock(parts));
    } else if (titled.isEmpty()
        && singles.size() >= 3
        && log.of(singles.get(0)).distinct().stream()
            .allMatch(year -> year.matches("(19|20)\\d\\d"))) {
      found.add(TimeFields.of(log.titles(), singles.subList(0, 3)));
    }
    Set<List<String>> seen = new HashSet<>();
    for (int column : singles) {
      requireWhole(column);
      if (seen.add(log.of(column).values())) {
        found.add(withClock(List.of(column)));
      }
    }
    return found;
  }

  /** Whether it holds dates, or Unix times, and no title says that they are of something else. */
  private boolean isDated(int column) {
    ColumnSample values = log.of(column);
    boolean titled = log.is(TITLE, column) && !log.is(NO_ACTION, column);
    return switch (values.kind()) {
      case DATE ->
          !log.is(NO_ACTION, column) && !TimeFields.CLOCK.matcher(values.values().get(0)).matches();
      case STAMP -> titled || (values.holdsTimes() && !log.is(NO_ACTION, column));
      default -> false;
    };
  }

  /** Many logs are {@code user item rating time}, so any further number is a rival of a number. */
  private List<Integer> untitled(List<Integer> others, List<Integer> dated) {
    List<Integer> open = others.stream().filter(column -> !log.is(AMOUNT, column)).toList();
    if (open.isEmpty() && !others.isEmpty()) {
      throw log.header()
          .line()
          .error(
              "has no column of times, which show who acted first. Please add one, or "
                  + ActionColumns.REMEDY
                  + ".");
    }
    int usual = open.isEmpty() ? log.first() + 2 : open.get(0);
    boolean isDate = log.of(usual).kind() == ColumnSample.Kind.DATE;
    Stream<Integer> rivals =
        (dated.contains(usual) ? open : others).stream().filter(column -> column > usual);
    return Stream.concat(
            Stream.of(usual),
            rivals.filter(
                column ->
                    isDate
                        ? dated.contains(column)
                        : log.of(column).kind() != ColumnSample.Kind.TEXT))
        .toList();
  }

  /** A day of the month or of the week orders nothing. */
  private void requireWhole(int column) {
    if (part(column) == DAY
        && !isDated(column)
        && free.stream()
            .anyMatch(
                other ->
                    log.word(other).matches("week(no|number)?")
                        || part(other) == 0
                        || part(other) == 1)) {
      throw log.header()
          .line()
          .error(
              "has a day, but not its year and month. Please add a date or, if that column counts the days from the start, "
                  + ActionColumns.REMEDY
                  + ".");
    }
  }

  /** With the time of day, if these give only a day and other columns give that. */
  private TimeFields withClock(List<Integer> day) {
    int last = day.get(day.size() - 1);
    boolean single = day.size() == 1;
    boolean isDay =
        single
            ? isDated(last)
                && log.of(last).distinct().stream()
                    .allMatch(
                        date ->
                            date.matches("\\d{8}|[^:]*[^:\\d][^:]*")
                                && !date.matches("\\d+\\.\\d+"))
            : part(last) == DAY;
    List<Integer> hours = parts.stream().filter(column -> part(column) > DAY).toList();
    boolean hasHour = single && !hours.isEmpty() && part(hours.get(0)) == DAY + 1;
    List<Integer> rest = clocks.size() == 1 ? clocks : hours.subList(0, hasHour ? hours.size() : 0);
    return TimeFields.of(
        log.titles(), Stream.concat(day.stream(), isDay ? rest.stream() : Stream.empty()).toList());
  }

  /** Beside a year and a month, a small number under "date" is the day. */
  private int part(int column) {
    boolean small =
        log.word(column).equals("date")
            && !log.rows().isEmpty()
            && log.of(column).distinct().stream().allMatch(day -> day.matches("\\d\\d?"));
    return small ? DAY : TimeFields.partOf(log.word(column));
  }

  private boolean isClock(int column) {
    return !log.of(column).values().isEmpty()
        && log.of(column).distinct().stream().allMatch(TimeFields.CLOCK.asMatchPredicate())
        && !TimeFields.DURATION.matcher(log.word(column)).matches();
  }
}
