package influence.formats.actionlog;

import influence.formats.Line;
import influence.formats.column.ColumnSample;
import influence.formats.table.Row;
import influence.formats.table.Table;
import influence.formats.table.Titles;
import influence.formats.time.TimeFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists every column of a log that fits the role of the user, of the item or of the time. */
final class Roles {
  private static final Pattern USER =
      Pattern.compile(
          "(user|customer|person|member|actor|node|account|buyer|client|reviewer|visitor|who)(id|name)?");
  private static final Pattern ITEM =
      Pattern.compile(
          "(item|product|sku|article|book|movie|song|video|post|story|topic|tag|hashtag|url|content|cascade|what)(id|name)?");
  private static final Pattern TIME =
      Pattern.compile(
          "when|at|ts|day|epoch|.*(ed|bought|sent)(at|on)|.*(date|time|timestamp)(utc|ms|ns)?");

  /** These may also be said of an item, whose own title is then an id of anything but an event. */
  private static final Pattern ASPECT =
      Pattern.compile("(topic|tag|hashtag|url|content)(id|name)?");

  private static final Pattern THING =
      Pattern.compile(
          "(?!order|transaction|session|event|row|invoice).+id|artist|track|album|venue|game|app");
  private static final Pattern AMOUNT =
      Pattern.compile("rating|score|stars|price|amount|quantity|count|weight");

  private final Table table;
  private final Titles titles;
  private final Predicate<String> isNode;
  private final List<Row> rows;
  private final Row header;
  private final Map<Integer, ColumnSample> samples = new HashMap<>();

  Roles(Table table, Titles titles, Predicate<String> isNode) {
    this.table = table;
    this.titles = titles;
    this.isNode = isNode;
    rows = table.sample();
    header = Objects.requireNonNullElse(table.header(), new Row(new Line(1, ""), List.of()));
  }

  /** One usual title may be chance; two are a header. */
  static boolean isKnownHeader(Row row) {
    return Stream.of(USER, ITEM, TIME).filter(title -> row.columnTitled(title) >= 0).count() >= 2;
  }

  /** At least one. Roles without a title take the usual places, or those that the others leave. */
  List<ActionColumns> combinations() {
    List<Integer> users = users();
    List<Integer> items = items();
    List<Integer> timed = titled(TIME);
    if (users.isEmpty() || items.isEmpty()) {
      List<Integer> places =
          places(List.of(users, items, timed.isEmpty() ? titled(Pattern.compile("year")) : timed));
      users = users.isEmpty() ? List.of(places.get(0)) : users;
      items = items.isEmpty() ? List.of(places.get(1)) : items;
    }
    List<ActionColumns> all = new ArrayList<>();
    for (int user : users) {
      for (int item : items) {
        times(user, item).forEach(time -> all.add(new ActionColumns(user, item, time)));
      }
    }
    // In "ann 2024-03-01 52", the usual order would take days for items.
    ActionColumns usual = all.get(0);
    if (titled(ITEM).isEmpty() && sample(usual.item()).holdsTimes() && !isCalendar(usual.time())) {
      all.add(new ActionColumns(usual.user(), usual.time().columns().get(0), single(usual.item())));
    }
    return all;
  }

  private List<Integer> users() {
    List<Integer> titled = plainOr("user", titled(USER));
    List<Integer> known =
        titled.stream()
            .filter(column -> sample(column).distinct().stream().anyMatch(isNode))
            .toList();
    return different(known.isEmpty() ? titled : known);
  }

  private List<Integer> items() {
    List<Integer> titled = titled(ITEM);
    if (!titled.isEmpty() && titled(ASPECT).containsAll(titled)) {
      titled = where(column -> is(ITEM, column) || (is(THING, column) && !is(USER, column)));
    }
    return different(plainOr("item", titled));
  }

  /** The places of the three roles, if some have no title. */
  private List<Integer> places(List<List<Integer>> titled) {
    List<Integer> taken = titled.stream().flatMap(columns -> columns.stream().limit(1)).toList();
    if (header.filled() == 3 && !taken.isEmpty()) {
      Iterator<Integer> free =
          where(column -> !header.field(column).isEmpty() && !taken.contains(column)).iterator();
      return titled.stream()
          .map(columns -> columns.isEmpty() && free.hasNext() ? free.next() : -1)
          .toList();
    }
    int first = table.firstColumn();
    for (int role = 0; role < titled.size(); role++) {
      if (!titled.get(role).isEmpty()
          && !titled.get(role).contains(first + role)
          && !(role == 2 && isParted(first + role))) {
        throw header
            .line()
            .error("does not show which column is which. Please " + ActionColumns.REMEDY + ".");
      }
    }
    return List.of(first, first + 1, first + 2);
  }

  private boolean isParted(int column) {
    return TimeFields.PARTS.contains(header.word(column));
  }

