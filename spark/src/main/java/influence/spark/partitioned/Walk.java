package influence.spark.partitioned;

import influence.spark.graph.Parcel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Takes some samples of a pass to their ends, with a shuffle for each {@link Hop}. What they have
 * visited stays in the shards. Each step is cut from its lineage and lets go of the one before, so
 * a late step costs no more than an early one; and if a shard's state is lost, the walk is.
 */
final class Walk {
  /** The samples that met a stop. */
  final BitSet stopped = new BitSet();

  long entries;

  /** The most of its room that a shard has taken. */
  double load;

  private final JavaRDD<Shard> shards;
  private final Hop.Plan plan;
  private final Part part;
  private long posted;

  /**
   * The samples whose ids, modulo {@link #ALL}, lie in a range.
   *
   * @param room the pairs that a shard may hold; 0 to go by its heap
   */
  record Part(int from, int to, long room) implements Serializable {
    static final int ALL = 1 << 12;

    boolean holds(int sample) {
      return sample % ALL >= from && sample % ALL < to;
    }

    boolean isDivisible() {
      return to - from > 1;
    }
  }

  Walk(JavaRDD<Shard> shards, Hop.Plan plan, Part part) {
    this.shards = shards;
    this.plan = plan;
    this.part = part;
  }

  /**
   * For each shard, its nodes and their samples as ascending pairs; null if they do not fit.
   *
   * @param firstIds of each shard's roots
   * @param offset is added to the ids in the result
   * @param progress hears of each step
   */
  @Nullable JavaPairRDD<Integer, long[]> run(int[] firstIds, int offset, IntConsumer progress) {
    Hop.Plan pass = plan;
    Part some = part;
    JavaRDD<Hop.State> state =
        shards.mapPartitionsWithIndex(
            (shard, own) ->
                List.of(new Hop(own.next(), pass, some).start(firstIds[shard])).iterator(),
            false);
    try {
      hear(state);
      for (int step = 1; !isOverfull() && posted > 0; step++) {
        progress.accept(step);
        state = next(state);
      }
      return isOverfull() ? null : index(state, offset);
    } finally {
      state.unpersist(false);
    }
  }

  private boolean isOverfull() {
    return part.isDivisible() && load > 1;
  }

  private JavaRDD<Hop.State> next(JavaRDD<Hop.State> state) {
    Hop.Plan pass = plan;
    Part some = part;
    BitSet ended = (BitSet) stopped.clone();
    JavaPairRDD<Integer, Parcel> mail =
        state.flatMapToPair(own -> own.mail.iterator()).partitionBy(plan.placement().partitioner());
    JavaRDD<Hop.State> next =
        state
            .zipPartitions(
                shards,
                (own, shard) -> List.of(new Tuple2<>(own.next().visited, shard.next())).iterator())
            .zipPartitions(
                mail.values(),
                (own, parcels) -> {
                  Tuple2<Visited, Shard> both = own.next();
                  return List.of(new Hop(both._2(), pass, some).next(both._1(), parcels, ended))
                      .iterator();
                });
    boolean heard = false;
    try {
      hear(next);
      heard = true;
      return next;
    } finally {
      // Spark would delete its files only once the driver has collected its garbage.
      mail.rdd().cleanShuffleDependencies(false);
      (heard ? state : next).unpersist(false);
    }
  }

  private void hear(JavaRDD<Hop.State> state) {
    state.rdd().localCheckpoint();
    List<Hop.Report> reports = state.map(own -> own.report).collect();
    reports.forEach(report -> Arrays.stream(report.stopped).forEach(stopped::set));
    entries = reports.stream().mapToLong(report -> report.entries).sum();
    posted = reports.stream().mapToLong(report -> report.posted).sum();
    load = Math.max(load, reports.stream().mapToDouble(report -> report.load).max().orElse(0));
  }

  /**
   * Its shuffle moves nothing between shards, but lets a union read indexes in turn. It has no
   * lineage either, so a second executor keeps a copy.
   */
  private JavaPairRDD<Integer, long[]> index(JavaRDD<Hop.State> state, int offset) {
    BitSet left = stopped;
    JavaRDD<Tuple2<Integer, long[]>> sorted =
        state.map(
            own -> {
              long[] pairs =
                  own.visited
                      .pairs()
                      .filter(pair -> !left.get(Parcel.high(pair)))
                      .map(pair -> Parcel.pair(Parcel.low(pair), offset + Parcel.high(pair)))
                      .toArray();
              Arrays.sort(pairs);
              return new Tuple2<>(TaskContext.getPartitionId(), pairs);
            });
    JavaPairRDD<Integer, long[]> placed =
        JavaPairRDD.fromJavaRDD(sorted).partitionBy(plan.placement().partitioner());
    JavaPairRDD<Integer, long[]> index =
        placed
            .mapValues(pairs -> pairs)
            .persist(
                state.context().isLocal()
                    ? StorageLevel.MEMORY_AND_DISK()
                    : StorageLevel.MEMORY_AND_DISK_2());
    index.rdd().localCheckpoint();
    index.count();
    placed.rdd().cleanShuffleDependencies(false);
    return index;
  }
}
