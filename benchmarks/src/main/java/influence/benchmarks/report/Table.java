package influence.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A Markdown table, aligned for the terminal. Columns without any value are left out. */
public final class Table<R> {
  private final List<R> rows;
  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  public Table(List<R> rows) {
    this.rows = rows;
  }

  public Table<R> text(String heading, Function<R, String> cell) {
    List<String> cells = rows.stream().map(cell).toList();
    if (!cells.stream().allMatch(String::isEmpty)) {
      columns.put(heading, cells);
    }
    return this;
  }

  /** A column in a {@link String#format} pattern. NaN leaves a cell empty. */
  public Table<R> number(String heading, String format, ToDoubleFunction<R> cell) {
    return formatted(heading, cell, value -> String.format(Locale.ROOT, format, value));
  }

  /** A column of three significant digits. NaN leaves a cell empty. */
  public Table<R> number(String heading, ToDoubleFunction<R> cell) {
    return formatted(
        heading, cell, value -> new BigDecimal(value, new MathContext(3)).toPlainString());
  }

  private Table<R> formatted(
      String heading, ToDoubleFunction<R> cell, Function<Double, String> format) {
    return text(
        heading,
        row -> {
          double value = cell.applyAsDouble(row);
          return Double.isFinite(value) ? format.apply(value) : "";
        });
  }

  @Override
  public String toString() {
    if (columns.isEmpty()) {
      return "";
    }
    StringBuilder[] lines = new StringBuilder[rows.size() + 2];
    Arrays.setAll(lines, line -> new StringBuilder("|"));
    columns.forEach(
        (heading, cells) -> {
          int width = cells.stream().mapToInt(String::length).reduce(heading.length(), Math::max);
          String format = " %-" + width + "s |";
          lines[0].append(String.format(format, heading));
          lines[1].append("-".repeat(width + 2)).append('|');
          for (int row = 0; row < cells.size(); row++) {
            lines[row + 2].append(String.format(format, cells.get(row)));
          }
        });
    return String.join("\n", lines) + "\n";
  }
}
