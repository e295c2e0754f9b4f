package influence.spark.graph;

import influence.core.diffusion.Orientation;
import influence.core.runtime.InfluenceException;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** The one shuffle that brings each arc to the shard of its target. */
public final class Sharding {
  private static final List<Orientation> WAYS = List.of(Orientation.NATURAL, Orientation.REVERSE);

  private Sharding() {}

  /** One element in each partition of the placement. Self loops are dropped. */
  public static JavaRDD<ShardArcs> of(
      CheckedInput input, Numbering numbering, Placement placement, Rules rules) {
    Dataset<Row> numbered =
        numbering.withOrdinals(
            numbering.withOrdinals(input.edges(), "source", "from"), "target", "to");
    JavaPairRDD<Integer, Parcel> parcels =
        numbered
            .select("from", "to", "weight")
            .javaRDD()
            .mapPartitionsToPair(rows -> arcs(rows, placement, rules));
    Dataset<Row> nodes = input.nodes();
    boolean hasWorth = input.hasWorth();
    if (nodes != null && hasWorth) {
      parcels =
          parcels.union(
              numbering
                  .withOrdinals(nodes, "id", "node")
                  .select("node", "worth")
                  .javaRDD()
                  .mapPartitionsToPair(rows -> worths(rows, placement)));
    }
    return parcels
        .partitionBy(placement.partitioner())
        .values()
        .mapPartitionsWithIndex(
            (shard, arrived) ->
                List.of(
                        new ShardArcs(
                            placement.first(shard),
                            placement.first(shard + 1) - placement.first(shard),
                            Tasks.stream(arrived).toList(),
                            rules.weighting().weighted(),
                            hasWorth))
                    .iterator(),
            false);
  }

  private static Iterator<Tuple2<Integer, Parcel>> arcs(
      Iterator<Row> rows, Placement placement, Rules rules) {
    Outbox outbox = new Outbox(Parcel.Kind.ARCS, placement.shards(), Tasks.newJob());
    return send(
        rows,
        outbox,
        (row, post) -> {
          int from = placement.position(ordinal(row, 0));
          int to = placement.position(ordinal(row, 1));
          for (Orientation way : WAYS) {
            if (from == to
                || (rules.orientation() != way && rules.orientation() != Orientation.UNDIRECTED)) {
              continue;
            }
            long arc = way == Orientation.NATURAL ? Parcel.pair(to, from) : Parcel.pair(from, to);
            int shard = placement.shardOf(Parcel.high(arc));
            if (rules.weighting().weighted()) {
              outbox.add(shard, arc, row.getDouble(2));
            } else {
              outbox.add(shard, arc);
            }
            outbox.sendIfFull(shard, post);
          }
        });
  }

  private static Iterator<Tuple2<Integer, Parcel>> worths(Iterator<Row> rows, Placement placement) {
    Outbox outbox = new Outbox(Parcel.Kind.WORTHS, placement.shards(), Tasks.newJob());
    return send(
        rows,
        outbox,
        (row, post) -> {
          int node = placement.position(ordinal(row, 0));
          outbox.add(placement.shardOf(node), Parcel.pair(node, 0), row.getDouble(1));
          outbox.sendIfFull(placement.shardOf(node), post);
        });
  }

  private static int ordinal(Row row, int column) {
    if (row.getInt(column) < 0) {
      throw new InfluenceException(
          "The edges or nodes changed while they were read. Persist them first.");
    }
    return row.getInt(column);
  }

  /** Reads rows only as far as it takes to fill the next parcel. */
  private static Iterator<Tuple2<Integer, Parcel>> send(
      Iterator<Row> rows, Outbox outbox, BiConsumer<Row, Consumer<Tuple2<Integer, Parcel>>> pack) {
    return Stream.concat(Tasks.stream(rows).mapMulti(pack), outbox.rest()).iterator();
  }
}
