package influence.formats.edgelist;

import influence.formats.Line;
import influence.formats.Readings;
import influence.formats.TableException;
import influence.formats.column.ColumnSample;
import influence.formats.column.ColumnSample.Kind;
import influence.formats.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns of the two nodes, by their titles or else as the first two, and checks that
 * against the data.
 */
final class NodeColumns {
  /** Numbers that two columns have in common say little unless they are so many. */
  private static final int MANY_SHARED = 5;

  /** So many rows must count up before that is more than a short path. */
  private static final int LONG_COUNT = 4;

  /** A sample holds only some rows of a matrix this large. */
  private static final int LARGE_MATRIX = 100;

  private final @Nullable Row header;
  private final List<Row> rows;
  private final int first;
  private final int width;
  private final Map<Integer, ColumnSample> samples = new HashMap<>();

  /** Two columns, from 0. */
  record Pair(int source, int target) {}

  /** The table takes the columns from {@code first} up to {@code width}. */
  NodeColumns(@Nullable Row header, List<Row> sample, int first, int width) {
    this.header = header;
    this.first = first;
    this.width = width;
    // A line of counts is narrower.
    rows = sample.stream().filter(row -> row.width() >= Math.min(width, first + 3)).toList();
  }

  /**
   * Given the columns of the weights and of the times.
   *
   * @throws TableException if two readings remain
   */
  Pair find(int weight, List<Integer> time) {
    requireNoMatrix();
    if (width - first == 2
        && sample(first).kind() == Kind.TEXT
        && sample(first + 1).kind() == Kind.FRACTION) {
      throw rows.get(0)
          .line()
          .error(
              "seems to hold a node and a weight, as in the format LGL, which is not read. Save an edge list or, if these are two nodes, pass --columns 1,2.");
    }
    List<Integer> open =
        IntStream.range(first, width)
            .filter(column -> !time.contains(column) && !holdsNoNodes(column, weight))
            .boxed()
            .toList();
    Pair titled = header == null ? null : byTitles(header, open, weight);
    if (titled != null) {
      return titled;
    }
    if (open.size() < 2) {
      return time.contains(first) && width > first + 2
          ? new Pair(first + 1, first + 2)
          : new Pair(first, first + 1);
    }
    Pair usual = new Pair(open.get(0), open.get(1));
    List<Integer> others =
        open.stream().skip(2).filter(column -> column != weight).limit(2).toList();
    if (!others.isEmpty()) {
      if (header == null
          && Relations.isSif(sample(first + 1))
          && sample(others.get(0)).isLike(sample(usual.target))) {
        throw rows.get(0)
            .line()
            .error(
                "has several targets, as SIF allows, which is not read. Write a line for each or, to read only the first, pass --columns 1,3.");
      }
      requireNoRival(usual, new Pair(usual.target, others.get(0)));
      requireNoRival(usual, new Pair(usual.source, others.get(0)));
    }
    if (others.size() == 2) {
      requireNoRival(usual, new Pair(others.get(0), others.get(1)));
    }
    return usual;
  }

  private @Nullable Pair byTitles(Row titles, List<Integer> open, int weight) {
    List<Pair> firm = HeaderWords.couples(titles, false).stream().filter(this::isUndated).toList();
    List<Pair> found =
        firm.isEmpty()
            ? HeaderWords.couples(titles, true).stream().filter(this::isUndated).toList()
            : firm;
    if (found.isEmpty()) {
      return HeaderWords.returned(titles).orElse(null);
    }
    Pair best = found.get(0);
    if (found.size() > 1 && (!firm.isEmpty() || sample(found.get(1).source).kind() == Kind.TEXT)) {
      throw twoReadings(best, found.get(1));
    }
    if (HeaderWords.namesTwoSpaces(titles, best)
        && sample(best.source).shared(sample(best.target)) > 0) {
      throw titles
          .line()
          .error(
              "names two spaces of ids, so an id means one node in the first column and another in the second. Give the two sides different ids.");
    }
    // A last column "source" may say where the row came from.
    Pair earliest = HeaderWords.firstOfAny(titles).orElse(best);
    if (best.source > best.target && earliest.source < best.target) {
      throw twoReadings(earliest, best);
    }
    // A header without a title for the row numbers stands one column too far left.
    if (titles.width() < width && !open.contains(first)) {
      return new Pair(best.source + 1, best.target + 1);
    }
    // Numbers under "start" and "end" may be a span of time, if two columns before them could be
    // the nodes.
    List<Integer> before =
        open.stream()
            .filter(
                column ->
                    column < Math.min(best.source, best.target)
                        && column != weight
                        && sample(column).couldBeNodes())
            .toList();
    boolean bare = titles.word(best.source).matches("start|from");
    if (firm.isEmpty()
        && bare
        && (sample(best.source).kind() != Kind.TEXT || sample(best.source).hasYears())
        && before.size() >= 2) {
      throw twoReadings(
          new Pair(before.get(before.size() - 2), before.get(before.size() - 1)), best);
    }
    return best;
  }

  private boolean isUndated(Pair pair) {
    return width - first < 4 || sample(pair.source).kind() != Kind.DATE;
  }

  /** Where that is beyond doubt, and two other columns are left. */
  private boolean holdsNoNodes(int column, int weight) {
    if (width - first < 3 || rows.isEmpty()) {
      return false;
    }
    ColumnSample values = sample(column);
    if (values.kind() == Kind.DATE
        || (column == weight && values.kind() == Kind.FRACTION)
        || (header != null
            && values.kind() != Kind.TEXT
            && HeaderWords.holdsNoNodes(header, column))) {
      return true;
    }
    boolean beforeNames =
        sample(column + 1).kind() == Kind.TEXT
            && sample(column + 2).kind() == Kind.TEXT
            && !sample(column + 2).values().isEmpty();
    if (column > first
        && Relations.surelyBetween(
            sample(column - 1),
            values,
            sample(column + 1),
            header != null && Relations.isTitle(header, column))) {
      return true;
    }
    return column == first
        && ((values.counts() && beforeNames)
            || (header != null
                && isKey(header)
                && HeaderWords.namesPeople(header, first + 1)
                && first + 2 != weight));
  }

