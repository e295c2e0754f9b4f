package influence.formats.edgelist;

import influence.formats.Account;
import influence.formats.TableException;
import influence.formats.table.Row;
import influence.formats.table.Titles;
import influence.formats.time.TimeFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a file has its two nodes, its weights or {@link #NONE}, and its times; from 0. */
record Columns(int source, int target, int weight, @Nullable TimeFields time) {
  static final int NONE = -1;

  /**
   * As the flags say. {@code guess} gets the other two columns, and finds the nodes where no flag
   * does.
   */
  static Columns of(
      Titles titles,
      EdgeListOptions options,
      BiFunction<Integer, List<Integer>, NodeColumns.Pair> guess) {
    int weight =
        options.weightColumn == null ? NONE : titles.find(options.weightColumn, "--weight-column");
    TimeFields time =
        options.timeColumn == null
            ? null
            : TimeFields.find(titles, options.timeColumn, "--time-column");
    List<Integer> times = time == null ? List.of() : time.columns();
    if (times.contains(weight)) {
      throw new TableException(
          "--time-column and --weight-column are both "
              + (weight + 1)
              + ". Pass two different columns.");
    }
    NodeColumns.Pair nodes =
        options.columns == null
            ? guess.apply(weight, times)
            : new NodeColumns.Pair(
                titles.find(options.columns.get(0), "--columns"),
                titles.find(options.columns.get(1), "--columns"));
    if (nodes.source() == nodes.target()) {
      throw new TableException(
          "--columns takes two different columns, but names column "
              + (nodes.source() + 1)
              + " twice.");
    }
    requireNoNodes(nodes, weight, "--weight-column");
    times.forEach(column -> requireNoNodes(nodes, column, "--time-column"));
    return new Columns(nodes.source(), nodes.target(), weight, time);
  }

  Set<Integer> used() {
    return Stream.concat(
            Stream.of(source, target, weight),
            time == null ? Stream.empty() : time.columns().stream())
        .collect(Collectors.toSet());
  }

  /** What these columns make of one row. */
  List<String> roles(Row row, Titles titles) {
    List<String> roles = new ArrayList<>();
    roles.add(Account.role("first node", row.field(source), titles.of(source)));
    roles.add(Account.role("second node", row.field(target), titles.of(target)));
    if (weight != NONE) {
      roles.add(Account.role("weight", row.field(weight), titles.of(weight)));
    }
    if (time != null) {
      roles.add(Account.role("time", time.text(row), time.title(titles)));
    }
    return roles;
  }

  private static void requireNoNodes(NodeColumns.Pair nodes, int column, String flag) {
    if (column == nodes.source() || column == nodes.target()) {
      throw new TableException(
          "column %s holds nodes. Pass another %s, or name the nodes with --columns."
              .formatted(column + 1, flag));
    }
  }
}
