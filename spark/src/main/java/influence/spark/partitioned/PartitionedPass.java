package influence.spark.partitioned;

import influence.core.sampling.Samples;
import influence.spark.graph.Parcel;
import influence.spark.graph.Tasks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** Draws one pass of samples, all together, with a shuffle for each {@link Hop}. */
final class PartitionedPass {
  final int count;

  /** The samples that met a stop. */
  final BitSet stopped = new BitSet();

  private final List<JavaPairRDD<Integer, Parcel>> hops = new ArrayList<>();

  /** {@code earlier} samples have ids already. */
  PartitionedPass(JavaRDD<Shard> shards, JavaRDD<Shard.Nodes> nodes, Hop.Plan plan, int earlier) {
    List<Long> roots =
        nodes
            .map(
                part ->
                    IntStream.range(part.first, part.end())
                        .mapToLong(node -> part.roots(node, plan.rate(), plan.key()))
                        .sum())
            .collect();
    Samples.requireCountable(earlier + roots.stream().mapToDouble(Long::doubleValue).sum());
    int[] firstIds = new int[roots.size() + 1];
    for (int shard = 0; shard < roots.size(); shard++) {
      firstIds[shard + 1] = firstIds[shard] + roots.get(shard).intValue();
    }
    count = firstIds[roots.size()];

    JavaRDD<Tuple2<Integer, Parcel>> posted =
        shards.mapPartitionsWithIndex(
            (shard, own) -> new Hop(own.next(), plan).start(firstIds[shard]).iterator(), false);
    while (true) {
      JavaPairRDD<Integer, Parcel> mail =
          JavaPairRDD.fromJavaRDD(posted).partitionBy(plan.placement().partitioner());
      hops.add(mail);
      BitSet goingOn = hear(mail.collectPartitions(new int[] {plan.placement().shards()})[0]);
      if (goingOn.isEmpty()) {
        return;
      }
      posted =
          mail.values()
              .zipPartitions(
                  shards,
                  (parcels, own) ->
                      new Hop(own.next(), plan)
                          .next(Tasks.stream(parcels).toList(), goingOn)
                          .iterator());
    }
  }

  /**
   * For each shard, its nodes and their samples as ascending pairs. The samples' ids start at
   * {@code firstId}.
   */
  JavaPairRDD<Integer, long[]> index(int firstId) {
    BitSet left = stopped;
    @SuppressWarnings({"unchecked", "rawtypes"})
    JavaPairRDD<Integer, Parcel>[] all = hops.toArray(new JavaPairRDD[0]);
    return JavaSparkContext.fromSparkContext(all[0].context())
        .union(all)
        .mapPartitionsToPair(
            mail -> {
              List<Parcel> parcels =
                  Tasks.stream(mail)
                      .map(Tuple2::_2)
                      .filter(parcel -> parcel.kind == Parcel.Kind.ENTRIES)
                      .toList();
              long[] pairs =
                  parcels.stream()
                      .flatMapToLong(parcel -> Arrays.stream(parcel.pairs))
                      .filter(pair -> !left.get(Parcel.high(pair)))
                      .map(pair -> Parcel.pair(Parcel.low(pair), firstId + Parcel.high(pair)))
                      .toArray();
              Arrays.sort(pairs);
              return List.of(new Tuple2<>(TaskContext.getPartitionId(), pairs)).iterator();
            },
            true);
  }

  /** Returns the samples that go on. */
  private BitSet hear(List<Tuple2<Integer, Parcel>> reports) {
    BitSet goingOn = new BitSet();
    for (Tuple2<Integer, Parcel> report : reports) {
      for (long pair : report._2().pairs) {
        (report._2().kind == Parcel.Kind.STOPPED ? stopped : goingOn).set(Parcel.high(pair));
      }
    }
    goingOn.andNot(stopped);
    return goingOn;
  }
}
