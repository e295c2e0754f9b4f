package influence.spark.graph;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.trim;

import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.runtime.InfluenceException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/**
 * The user's tables in one form, with every row checked.
 *
 * @param edges with the columns source, target and weight
 * @param nodes with the columns id and worth
 */
public record CheckedInput(
    Dataset<Row> edges,
    long edgeCount,
    @Nullable Dataset<Row> nodes,
    boolean hasWorth,
    DataType idType) {
  /** So that the sum of all stays within what the library takes. */
  private static final double MOST_WORTH = 1e90;

  /** Refuses the first bad row that it finds. */
  public static CheckedInput of(
      Dataset<Row> givenEdges, @Nullable Dataset<Row> givenNodes, Weighting weighting) {
    DataType type = Ids.typeOf(givenEdges, "source", "the edges");
    Column weight =
        weighting.weighted() ? Ids.require(givenEdges, "weight", "the edges") : lit(0.0);
    Dataset<Row> edges =
        givenEdges.select(
            Ids.of(givenEdges, "source", type, "the edges").as("source"),
            Ids.of(givenEdges, "target", type, "the edges").as("target"),
            weight.as("weight"));
    boolean chances = weighting.probability().rule() == Probability.Rule.FROM_WEIGHTS;
    Column noEnd = isBlank("source", type).or(isBlank("target", type));
    Column bad = noEnd.or(isOutside("weight", chances ? 1 : Double.MAX_VALUE));
    Row counts = edges.select(count(lit(1)), count_if(bad)).first();
    if (counts.getLong(1) > 0) {
      Row row =
          edges.filter(bad).select(col("source"), col("target"), col("weight"), noEnd).first();
      String problem =
          row.getBoolean(3)
              ? "lacks a node. Fill it in, or filter the row out"
              : "has the weight %s, which must be a number %s"
                  .formatted(
                      Ids.show(row.get(2)),
                      chances
                          ? "from 0 to 1. Mend it or, for strengths, ask for the weighted cascade"
                          : "of 0 or more. Mend it, or filter the row out");
      throw new InfluenceException(
          "The edge from %s to %s %s. Bad edges in all: %s."
              .formatted(Ids.show(row.get(0)), Ids.show(row.get(1)), problem, counts.getLong(1)));
    }
    boolean hasWorth = givenNodes != null && Ids.has(givenNodes, "worth");
    return new CheckedInput(
        edges.withColumn("weight", col("weight").cast(DataTypes.DoubleType)),
        counts.getLong(0),
        givenNodes == null ? null : nodes(givenNodes, hasWorth, type),
        hasWorth,
        type);
  }

  /** Every id, with repeats, in the column id. */
  Dataset<Row> ids() {
    Dataset<Row> ends = edges.select(explode(array(col("source"), col("target"))).as("id"));
    return nodes == null ? ends : ends.union(nodes.select("id"));
  }

  private static Dataset<Row> nodes(Dataset<Row> given, boolean hasWorth, DataType type) {
    Dataset<Row> nodes =
        given.select(
            Ids.of(given, "id", type, "the nodes").as("id"),
            (hasWorth ? col("worth") : lit(1.0)).as("worth"));
    for (Row row :
        nodes.filter(isBlank("id", type).or(isOutside("worth", MOST_WORTH))).takeAsList(1)) {
      throw new InfluenceException(
          "The node %s has the worth %s. Each needs an id, and a worth from 0 to 1e90."
              .formatted(Ids.show(row.get(0)), Ids.show(row.get(1))));
    }
    for (Row row : nodes.groupBy("id").count().filter(col("count").gt(1)).takeAsList(1)) {
      throw new InfluenceException(
          "The node " + Ids.show(row.get(0)) + " is listed more than once. Keep one row for each.");
    }
    return nodes.withColumn("worth", col("worth").cast(DataTypes.DoubleType));
  }

  private static Column isBlank(String id, DataType type) {
    return type instanceof StringType
        ? col(id).isNull().or(trim(col(id)).equalTo(""))
        : col(id).isNull();
  }

  /** Spark orders NaN above every number. */
  private static Column isOutside(String number, double most) {
    // Spark 3.5 has try_cast only in SQL. The name is ours, not the user's.
    return not(coalesce(expr("try_cast(" + number + " AS double)").between(0, most), lit(false)));
  }
}