  /** Whether the first column may be the table's own key. */
  private boolean isKey(Row titles) {
    return titles.word(first).matches("id|no|nr|") && sample(first).isUnique();
  }

  private void requireNoRival(Pair usual, Pair rival) {
    ColumnSample source = sample(rival.source);
    ColumnSample target = sample(rival.target);
    boolean fits =
        source.isLike(target)
            || (source.kind() == target.kind() && sample(usual.source).holdsTimes());
    if (fits && target.couldBeNodes() && (looksWrong(usual, rival) || meetsBetter(usual, rival))) {
      throw twoReadings(usual, rival);
    }
  }

  /**
   * Whether one of the usual columns, which the rival leaves out, looks like something else than
   * nodes.
   */
  private boolean looksWrong(Pair usual, Pair rival) {
    ColumnSample source = sample(usual.source);
    ColumnSample target = sample(usual.target);
    if (rival.source == usual.source) {
      return (target.kind() != source.kind()
              && (target.holdsTimes() || target.kind() == Kind.FRACTION))
          || (header == null && Relations.perhapsBetween(source, target, sample(rival.target)));
    }
    if (rival.source != usual.target) {
      return source.kind() != target.kind() && sample(rival.source).kind() == Kind.TEXT;
    }
    if (source.kind() != target.kind()) {
      return source.kind() != Kind.STAMP || source.holdsTimes();
    }
    if (header != null) {
      return isKey(header) && source.values().size() > 1;
    }
    return source.counts()
        && source.values().size() >= LONG_COUNT
        && !target.counts()
        && (!target.isUnique()
            || 2 * target.shared(sample(rival.target)) > target.distinct().size());
  }

  /**
   * In a network the two ends have names in common. Whether the usual columns have none, and these
   * do.
   */
  private boolean meetsBetter(Pair usual, Pair rival) {
    ColumnSample source = sample(rival.source);
    ColumnSample target = sample(rival.target);
    ColumnSample leading = sample(usual.source);
    if (rival.source > usual.target || leading.shared(sample(usual.target)) > 0) {
      return false;
    }
    long shared = source.shared(target);
    if (source.kind() == Kind.TEXT) {
      return shared > 0;
    }
    // Weights share numbers with ids by chance, so this is only for a first column that could be a
    // clock.
    return rival.source == usual.target
        && leading.kind() == Kind.INTEGER
        && !leading.isDense()
        && shared >= MANY_SHARED
        && 3 * shared >= Math.max(source.distinct().size(), target.distinct().size());
  }

  private void requireNoMatrix() {
    int size = Math.min(rows.size(), width - first);
    boolean labelled =
        header != null
            ? labelsRows(header, rows)
            : !rows.isEmpty() && labelsRows(rows.get(0), rows.subList(1, rows.size()));
    boolean square =
        width - first >= 3
            && (rows.size() == width - first || size >= LARGE_MATRIX)
            && IntStream.range(0, size)
                .allMatch(row -> rows.get(row).field(first + row).matches("0([.,]0*)?(e\\+00)?"));
    if (labelled || square) {
      throw rows.get(0)
          .line()
          .error(
              "looks like a row of an adjacency matrix, which is not read. Save a line for each edge or, if it is an edge, pass --columns 1,2.");
    }
  }

  /** Whether the titles from the second on are the first fields of the rows. */
  private static boolean labelsRows(Row titles, List<Row> below) {
    int count = Math.min(below.size(), titles.width() - 1);
    return count >= 2
        && (titles.field(0).isEmpty() || !Row.isNumber(titles.field(0)))
        && (below.size() == titles.width() - 1 || count >= LARGE_MATRIX)
        && IntStream.range(0, count)
            .allMatch(
                row ->
                    below.get(row).field(0).equals(titles.field(row + 1))
                        && Row.isNumber(below.get(row).field(1))
                        && Row.isNumber(below.get(row).field(2)));
  }

  /**
   * Stops if a comment in unknown words, taken for the header, would put times in these columns.
   */
  void requireNoDoubtFrom(Row comment, Columns chosen) {
    Pair pair = new Pair(chosen.source(), chosen.target());
    List<Integer> open =
        IntStream.range(first, width)
            .filter(column -> !HeaderWords.namesTime(comment, column))
            .filter(
                column ->
                    column == pair.source
                        || column == pair.target
                        || (!chosen.used().contains(column) && sample(column).couldBeNodes()))
            .boxed()
            .toList();
    if (open.size() >= 2
        && !rows.isEmpty()
        && !open.containsAll(List.of(pair.source, pair.target))) {
      throw twoReadings(pair, new Pair(open.get(0), open.get(1)));
    }
  }

  private TableException twoReadings(Pair one, Pair other) {
    Row row = rows.isEmpty() ? Objects.requireNonNull(header) : rows.get(0);
    Readings<Pair> readings = new Readings<>(row.line(), "be an edge");
    for (Pair pair : List.of(one, other)) {
      readings.or(
          pair,
          "from %s to %s"
              .formatted(Line.quote(row.field(pair.source)), Line.quote(row.field(pair.target))),
          "--columns %s,%s".formatted(pair.source + 1, pair.target + 1));
    }
    return readings.doubt();
  }

  private ColumnSample sample(int column) {
    return samples.computeIfAbsent(column, at -> ColumnSample.of(rows, at));
  }
}
