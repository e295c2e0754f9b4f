package influence.examples;

import java.util.List;
import java.util.Map;

/** Takes columns out of query results. */
final class Rows {
  private Rows() {}

  static List<Object> column(List<Map<String, Object>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }

  static List<Double> numbers(List<Map<String, Object>> rows, String name) {
    return column(rows, name).stream().map(value -> ((Number) value).doubleValue()).toList();
  }
}
