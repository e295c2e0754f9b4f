package influence.benchmarks.product;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The one row that a query returned. */
record Answer(Map<String, Object> row) {
  double number(String column) {
    return ((Number) value(column)).doubleValue();
  }

  List<Integer> integers(String column) {
    return ((List<?>) value(column)).stream().map(item -> ((Number) item).intValue()).toList();
  }

  private Object value(String column) {
    return Objects.requireNonNull(row.get(column), () -> "No " + column + " in " + row);
  }
}
