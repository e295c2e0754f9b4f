package influence.formats.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The table in a file, as its first rows show it.
 *
 * @param preamble the number of rows before the first of data, the header included
 * @param width the number of fields that a row should have
 */
record Layout(int preamble, @Nullable Row header, int firstColumn, int width) {
  private static final int LONGEST_PREAMBLE = 10;

  static Layout of(List<Row> head, Separator separator, Schema schema, boolean findPreamble) {
    for (int index = 0; findPreamble && index < Math.min(LONGEST_PREAMBLE, head.size()); index++) {
      Row numbered =
          RowNumbers.header(
              head.get(index),
              head.subList(index + 1, head.size()),
              separator == Separator.SPACE && schema.knownHeader().test(head.get(index)));
      if (numbered != null
          && head.subList(0, index).stream()
              .allMatch(row -> row.filled() < 2 || separator == Separator.SPACE)) {
        return new Layout(index + 1, numbered, 1, numbered.width());
      }
    }
    int preamble = 0;
    Row header = null;
    int usualWidth = usualWidth(head);
    if (findPreamble) {
      int named = namedHeader(head, separator, schema, usualWidth);
      if (named >= 0) {
        preamble = named + 1;
        header = head.get(named);
      } else {
        int limit = Math.min(LONGEST_PREAMBLE, head.size() - 1);
        while (preamble < limit
            && isTitle(head.get(preamble), head, separator, schema, usualWidth)) {
          preamble++;
        }
        int labelled = lastLabelRow(head, schema, preamble, limit);
        if (labelled >= 0) {
          preamble = labelled + 1;
          header = head.get(labelled);
        }
      }
    }
    List<Row> body = head.subList(preamble, head.size());
    boolean headerCounts = header != null && separator != Separator.SPACE;
    int width = Math.max(usualWidth(body), header != null && headerCounts ? header.width() : 0);
    return new Layout(preamble, header, firstUsedColumn(body), Math.max(width, 2));
  }

  private static int namedHeader(
      List<Row> head, Separator separator, Schema schema, int usualWidth) {
    for (int index = 0; index < Math.min(LONGEST_PREAMBLE, head.size()); index++) {
      Row row = head.get(index);
      // A sentence such as "mail from May to June" is no header, nor is a row with a number.
      boolean fits = separator != Separator.SPACE || row.width() == usualWidth;
      if (fits
          && schema.knownHeader().test(row)
          && row.fields().stream().noneMatch(schema::isValue)) {
        return index;
      }
    }
    return -1;
  }

  /** A row of another shape than the table's, unless it starts with a node: then it is broken. */
  private static boolean isTitle(
      Row row, List<Row> head, Separator separator, Schema schema, int usualWidth) {
    boolean misfit =
        row.filled() < 2 || (separator == Separator.SPACE && row.width() != usualWidth);
    String first = row.field(firstUsedColumn(List.of(row)));
    long rowsWithName = head.stream().filter(other -> other.fields().contains(first)).count();
    // The first line of an adjacency list is long too, but its other names come again.
    boolean namesRecur =
        row.fields().stream()
            .filter(word -> word.length() > 1 && !Row.isNumber(word))
            .anyMatch(
                word ->
                    head.stream()
                        .anyMatch(
                            other ->
                                other.line().number() > row.line().number()
                                    && other.width() == usualWidth
                                    && other.fields().contains(word)
                                    && !schema.knownHeader().test(other)));
    return misfit && !Row.isNumber(first) && rowsWithName == 1 && !namesRecur;
  }

  /** The last of the leading rows without a value, if they stand above a column of values. */
  private static int lastLabelRow(List<Row> head, Schema schema, int from, int limit) {
    int end = from;
    while (end < limit && head.get(end).fields().stream().noneMatch(schema::isValue)) {
      end++;
    }
    if (end == from) {
      return -1;
    }
    Row label = head.get(end - 1);
    boolean aboveCounts =
        end + 1 < head.size() && head.get(end).width() < head.get(end + 1).width();
    List<Row> body = head.subList(aboveCounts ? end + 1 : end, head.size());
    boolean aboveNumbers =
        IntStream.range(0, label.width())
            .anyMatch(column -> body.stream().allMatch(row -> schema.isValue(row.field(column))));
    boolean namesNode =
        head.subList(from, end).stream()
            .flatMap(row -> row.fields().stream().limit(2))
            .anyMatch(
                name -> !name.isEmpty() && body.stream().anyMatch(r -> r.fields().contains(name)));
    return aboveNumbers && !namesNode ? end - 1 : -1;
  }

  /** A sheet's table need not start in its first column. */
  private static int firstUsedColumn(List<Row> rows) {
    int first = Integer.MAX_VALUE;
    for (Row row : rows) {
      int column = 0;
      while (row.field(column).isEmpty() && column < row.width()) {
        column++;
      }
      first = Math.min(first, column);
    }
    return rows.isEmpty() ? 0 : first;
  }

  /** The most common width; of equally common ones, the last row's if it is among them. */
  private static int usualWidth(List<Row> rows) {
    Map<Integer, Long> counts =
        rows.stream().collect(groupingBy(Row::width, TreeMap::new, counting()));
    int usual = rows.isEmpty() ? 2 : rows.get(rows.size() - 1).width();
    for (Map.Entry<Integer, Long> entry : counts.entrySet()) {
      if (entry.getValue() > counts.getOrDefault(usual, 0L)) {
        usual = entry.getKey();
      }
    }
    return usual;
  }
}
