package influence.spark.cli;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import influence.core.runtime.InfluenceException;
import influence.formats.Line;
import influence.formats.table.Titles;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Takes the edges from a table of Parquet. */
final class ParquetEdges {
  private ParquetEdges() {}

  /**
   * The columns source, target and perhaps weight, from columns that are given by number or title.
   */
  static Dataset<Row> read(Dataset<Row> table, List<String> ends, @Nullable String weight) {
    List<String> names = List.of(table.columns());
    Titles titles =
        new Titles(
            new influence.formats.table.Row(new Line(0, ""), names), names.size(), List.of());
    // Numbers stand in for the user's titles, which Spark would parse.
    Dataset<Row> numbered =
        table.toDF(
            IntStream.range(0, names.size())
                .mapToObj(column -> "c" + column)
                .toArray(String[]::new));
    BiFunction<String, String, Column> column =
        (typed, flag) -> {
          int at = titles.find(typed, flag);
          if (at >= names.size()) {
            throw new InfluenceException(
                flag + " names column " + typed + ", but the file has " + names.size() + ".");
          }
          return col("c" + at);
        };
    return numbered.select(
        column.apply(ends.get(0), "--columns").as("source"),
        column.apply(ends.get(1), "--columns").as("target"),
        (weight == null ? lit(0.0) : column.apply(weight, "--weight-column")).as("weight"));
  }
}
