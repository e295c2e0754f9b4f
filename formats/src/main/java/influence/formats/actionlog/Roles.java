package influence.formats.actionlog;

import influence.formats.column.ColumnSample;
import influence.formats.table.Row;
import influence.formats.time.TimeFields;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists every way in which a log's columns fit the roles of the user, the item and the time. */
final class Roles {
  private static final Pattern USER =
      Pattern.compile(
          "(user|customer|person|member|actor|node|account|buyer|client|reviewer|visitor|who)(id|name)?");
  private static final Pattern ITEM =
      Pattern.compile(
          "(item|product|sku|article|book|movie|song|video|post|story|topic|tag|hashtag|url|content|cascade|what)(id|name)?");

  /** These may also be said of an item, whose own title is then one of the next two. */
  private static final Pattern ASPECT =
      Pattern.compile("(topic|tag|hashtag|url|content)(id|name)?");

  private static final Pattern THING =
      Pattern.compile("artist|track|album|venue|game|app|asin|isbn|title");
  private static final Pattern ID_OF_THING =
      Pattern.compile("(?!order|transaction|session|event|row|invoice|tweet|status|message).+id");

  private final LogSample log;
  private final Predicate<String> isNode;

  Roles(LogSample log, Predicate<String> isNode) {
    this.log = log;
    this.isNode = isNode;
  }

  /** One usual title may be chance; two are a header. */
  static boolean isKnownHeader(Row row) {
    return Stream.of(USER, ITEM, TimeRole.TITLE)
            .filter(title -> row.columnTitled(title) >= 0)
            .count()
        >= 2;
  }

  /** At least one. Roles without a title take the usual places, or those that the others leave. */
  List<ActionColumns> combinations() {
    List<Integer> users = users();
    List<Integer> items = items();
    boolean itemIsTitled = !items.isEmpty();
    if (users.isEmpty() || items.isEmpty()) {
      List<Integer> places =
          places(
              List.of(
                  users,
                  items,
                  log.where(
                      column ->
                          log.is(TimeRole.TITLE, column)
                              || TimeFields.partOf(log.word(column)) >= 0)));
      users = users.isEmpty() ? List.of(places.get(0)) : users;
      items =
          itemIsTitled
              ? items
              : Stream.concat(Stream.of(places.get(1)), log.titled(THING).stream())
                  .distinct()
                  .toList();
    }
    List<ActionColumns> all = new ArrayList<>();
    for (int user : users) {
      for (int item : items) {
        new TimeRole(log, user, item)
            .candidates()
            .forEach(time -> all.add(new ActionColumns(user, item, time)));
      }
    }
    if (!itemIsTitled) {
      all.addAll(0, withTimeSecond(all.get(0)));
    }
    return all;
  }

  /** In "ann 2024-03-01 52", the usual order would take days for items. */
  private List<ActionColumns> withTimeSecond(ActionColumns usual) {
    int time = usual.time().columns().get(0);
    if (!log.of(usual.item()).holdsTimes()
        || log.of(time).holdsTimes()
        || log.is(TimeRole.TITLE, time)) {
      return List.of();
    }
    return log
        .where(
            column -> column > usual.item() && log.of(column).kind() != ColumnSample.Kind.FRACTION)
        .stream()
        .map(
            item ->
                new ActionColumns(
                    usual.user(), item, TimeFields.of(log.titles(), List.of(usual.item()))))
        .toList();
  }

  private List<Integer> users() {
    List<Integer> titled = plainOr("user", log.titled(USER));
    List<Integer> known =
        titled.stream()
            .filter(column -> log.of(column).distinct().stream().anyMatch(isNode))
            .toList();
    return different(known.isEmpty() ? titled : known);
  }

  private List<Integer> items() {
    List<Integer> titled = log.titled(ITEM);
    if (!titled.isEmpty() && log.titled(ASPECT).containsAll(titled)) {
      titled =
          log.where(
              column ->
                  !log.is(USER, column)
                      && Stream.of(ITEM, THING, ID_OF_THING)
                          .anyMatch(title -> log.is(title, column)));
    }
    return different(plainOr("item", titled));
  }

  /** The places of the three roles, if some have no title. */
  private List<Integer> places(List<List<Integer>> titled) {
    List<Integer> taken = titled.stream().flatMap(columns -> columns.stream().limit(1)).toList();
    if (log.where(column -> !log.header().field(column).isEmpty()).size() == 3
        && !taken.isEmpty()) {
      Iterator<Integer> free =
          log.where(column -> !log.header().field(column).isEmpty() && !taken.contains(column))
              .iterator();
      return titled.stream()
          .map(columns -> columns.isEmpty() ? free.next() : columns.get(0))
          .toList();
    }
    for (int role = 0; role < titled.size(); role++) {
      if (!titled.get(role).isEmpty() && !titled.get(role).contains(log.first() + role)) {
        throw log.header()
            .line()
            .error("does not show which column is which. Please " + ActionColumns.REMEDY + ".");
      }
    }
    return List.of(log.first(), log.first() + 1, log.first() + 2);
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
    if (!log.word(one).equals(log.word(other)) && stem(one).equals(stem(other))) {
      return true;
    }
    long pairs =
        log.rows().stream()
            .map(row -> List.of(row.field(one), row.field(other)))
            .distinct()
            .count();
    return pairs > 1
        && pairs < log.rows().size()
        && pairs == log.of(one).distinct().size()
        && pairs == log.of(other).distinct().size()
        && !log.is(USER, one);
  }

  private String stem(int column) {
    return log.word(column).replaceFirst("(id|name)$", "");
  }

  private List<Integer> plainOr(String title, List<Integer> columns) {
    List<Integer> plain =
        columns.stream().filter(column -> log.word(column).equals(title)).toList();
    return plain.isEmpty() ? columns : plain;
  }
}
