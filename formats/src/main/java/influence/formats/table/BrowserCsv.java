package influence.formats.table;

import java.util.List;
import java.util.regex.Pattern;

/** Neo4j Browser saves each value as Cypher shows it, so a text has a second pair of quotes. */
final class BrowserCsv {
  private static final Pattern BARE = Pattern.compile("(?s)|null|true|false|[-\\d\\[{(].*");

  private BrowserCsv() {}

  /** Whether the first row is titles, and every text below it is quoted so. */
  static boolean wrote(List<Row> head) {
    List<String> below = head.stream().skip(1).flatMap(row -> row.fields().stream()).toList();
    return below.stream().anyMatch(BrowserCsv::isQuoted)
        && head.get(0).fields().stream().noneMatch(BrowserCsv::isQuoted)
        && below.stream().allMatch(field -> isQuoted(field) || BARE.matcher(field).matches());
  }

  static Row plain(Row row) {
    return row.withFields(row.fields().stream().map(BrowserCsv::plain).toList());
  }

  private static String plain(String field) {
    if (isQuoted(field)) {
      return Row.clean(field.substring(1, field.length() - 1).replaceAll("\\\\([\"\\\\])", "$1"));
    }
    return field.equals("null") ? "" : field;
  }

  private static boolean isQuoted(String field) {
    return field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
  }
}
