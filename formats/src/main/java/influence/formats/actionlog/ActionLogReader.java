package influence.formats.actionlog;

import influence.formats.Account;
import influence.formats.Line;
import influence.formats.TableException;
import influence.formats.column.OtherColumns;
import influence.formats.network.Actions;
import influence.formats.network.Actions.Action;
import influence.formats.network.Network;
import influence.formats.network.Property;
import influence.formats.network.Times;
import influence.formats.table.Format;
import influence.formats.table.OddNames;
import influence.formats.table.Row;
import influence.formats.table.Schema;
import influence.formats.table.Table;
import influence.formats.table.TableOptions;
import influence.formats.table.TextFile;
import influence.formats.table.Titles;
import influence.formats.time.DateText;
import influence.formats.time.Stamp;
import influence.formats.time.TimeColumn;
import influence.formats.time.TimeFields;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads lines of {@code user, item, time}, and keeps those whose user is a node of a network. */
public final class ActionLogReader {
  private final Table table;
  private final ActionColumns columns;
  private final TimeColumn times;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final Map<String, Integer> items = new LinkedHashMap<>();
  private final List<Action> actions = new ArrayList<>();
  private final List<Stamp> stamps = new ArrayList<>();
  private final Set<String> strangers = new LinkedHashSet<>();

  private final @Nullable OtherColumns others;
  private long leftOut;

  private ActionLogReader(Table table, Network network, ActionLogOptions options) {
    this.table = table;
    for (int node = 0; node < network.nodeCount(); node++) {
      nodes.put(network.name(node), node);
    }
    Titles titles = new Titles(table.header(), table.width(), List.of());
    List<String> typed = options.columns();
    columns =
        typed == null
            ? ActionColumns.inferred(table, titles, nodes::containsKey)
            : ActionColumns.named(typed, titles);
    table.expect(columns.user() == 0 ? Table.Start.NODE : Table.Start.OTHER);
    table.sayColumns(
        "Users, items and times are in columns %s, %s and %s"
            .formatted(columns.user() + 1, columns.item() + 1, columns.time().numbers()));
    table.sample().stream()
        .limit(1)
        .forEach(first -> table.account().show(first.line(), columns.roles(first, titles)));
    times =
        new TimeColumn(
            columns.time(), options.dateOrder(), options.decimal(), ActionColumns.REMEDY);
    others =
        options.keepOthers()
            ? new OtherColumns(titles, columns.used(), options.dateOrder(), options.decimal())
            : null;
  }

  /**
   * Reads a plain or packed file.
   *
   * @throws TableException if it is missing, malformed or ambiguous, or has no user of the network
   */
  public static ActionLog read(Path file, Network network, ActionLogOptions options) {
    return Table.read(file, in -> read(in, network, options));
  }

  /** As for a file; the stream stays open. */
  public static ActionLog read(InputStream in, Network network, ActionLogOptions options)
      throws IOException {
    TextFile file = new TextFile(in, options.encoding());
    Format format = Format.of(file);
    if (format != Format.TABLE) {
      throw new TableException(
          "this is "
              + format
              + ", but a log must be a table. Save it as CSV, with the columns user, item and time.");
    }
    List<String> typed =
        Objects.requireNonNullElse(options.columns(), List.<String>of()).stream()
            .flatMap(column -> TimeFields.partsOf(column).stream())
            .filter(title -> !Row.isNumber(title))
            .toList();
    Predicate<Row> isHeader =
        row ->
            Roles.isKnownHeader(row)
                || (!typed.isEmpty()
                    && typed.stream()
                        .allMatch(
                            title ->
                                row.fields().stream()
                                    .anyMatch(field -> Titles.match(field, title))));
    Table table =
        new Table(
            file,
            new Schema("an action", isHeader, DateText.FORM, false),
            new TableOptions(null, null, options.comment(), true));
    ActionLogReader reader = new ActionLogReader(table, network, options);
    for (Row row = table.next(); row != null; row = table.next()) {
      reader.add(row);
    }
    return reader.finish();
  }

  private void add(Row row) {
    // A short row is better explained by what it lacks.
    if (row.width() >= 3 && table.isMisshapen(row)) {
      throw row.line()
          .error(
              "has %s fields where others have %s. Put quotes around values that hold the separator."
                  .formatted(row.width(), table.width()));
    }
    String user = name(row, columns.user(), "user");
    String item = name(row, columns.item(), "item");
    Stamp stamp = times.parse(row);
    OddNames.requireNoList(row, columns.user(), columns.item());
    Integer node = nodes.get(user);
    if (node == null) {
      strangers.add(user);
      leftOut++;
      return;
    }
    actions.add(new Action(node, items.computeIfAbsent(item, name -> items.size())));
    stamps.add(stamp);
    if (others != null) {
      others.add(row);
    }
  }

  private static String name(Row row, int column, String noun) {
    if (row.field(column).isEmpty()) {
      throw row.line()
          .error(
              "has no %s in column %s. An action needs a user, an item and a time: mend the line, or remove it."
                  .formatted(noun, column + 1));
    }
    return row.name(column, "the " + noun);
  }

  private ActionLog finish() {
    if (actions.isEmpty()) {
      throw new TableException(
          strangers.isEmpty()
              ? "holds no actions. It needs lines of user, item and time."
              : "none of the users in column %s, such as %s, is in the edge list. Spell them alike in both files, or %s."
                  .formatted(columns.user() + 1, firstStranger(), ActionColumns.REMEDY));
    }
    Account account = table.account();
    Times read = times.finish(stamps, account::say);
    if (leftOut > 0) {
      account.say(
          "Left out %s of %s actions, because %s of the users, such as %s, %s not in the edge list."
              .formatted(
                  leftOut,
                  leftOut + actions.size(),
                  strangers.size(),
                  firstStranger(),
                  strangers.size() == 1 ? "is" : "are"));
    }
    warnOfNearNames(account);
    OddNames.warn(items.keySet(), "item", account);
    List<Property> properties =
        others == null ? List.of() : others.finish(Set.of("time"), account::say);
    return new ActionLog(
        new Actions(List.copyOf(items.keySet()), actions, read, properties), account.notes());
  }

  private void warnOfNearNames(Account account) {
    Set<String> known =
        strangers.isEmpty()
            ? Set.of()
            : nodes.keySet().stream().map(OddNames::plain).collect(Collectors.toSet());
    strangers.stream()
        .filter(user -> known.contains(OddNames.plain(user)))
        .limit(1)
        .forEach(
            user ->
                account.warn(
                    Line.quote(user)
                        + " differs from a node only in its case or a final .0. If they are one, spell them alike."));
  }

  private String firstStranger() {
    return Line.quote(strangers.iterator().next());
  }
}
