package influence.formats.edgelist;

import influence.formats.Line;
import influence.formats.TableException;
import influence.formats.column.ColumnSample;
import influence.formats.table.Numbers;
import influence.formats.table.Row;
import java.math.BigDecimal;
import java.util.List;

/** Reads weights, and keeps those that count within their range. */
final class WeightParser {
  private final int column;
  private final double least;
  private final double max;
  private final boolean inRange;
  private final Numbers numbers;

  WeightParser(int column, EdgeListOptions options) {
    this.column = column;
    least = options.minWeight;
    max = options.maxWeight;
    inRange = !Double.isNaN(max);
    numbers = new Numbers("a weight", options.decimal);
  }

  double parse(Row row) {
    BigDecimal number = numbers.parse(row.field(column), row.line());
    if (number == null) {
      throw error(row, "which is not a number. Mend it, or pass another --weight-column.");
    }
    double weight = number.doubleValue();
    if (!Double.isFinite(weight) || (inRange && weight >= least && (weight < 0 || weight > max))) {
      throw error(row, "outside [0.0, %s]. %s".formatted(max, remedy(weight)));
    }
    return weight;
  }

  private String remedy(double weight) {
    if (weight < 0) {
      return "To leave such edges out, pass --min-weight 0.";
    }
    return max == 1
        ? "If these are strengths and not probabilities, add --probability weighted-cascade."
        : "Mend it, or pass another --weight-column.";
  }

  private TableException error(Row row, String problem) {
    ColumnSample.Kind kind = ColumnSample.of(List.of(row), column).kind();
    boolean time = kind == ColumnSample.Kind.DATE || kind == ColumnSample.Kind.STAMP;
    return row.line()
        .error(
            "has the weight %s in column %s, %s%s"
                .formatted(
                    Line.quote(row.field(column)),
                    column + 1,
                    problem,
                    time ? " If these are times, pass --time-column instead." : ""));
  }
}
