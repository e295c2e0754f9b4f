package influence.formats.actionlog;

import influence.formats.Account;
import influence.formats.Line;
import influence.formats.Readings;
import influence.formats.TableException;
import influence.formats.table.Row;
import influence.formats.table.Table;
import influence.formats.table.Titles;
import influence.formats.time.TimeFields;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Where a log has its users, items and times, from 0. */
record ActionColumns(int user, int item, TimeFields time) {
  static final String FLAG = "--action-columns";
  static final String REMEDY = "pass " + FLAG + " USER,ITEM,TIME";

  /** As the flag gives them. */
  static ActionColumns named(List<String> typed, Titles titles) {
    ActionColumns columns =
        new ActionColumns(
            titles.find(typed.get(0), FLAG),
            titles.find(typed.get(1), FLAG),
            TimeFields.find(titles, typed.get(2), FLAG));
    if (!columns.areApart()) {
      throw new TableException(
          FLAG + " names a column twice. Pass different ones for the user, the item and the time.");
    }
    return columns;
  }

  /** The one combination of the columns that fit each role. */
  static ActionColumns inferred(Table table, Titles titles, Predicate<String> isNode) {
    Roles roles = new Roles(new LogSample(table, titles), isNode);
    List<Row> sample = table.sample();
    Row row = sample.isEmpty() ? new Row(new Line(1, ""), List.of()) : sample.get(0);
    List<ActionColumns> fitting = roles.combinations();
    Readings<ActionColumns> readings = new Readings<>(row.line(), "be");
    for (ActionColumns columns : sample.isEmpty() ? fitting.subList(0, 1) : fitting) {
      readings.or(
          columns,
          "%s on %s at %s"
              .formatted(
                  label(row.field(columns.user), titles.of(columns.user)),
                  label(row.field(columns.item), titles.of(columns.item)),
                  label(columns.time.text(row), columns.time.title(titles))),
          "%s %s,%s,%s"
              .formatted(FLAG, columns.user + 1, columns.item + 1, columns.time.numbers()));
    }
    return readings.only();
  }

  private static String label(String value, String title) {
    return Line.quote(StringUtils.abbreviate(title.isEmpty() ? value : title, 24));
  }

  boolean areApart() {
    return used().size() == 2 + time.columns().size();
  }

  Set<Integer> used() {
    return Stream.concat(Stream.of(user, item), time.columns().stream())
        .collect(Collectors.toSet());
  }

  /** What these columns make of one row. */
  List<String> roles(Row row, Titles titles) {
    return List.of(
        Account.role("user", row.field(user), titles.of(user)),
        Account.role("item", row.field(item), titles.of(item)),
        Account.role("time", time.text(row), time.title(titles)));
  }
}
