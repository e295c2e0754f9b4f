package influence.formats.table;

import influence.formats.Line;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the titles of a table in a comment above it, such as {@code # Columns: from to time}. */
final class CommentedHeader {
  private static final Pattern LEAD = Pattern.compile("^[#%/\\s]*+([\\p{L} ]{1,30}[:=](?!>)\\s)?");
  private static final Pattern ARROW = Pattern.compile("\\s+[-=]+>\\s+");
  private static final Pattern PROSE =
      Pattern.compile("and|or|of|the|an|is|are|in|by|with|for|per|then");

  private CommentedHeader() {}

  /**
   * The nearest comment that has a title for each column; or for the first few, if those are known
   * ones. Known titles come before others.
   */
  static @Nullable Row of(List<Line> comments, Separator separator, int width, Schema schema) {
    Row unknown = null;
    for (int at = comments.size() - 1; at >= 0; at--) {
      for (Row row : splits(comments.get(at), separator)) {
        if (row.width() < 2
            || row.width() > width
            || isProse(row)
            || row.fields().stream().anyMatch(schema::isValue)) {
          continue;
        }
        if (schema.knownHeader().test(row)) {
          return row;
        }
        unknown = unknown == null && row.width() == width ? row : unknown;
      }
    }
    return unknown;
  }

  private static List<Row> splits(Line comment, Separator separator) {
    String text = ARROW.matcher(LEAD.matcher(comment.text()).replaceFirst("")).replaceAll(" ");
    Line titles = new Line(comment.number(), text);
    return Stream.of(
            separator == Separator.SPACE ? Separator.COMMA : separator,
            Separator.TAB,
            Separator.COMMA,
            Separator.SPACE)
        .map(way -> new Row(comment, way.split(titles).fields()))
        .toList();
  }

  private static boolean isProse(Row row) {
    List<String> words = IntStream.range(0, row.width()).mapToObj(row::word).toList();
    return words.stream().anyMatch(PROSE.asMatchPredicate())
        || Set.copyOf(words).size() < words.size()
        || (words.contains("from")
            && words.indexOf("to") > words.indexOf("from") + 1
            && row.line().text().matches("(?i)[^,;|\\t]*"));
  }
}
