package influence.formats.column;

import static java.util.stream.Collectors.joining;

import influence.formats.TableException;
import influence.formats.network.Property;
import influence.formats.network.Times;
import influence.formats.table.DecimalMark;
import influence.formats.table.Numbers;
import influence.formats.table.Row;
import influence.formats.table.Titles;
import influence.formats.time.DateOrder;
import influence.formats.time.DateText;
import influence.formats.time.TimeColumn;
import influence.formats.time.TimeFields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the columns of a table that a reader does not use. */
public final class OtherColumns {
  /** Not 007, which is a name. */
  private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d{0,18})");

  private static final Pattern CODE = Pattern.compile("\\+.*|0\\d.*|\\d{19,}");

  private final Titles titles;
  private final Set<Integer> used;
  private final @Nullable DateOrder order;
  private final @Nullable DecimalMark decimal;
  private final List<Row> rows = new ArrayList<>();

  public OtherColumns(
      Titles titles, Set<Integer> used, @Nullable DateOrder order, @Nullable DecimalMark decimal) {
    this.titles = titles;
    this.used = used;
    this.order = order;
    this.decimal = decimal;
  }

  /** Takes the row of the next relationship. */
  public void add(Row row) {
    rows.add(row);
  }

  /** A property for each column that holds anything, under a name that is not taken. */
  public List<Property> finish(Set<String> taken, Consumer<String> notes) {
    Set<String> names = new HashSet<>(taken);
    List<Property> properties = new ArrayList<>();
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    for (int column = 0; column < width; column++) {
      int at = column;
      if (!used.contains(at) && rows.stream().anyMatch(row -> !row.field(at).isEmpty())) {
        properties.add(typed(freeName(at, names), at));
      }
    }
    if (!properties.isEmpty()) {
      notes.accept(
          "Other columns are kept as the properties "
              + properties.stream().map(Property::name).collect(joining(", "))
              + ".");
    }
    return properties;
  }

  private String freeName(int column, Set<String> names) {
    String plain = titles.of(column).replaceAll("[^\\p{L}\\p{N}_]+", "_").replaceAll("^_|_$", "");
    String name = plain.isEmpty() || plain.length() > 100 ? "column" + (column + 1) : plain;
    while (!names.add(name)) {
      name += "_" + (column + 1);
    }
    return name;
  }

  /** Numbers or times only if all of the column can be read so, and in one way. */
  private Property typed(String name, int column) {
    List<Row> filled = rows.stream().filter(row -> !row.field(column).isEmpty()).toList();
    List<String> texts = filled.stream().map(row -> row.field(column)).toList();
    try {
      if (texts.stream().allMatch(text -> INTEGER.matcher(text).matches())) {
        return withGaps(name, "long", column, texts.stream().map(Long::valueOf).toList());
      }
      if (texts.stream().allMatch(text -> DateText.FORM.matcher(text).matches())) {
        TimeColumn reader =
            new TimeColumn(
                new TimeFields(List.of(column), /* yearFirst= */ false, /* takesClock= */ true),
                order,
                decimal,
                "");
        Times times = reader.finish(filled.stream().map(reader::parse).toList(), note -> {});
        return withGaps(name, times.type().importName(), column, times.values());
      }
      if (texts.stream().allMatch(text -> Row.isNumber(text) && !CODE.matcher(text).matches())) {
        Numbers reader = new Numbers("a number", decimal);
        List<Double> numbers =
            filled.stream()
                .map(row -> reader.parse(row.field(column), row.line()))
                .filter(Objects::nonNull)
                .map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .toList();
        return withGaps(
            name,
            numbers.size() == texts.size() ? "double" : "string",
            column,
            numbers.size() == texts.size() ? numbers : texts);
      }
    } catch (TableException | NumberFormatException unclear) {
      return withGaps(name, "string", column, texts);
    }
    return withGaps(name, "string", column, texts);
  }

  private Property withGaps(String name, String type, int column, List<?> values) {
    Iterator<?> next = values.iterator();
    List<@Nullable Object> all = new ArrayList<>();
    rows.forEach(row -> all.add(row.field(column).isEmpty() ? null : next.next()));
    return new Property(name, type, all);
  }
}
