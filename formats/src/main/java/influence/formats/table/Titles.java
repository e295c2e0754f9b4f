package influence.formats.table;

import static java.util.stream.Collectors.joining;

import influence.formats.Line;
import influence.formats.TableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The titles of a table's columns. Attributes that bring their own become further columns, in the
 * order in which they first appear.
 */
public final class Titles {
  private final List<String> titles = new ArrayList<>();
  private final Map<String, Integer> attributes = new HashMap<>();

  /** The sample's attributes are known from the start. */
  public Titles(@Nullable Row header, int width, List<Row> sample) {
    IntStream.range(0, width)
        .forEach(column -> titles.add(header == null ? "" : header.field(column)));
    sample.forEach(this::spread);
  }

  /** Whether a title is the one that a user typed. */
  public static boolean match(String title, String typed) {
    return title.equalsIgnoreCase(Row.clean(typed));
  }

  public int count() {
    return titles.size();
  }

  /** Empty for an untitled column. */
  public String of(int column) {
    return column < titles.size() ? titles.get(column) : "";
  }

  /** Whether any column has this title. */
  public boolean has(String typed) {
    return titles.stream().anyMatch(title -> match(title, typed));
  }

  /** The column, from 0, that a flag names by its number or title. */
  public int find(String typed, String flag) {
    if (typed.matches("-?\\d{1,9}")) {
      if (Integer.parseInt(typed) < 1) {
        throw new TableException(flag + " counts from 1, but is " + typed + ".");
      }
      return Integer.parseInt(typed) - 1;
    }
    int[] exact =
        IntStream.range(0, count()).filter(column -> of(column).equals(Row.clean(typed))).toArray();
    int[] found =
        exact.length > 0
            ? exact
            : IntStream.range(0, count()).filter(column -> match(of(column), typed)).toArray();
    if (found.length == 1) {
      return found[0];
    }
    String known =
        titles.stream()
            .filter(title -> !title.isEmpty())
            .limit(5)
            .map(Line::quote)
            .collect(joining(", "));
    throw new TableException(
        "%s names %s, but %s. Pass %s."
            .formatted(
                flag,
                Line.quote(typed),
                found.length == 0 ? "no column has that title" : "several columns have that title",
                found.length > 0 || known.isEmpty()
                    ? "the column's number"
                    : "a number, or a title such as " + known));
  }

  /** The row with each of its attributes in its column. */
  public Row spread(Row row) {
    if (row.attributes().isEmpty()) {
      return row;
    }
    List<String> fields = new ArrayList<>(row.fields());
    row.attributes()
        .forEach(
            (title, value) -> {
              int column =
                  attributes.computeIfAbsent(
                      title,
                      added -> {
                        titles.add(Row.clean(added));
                        return titles.size() - 1;
                      });
              while (fields.size() <= column) {
                fields.add("");
              }
              fields.set(column, Row.clean(value));
            });
    return new Row(row.line(), fields);
  }
}
