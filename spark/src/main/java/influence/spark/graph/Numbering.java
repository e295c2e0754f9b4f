package influence.spark.graph;

import static org.apache.spark.sql.functions.bit_xor;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.xxhash64;

import influence.core.diffusion.ModelBuilder;
import influence.core.runtime.InfluenceException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** Numbers the nodes from 0, in the order of their ids. */
public final class Numbering implements AutoCloseable {
  private static final String ID = "numbering_id";
  private static final String ORDINAL = "numbering_ordinal";

  private final SparkSession session;
  private final DataType type;
  private final long count;

  /** One of these two. */
  private final @Nullable Broadcast<DenseIds> dense;

  private final @Nullable Dataset<Row> table;

  public Numbering(CheckedInput input) {
    Dataset<Row> ids = input.ids();
    session = ids.sparkSession();
    type = input.idType();
    Row range =
        type instanceof StringType
            ? RowFactory.create(null, null)
            : ids.select(min("id"), max("id")).first();
    if (!range.isNullAt(0)
        && Long.compareUnsigned(range.getLong(1) - range.getLong(0), DenseIds.MAX_SPAN) < 0) {
      dense =
          JavaSparkContext.fromSparkContext(session.sparkContext())
              .broadcast(DenseIds.of(ids, range.getLong(0)));
      table = null;
      count = dense.value().count();
    } else {
      JavaRDD<Row> rows =
          ids.distinct()
              .sort("id")
              .javaRDD()
              .zipWithIndex()
              .map(id -> RowFactory.create(id._1().get(0), id._2().intValue()));
      dense = null;
      table =
          session
              .createDataFrame(
                  rows, new StructType().add(ID, type).add(ORDINAL, DataTypes.IntegerType))
              .persist(StorageLevel.MEMORY_AND_DISK());
      count = table.count();
    }
    if (count > ModelBuilder.MAX_NODES) {
      close();
      throw new InfluenceException(
          "The graph has "
              + count
              + " nodes, and at most "
              + ModelBuilder.MAX_NODES
              + " can be numbered. Leave some out.");
    }
  }

  public int count() {
    return (int) count;
  }

  public DataType type() {
    return type;
  }

  /** Adds a column with the ordinals of a column of ids; -1 for an id of no node. */
  public Dataset<Row> withOrdinals(Dataset<Row> rows, String ids, String name) {
    if (table != null) {
      return joined(rows, ids, ID, ORDINAL, name).withColumn(name, coalesce(col(name), lit(-1)));
    }
    Broadcast<DenseIds> ranks = Objects.requireNonNull(dense);
    return rows.withColumn(
        name,
        udf(
                (UDF1<Long, Integer>) id -> id == null ? -1 : ranks.value().ordinal(id),
                DataTypes.IntegerType)
            .apply(col(ids)));
  }

  /** Replaces a column of ordinals by their ids. */
  public Dataset<Row> withIds(Dataset<Row> rows, String column) {
    if (table != null) {
      return joined(rows, column, ORDINAL, ID, column);
    }
    Broadcast<DenseIds> ranks = Objects.requireNonNull(dense);
    return rows.withColumn(
        column,
        udf((UDF1<Integer, Long>) ordinal -> ranks.value().id(ordinal), DataTypes.LongType)
            .apply(col(column)));
  }

  /** The ids of a few nodes, in their order. */
  public List<Object> ids(int[] ordinals) {
    if (dense != null) {
      return Arrays.stream(ordinals).<Object>mapToObj(dense.value()::id).toList();
    }
    Map<Integer, Object> ids = new HashMap<>();
    Objects.requireNonNull(table)
        .filter(col(ORDINAL).isInCollection(Arrays.stream(ordinals).boxed().toList()))
        .collectAsList()
        .forEach(row -> ids.put(row.getInt(1), row.get(0)));
    return Arrays.stream(ordinals)
        .mapToObj(ordinal -> Objects.requireNonNull(ids.get(ordinal)))
        .toList();
  }

  /** A hash of which nodes there are. */
  public long identity() {
    Dataset<Row> all =
        withIds(
            session.range(count).select(col("id").cast(DataTypes.IntegerType).as("node")), "node");
    return all.select(coalesce(bit_xor(xxhash64(col("node"))), lit(0L))).first().getLong(0);
  }

  @Override
  public void close() {
    if (table != null) {
      table.unpersist();
    }
    if (dense != null) {
      dense.unpersist();
    }
  }

  private Dataset<Row> joined(
      Dataset<Row> rows, String column, String by, String wanted, String name) {
    return rows.join(Objects.requireNonNull(table), col(column).equalTo(col(by)), "left")
        .withColumn(name, col(wanted))
        .drop(ID, ORDINAL);
  }
}
