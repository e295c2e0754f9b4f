package influence.cli.edgelist;

import influence.cli.table.TableException;
import influence.cli.table.Titles;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Where a file has its two nodes, and its weights and times or {@link #NONE}; from 0. */
record Columns(int source, int target, int weight, int time) {
  static final int NONE = -1;

  /**
   * As the flags say. {@code guess} gets the other two columns, and finds the nodes where no flag
   * does.
   */
  static Columns of(
      Titles titles,
      EdgeListOptions options,
      BiFunction<Integer, Integer, NodeColumns.Pair> guess) {
    int weight =
        options.weightColumn == null ? NONE : titles.find(options.weightColumn, "--weight-column");
    int time = options.timeColumn == null ? NONE : titles.find(options.timeColumn, "--time-column");
    if (weight != NONE && weight == time) {
      throw new TableException(
          "--time-column and --weight-column are both "
              + (time + 1)
              + ". Pass two different columns.");
    }
    NodeColumns.Pair nodes =
        options.columns == null
            ? guess.apply(weight, time)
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
    requireNoNodes(nodes, time, "--time-column");
    return new Columns(nodes.source(), nodes.target(), weight, time);
  }

  Set<Integer> used() {
    return Set.copyOf(List.of(source, target, weight, time));
  }

  private static void requireNoNodes(NodeColumns.Pair nodes, int column, String flag) {
    if (column == nodes.source() || column == nodes.target()) {
      throw new TableException(
          "column %s holds nodes. Pass another %s, or name the nodes with --columns."
              .formatted(column + 1, flag));
    }
  }
}
