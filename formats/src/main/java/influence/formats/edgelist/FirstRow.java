package influence.formats.edgelist;

import influence.formats.Declared;
import influence.formats.Readings;
import influence.formats.TableException;
import influence.formats.table.Row;
import java.util.Set;

/**
 * Judges a first row that looks like an edge. Only the whole file shows whether it is one, or a
 * line of counts, or a header in unknown words.
 */
final class FirstRow {
  /** Published files miscount a little: NetPHY's first line overstates both of its counts. */
  private static final double COUNT_TOLERANCE = 0.01;

  private FirstRow() {}

  /**
   * Whether the row is {@code nodes edges}, or Matrix Market's {@code rows columns entries}.
   *
   * @param names the nodes of the other rows
   * @param edges the number of other rows
   */
  static boolean isCounts(Row row, int width, Set<String> names, int edges) {
    if (edges == 0 || row.width() > 3 || !row.fields().stream().allMatch(FirstRow::isCount)) {
      return false;
    }
    if (row.width() == 1) {
      long count = Long.parseLong(row.field(0));
      return count == edges || count == names.size();
    }
    long statedNodes =
        Math.max(Long.parseLong(row.field(0)), Long.parseLong(row.field(row.width() - 2)));
    long statedEdges = Long.parseLong(row.field(row.width() - 1));
    boolean exact = statedEdges == edges && (statedNodes >= names.size() || row.width() == 3);
    if (!exact && !(near(statedEdges, edges) && near(statedNodes, names.size()))) {
      return false;
    }
    if (row.width() != width || cannotBeEdge(row, names, statedEdges)) {
      return true;
    }
    if (row.width() == 3 && !row.field(0).equals(row.field(1))) {
      return false;
    }
    throw ambiguous(row, "the counts of nodes and edges");
  }

  /** A row of words that occur nowhere else, in a file whose names recur, may be a header. */
  static void requireEdge(Row row, Columns columns, Set<String> names, int edges) {
    String source = row.field(columns.source());
    String target = row.field(columns.target());
    boolean strangers = !names.contains(source) && !names.contains(target);
    boolean words = !Row.isNumber(source) && !Row.isNumber(target);
    boolean wordAmongNumbers =
        (!Row.isNumber(source) || !Row.isNumber(target))
            && edges > 1
            && names.stream().allMatch(Row::isNumber);
    // pandas titles its columns 0 and 1 unless it is given names.
    boolean numbersAmongWords =
        source.equals("0")
            && target.equals("1")
            && edges > 1
            && names.stream().noneMatch(Row::isNumber);
    if (strangers
        && (wordAmongNumbers || numbersAmongWords || (words && names.size() < 2L * edges))) {
      throw ambiguous(row, "a header, since its names occur nowhere else");
    }
  }

  private static boolean cannotBeEdge(Row row, Set<String> names, long statedEdges) {
    return (row.width() == 2 || row.field(0).equals(row.field(1)))
        && names.stream().allMatch(name -> !isCount(name) || Long.parseLong(name) < statedEdges);
  }

  private static boolean near(long stated, long found) {
    return Math.abs(stated - found) <= COUNT_TOLERANCE * (double) found;
  }

  private static boolean isCount(String field) {
    return field.length() < 18 && Row.isDigits(field);
  }

  private static TableException ambiguous(Row row, String alternative) {
    return Readings.rowOr(row.line(), "an edge", alternative);
  }

  /** What a row says, for which {@link #isCounts} holds. */
  static Declared counts(Row row) {
    long nodes = row.width() == 1 ? Declared.UNSAID : Long.parseLong(row.field(0));
    long edges = row.width() == 1 ? Declared.UNSAID : Long.parseLong(row.field(row.width() - 1));
    return new Declared(row.line(), nodes, edges, /* numbered= */ false, /* binding= */ false);
  }
}
