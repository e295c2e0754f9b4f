package influence.spark.graph;

import static org.apache.spark.sql.functions.col;

import influence.core.runtime.InfluenceException;
import influence.formats.Line;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** Columns of node ids, which are text or whole numbers. */
public final class Ids {
  private Ids() {}

  /** The type that ids of this column are held in. */
  public static DataType typeOf(Dataset<Row> table, String column, String what) {
    DataType type = table.select(require(table, column, what)).schema().fields()[0].dataType();
    if (type instanceof StringType) {
      return DataTypes.StringType;
    }
    if (List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType)
        .contains(type)) {
      return DataTypes.LongType;
    }
    throw new InfluenceException(
        "The column %s of %s is of the type %s, but ids must be strings or integers. Cast it."
            .formatted(column, what, type.simpleString()));
  }

  /** A column of ids, which must be of the graph's type. */
  public static Column of(Dataset<Row> table, String column, DataType type, String what) {
    if (!typeOf(table, column, what).equals(type)) {
      throw new InfluenceException(
          "The column %s of %s must hold ids of the type %s, as the column source of the edges does. Cast it."
              .formatted(column, what, type.simpleString()));
    }
    return require(table, column, what).cast(type);
  }

  /** Where a table of nodes has its ids: in id, or in node as a table of seeds does. */
  public static String columnOf(Dataset<Row> nodes) {
    return !has(nodes, "id") && has(nodes, "node") ? "node" : "id";
  }

  public static boolean has(Dataset<Row> table, String column) {
    return Stream.of(table.columns()).anyMatch(column::equalsIgnoreCase);
  }

  static Column require(Dataset<Row> table, String column, String what) {
    if (!has(table, column)) {
      throw new InfluenceException(
          "There is no column %s in %s, only %s. Rename one."
              .formatted(column, what, Line.quote(String.join(", ", table.columns()))));
    }
    return col(column);
  }

  /** An id or value for a message. */
  public static String show(@Nullable Object value) {
    return value instanceof String text ? Line.quote(text) : String.valueOf(value);
  }
}