  private List<TimeFields> times(int user, int item) {
    List<Integer> free =
        where(column -> column >= table.firstColumn() && column != user && column != item);
    List<Integer> parts = free.stream().filter(this::isParted).toList();
    boolean parted =
        parts.stream().map(header::word).toList().containsAll(List.of("year", "month"));
    List<Integer> clocks = free.stream().filter(this::isClock).toList();
    List<Integer> others =
        free.stream()
            .filter(column -> !clocks.contains(column) && !(parted && parts.contains(column)))
            .toList();
    List<Integer> titled = others.stream().filter(column -> is(TIME, column)).toList();
    List<Integer> dated = others.stream().filter(this::isDated).toList();
    List<TimeFields> found = new ArrayList<>();
    if (parted) {
      found.add(TimeFields.of(titles, parts));
    }
    List<Integer> singles;
    if (Stream.of("user", "item").allMatch(title -> titles.has(title))
        && titled.stream().anyMatch(column -> header.word(column).equals("time"))) {
      // These three titles always settle it.
      found.clear();
      singles = plainOr("time", titled);
    } else if (parted || !titled.isEmpty()) {
      // Beside a date, a number under watch_time is a duration.
      singles =
          others.stream()
              .filter(
                  column ->
                      dated.contains(column)
                          || (titled.contains(column)
                              && ((dated.isEmpty() && !parted)
                                  || header.word(column).matches("time(stamp)?|date"))))
              .toList();
    } else {
      singles = untitledTimes(others, dated);
    }
    for (int column : withoutCopies(singles)) {
      boolean joins =
          clocks.size() == 1
              && sample(column).kind() == ColumnSample.Kind.DATE
              && sample(column).values().stream().noneMatch(date -> date.contains(":"));
      found.add(
          joins && clocks.get(0) != column + 1
              ? TimeFields.of(titles, List.of(column, clocks.get(0)))
              : single(column));
    }
    if (!parted
        && titled.isEmpty()
        && singles.size() >= 3
        && sample(singles.get(0)).distinct().stream()
            .allMatch(year -> year.matches("(19|20)\\d\\d"))) {
      found.add(0, TimeFields.of(titles, singles.subList(0, 3)));
    }
    return found;
  }

  /** Many logs are {@code user item rating time}, so any further number is a rival of a number. */
  private List<Integer> untitledTimes(List<Integer> others, List<Integer> dated) {
    List<Integer> open = others.stream().filter(column -> !is(AMOUNT, column)).toList();
    if (open.isEmpty() && !others.isEmpty()) {
      throw header
          .line()
          .error("has no column of times, which show who acted first. Please add one.");
    }
    int usual = open.isEmpty() ? table.firstColumn() + 2 : open.get(0);
    boolean isDate = sample(usual).kind() == ColumnSample.Kind.DATE;
    return Stream.concat(
            Stream.of(usual),
            open.stream()
                .skip(1)
                .filter(
                    column ->
                        isDate
                            ? dated.contains(column)
                            : sample(column).kind() != ColumnSample.Kind.TEXT))
        .toList();
  }

  private boolean isClock(int column) {
    return !sample(column).values().isEmpty()
        && sample(column).distinct().stream().allMatch(TimeFields.CLOCK.asMatchPredicate())
        && !TimeFields.DURATION.matcher(titles.of(column)).matches();
  }

  /** Whether it holds dates, or Unix times that are not titled as ids. */
  private boolean isDated(int column) {
    ColumnSample values = sample(column);
    return switch (values.kind()) {
      case DATE -> !TimeFields.CLOCK.matcher(values.values().get(0)).matches();
      case STAMP ->
          is(TIME, column)
              || (values.holdsTimes()
                  && !header.word(column).matches(".*(id|no|number|isbn|phone)"));
      default -> false;
    };
  }

  private boolean isCalendar(TimeFields time) {
    return time.columns().size() > 1
        || isDated(time.columns().get(0))
        || is(TIME, time.columns().get(0));
  }

  private TimeFields single(int column) {
    return TimeFields.of(titles, List.of(column));
  }

  private List<Integer> withoutCopies(List<Integer> columns) {
    Set<List<String>> seen = new HashSet<>();
    return columns.stream().filter(column -> seen.add(sample(column).values())).toList();
  }

  /**
   * Without those that name the same things as an earlier one, as product_name beside product_id.
   */
  private List<Integer> different(List<Integer> columns) {
    return columns.stream()
        .filter(
            column ->
                columns.stream()
                    .noneMatch(earlier -> earlier < column && namesSame(earlier, column)))
        .toList();
  }

  private boolean namesSame(int one, int other) {
    if (!header.word(one).equals(header.word(other)) && stem(one).equals(stem(other))) {
      return true;
    }
    long pairs =
        rows.stream().map(row -> List.of(row.field(one), row.field(other))).distinct().count();
    return pairs > 1
        && pairs < rows.size()
        && pairs == sample(one).distinct().size()
        && pairs == sample(other).distinct().size()
        && !is(USER, one);
  }

  private String stem(int column) {
    return header.word(column).replaceFirst("(id|name)$", "");
  }

  private List<Integer> plainOr(String title, List<Integer> columns) {
    List<Integer> plain =
        columns.stream().filter(column -> header.word(column).equals(title)).toList();
    return plain.isEmpty() ? columns : plain;
  }

  private List<Integer> titled(Pattern title) {
    return where(column -> is(title, column));
  }

  private boolean is(Pattern title, int column) {
    return title.matcher(header.word(column)).matches();
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, table.width()).filter(test).boxed().toList();
  }

  private ColumnSample sample(int column) {
    return samples.computeIfAbsent(column, at -> ColumnSample.of(rows, at));
  }
}
