package influence.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs Cypher where the projection {@code demo} is. */
@FunctionalInterface
public interface Database {
  List<Map<String, Object>> query(String cypher, Map<String, Object> parameters);

  static double number(Map<?, ?> row, String column) {
    return ((Number) Objects.requireNonNull(row.get(column), column)).doubleValue();
  }
}
