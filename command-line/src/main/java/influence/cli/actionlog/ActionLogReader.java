package influence.cli.actionlog;

import influence.cli.network.Actions;
import influence.cli.network.Actions.Action;
import influence.cli.network.Network;
import influence.cli.network.Property;
import influence.cli.network.Times;
import influence.cli.property.OtherColumns;
import influence.cli.table.Format;
import influence.cli.table.Line;
import influence.cli.table.Row;
import influence.cli.table.Schema;
import influence.cli.table.Table;
import influence.cli.table.TableException;
import influence.cli.table.TableOptions;
import influence.cli.table.TextFile;
import influence.cli.table.Titles;
import influence.cli.time.DateText;
import influence.cli.time.Stamp;
import influence.cli.time.TimeColumn;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads lines of {@code user, item, time}, and keeps those whose user is a node of a network. */
public final class ActionLogReader {
  private static final Schema SCHEMA =
      new Schema("an action", ActionColumns::isKnownHeader, DateText.FORM, false);

  private final Table table;
  private final ActionColumns columns;
  private final TimeColumn times;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final Map<String, Integer> items = new LinkedHashMap<>();
  private final List<Action> actions = new ArrayList<>();
  private final List<Stamp> stamps = new ArrayList<>();
  private final Set<String> strangers = new LinkedHashSet<>();
  private final Set<String> lineStarts = new HashSet<>();
  private final @Nullable OtherColumns others;
  private long leftOut;

  private ActionLogReader(Table table, Network network, ActionLogOptions options) {
    this.table = table;
    columns = ActionColumns.of(table);
    times =
        new TimeColumn(
            columns.time(), options.dateOrder(), options.decimal(), ActionColumns.REMEDY);
    others =
        options.keepOthers()
            ? new OtherColumns(
                new Titles(table.header(), table.width(), List.of()),
                Set.of(columns.user(), columns.item(), columns.time()),
                options.dateOrder(),
                options.decimal())
            : null;
    for (int node = 0; node < network.nodeCount(); node++) {
      nodes.put(network.name(node), node);
    }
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
    Table table = new Table(file, SCHEMA, new TableOptions(null, null, options.comment(), true));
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
    if (columns.time() > 0) {
      lineStarts.add(row.field(0));
    }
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
    if (columns.time() > 0) {
      table.requireUnambiguousComments(lineStarts);
    }
    if (actions.isEmpty()) {
      throw new TableException(
          strangers.isEmpty()
              ? "holds no actions. It needs lines of user, item and time."
              : "none of the users in column %s, such as %s, is in the edge list. Spell them alike in both files, or %s."
                  .formatted(columns.user() + 1, firstStranger(), ActionColumns.REMEDY));
    }
    List<String> notes =
        table.notes(
            "Users, items and times are in columns %s, %s and %s"
                .formatted(columns.user() + 1, columns.item() + 1, columns.time() + 1));
    Times read = times.finish(stamps, notes::add);
    if (leftOut > 0) {
      notes.add(
          "Left out %s of %s actions, because %s of the users, such as %s, %s not in the edge list."
              .formatted(
                  leftOut,
                  leftOut + actions.size(),
                  strangers.size(),
                  firstStranger(),
                  strangers.size() == 1 ? "is" : "are"));
    }
    List<Property> properties =
        others == null ? List.of() : others.finish(Set.of("time"), notes::add);
    return new ActionLog(
        new Actions(List.copyOf(items.keySet()), actions, read, properties), List.copyOf(notes));
  }

  private String firstStranger() {
    return Line.quote(strangers.iterator().next());
  }
}
