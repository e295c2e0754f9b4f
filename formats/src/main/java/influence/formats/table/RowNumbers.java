package influence.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the untitled first column in which pandas and R number the rows. */
final class RowNumbers {
  private static final Pattern TITLE = Pattern.compile("(Unnamed: 0|\\.\\.\\.1)?");

  private RowNumbers() {}

  /** The row as the header of such a table, with a title for each column; null if it is none. */
  static @Nullable Row header(Row row, List<Row> below, boolean knownAndSpaced) {
    int width = below.stream().mapToInt(Row::width).max().orElse(0);
    // Rows that were sorted, filtered or joined keep their numbers.
    boolean numbered = below.stream().allMatch(other -> Row.isDigits(other.field(0)));
    if (!numbered || width < 3 || row.filled() < 2) {
      return null;
    }
    if (row.width() >= width && TITLE.matcher(row.field(0)).matches()) {
      boolean hasValues =
          IntStream.range(1, row.width())
              .anyMatch(
                  column ->
                      Row.isNumber(row.field(column))
                          && !row.field(column).equals(Integer.toString(column - 1)));
      return hasValues ? null : row;
    }
    // R's write.table leaves the empty title out, and quotes the numbers unless it is told not to.
    boolean quoted =
        row.line().text().startsWith("\"") && below.get(0).line().text().startsWith("\"");
    boolean counted =
        knownAndSpaced
            && IntStream.range(0, below.size())
                .allMatch(
                    at ->
                        below.get(at).field(0).equals(Integer.toString(at + 1))
                            && !below.get(at).field(2).matches("\\d*[.,]\\d+"));
    return (quoted || counted)
            && row.width() == width - 1
            && row.fields().stream().noneMatch(Row::isNumber)
        ? row.withFields(Stream.concat(Stream.of(""), row.fields().stream()).toList())
        : null;
  }
}
