package influence.formats.nodelist;

import influence.formats.Line;
import influence.formats.seeds.SeedCsv;
import influence.formats.table.Numbers;
import influence.formats.table.Row;
import influence.formats.table.Separator;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of nodes line by line, for those who share a file. A comment has a space after its
 * marker, since any other line has the shape of an id.
 */
public final class NodeLines {
  private static final Pattern ID = Pattern.compile("id|node(id)?");
  private static final Pattern NAME = Pattern.compile("(user|customer|account)(id|name)?|name");
  private static final Pattern WORTH = Pattern.compile("worth");
  private static final Pattern NOTHING = Pattern.compile("[\\s,;]*|\\s*(#|%|//)(\\s.*)?");
  private static final int NONE = -1;

  private final Separator separator;
  private final List<String> header;
  private final int id;
  private final int worth;
  private final int width;
  private final Numbers numbers = new Numbers("a worth", null);

  /** The worth is NaN if the list has none. */
  public record Node(String id, double worth) {}

  /**
   * Takes the layout from the first lines.
   *
   * @param withWorth whether to read a column titled worth, or else a second one
   */
  public NodeLines(List<String> head, boolean withWorth) {
    Line first =
        new Line(
            0,
            head.stream()
                .map(NodeLines::clean)
                .filter(text -> !NOTHING.matcher(text).matches())
                .findFirst()
                .orElse(""));
    boolean spaced = withWorth && first.text().matches("\\S+ +(worth|[\\d.]+)");
    separator =
        Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
            .filter(
                way ->
                    way.split(first).width() > 1
                        && (way != Separator.TAB || first.text().contains("\t")))
            .findFirst()
            .orElse(spaced ? Separator.SPACE : Separator.COMMA);
    Row row = separator.split(first);
    int titled = row.columnTitled(ID) >= 0 ? row.columnTitled(ID) : row.columnTitled(NAME);
    header = titled >= 0 || row.columnTitled(WORTH) > 0 ? row.fields() : List.of();
    id = Math.max(0, titled);
    width = Math.max(1, row.width());
    if (header.isEmpty() && width > (withWorth ? 2 : 1)) {
      throw first.error(
          "has "
              + width
              + " fields. Title the column of the nodes id, or put quotes around a name that holds the separator.");
    }
    int second = header.isEmpty() && width == 2 ? 1 : row.columnTitled(WORTH);
    worth = withWorth ? second : NONE;
    if (withWorth
        && worth == NONE
        && width == 2
        && head.stream()
            .skip(1)
            .anyMatch(text -> Row.isNumber(separator.split(new Line(0, text)).field(1 - id)))) {
      throw first.error(
          "has a second column that may be the worths. Title it worth, or remove it.");
    }
  }

  public boolean hasWorth() {
    return worth != NONE;
  }

  /** Null for a blank line, a comment or the header. */
  public @Nullable Node parse(String text) {
    Line line = new Line(0, clean(text));
    Row row = separator.split(line);
    if (NOTHING.matcher(line.text()).matches() || row.fields().equals(header)) {
      return null;
    }
    if (row.width() > width || row.openQuote() || row.field(id).isEmpty()) {
      throw line.error(
          "is not shaped like the first. Give it an id, with quotes if that holds the separator.");
    }
    String name = row.name(id, "a node");
    BigDecimal value = hasWorth() ? numbers.parse(row.field(worth), line) : BigDecimal.ZERO;
    if (value == null) {
      throw line.error(
          "has no number for its worth. Mend it or, if it is a header, title the columns id and worth.");
    }
    return new Node(
        header.contains("marginalGain") ? SeedCsv.unguarded(name) : name,
        hasWorth() ? value.doubleValue() : Double.NaN);
  }

  private static String clean(String text) {
    return text.replace("\uFEFF", "");
  }
}
