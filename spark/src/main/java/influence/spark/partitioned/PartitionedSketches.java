package influence.spark.partitioned;

import influence.core.oracle.Sketch;
import influence.core.runtime.Rng;
import influence.spark.graph.Parcel;
import influence.spark.graph.Placement;
import influence.spark.graph.Tasks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import scala.Tuple2;

/** Turns samples into each node's stored sketch, in partitions that are sized by their entries. */
final class PartitionedSketches {
  private static final int ENTRIES_PER_PARTITION = 1 << 21;

  private PartitionedSketches() {}

  static JavaPairRDD<Integer, byte[]> of(
      PartitionedSamples samples, Placement shards, double mass, long nodeIdentity) {
    long content =
        samples.<Long, Long>read(
            (part, indexes) -> Stream.of(contentHash(part, indexes)),
            hashes -> hashes.reduce(Long::sum));
    long identity = Rng.key(Rng.key(nodeIdentity, content), Double.doubleToLongBits(mass));
    int count = samples.count();
    Placement ranges =
        Placement.inOrder(
            shards.nodeCount(),
            (int) Math.max(shards.shards(), samples.entries() / ENTRIES_PER_PARTITION));
    return JavaPairRDD.fromJavaRDD(
            samples.<Tuple2<Integer, Parcel>>inShards(
                (part, indexes) -> post(part, indexes, ranges)))
        .partitionBy(ranges.partitioner())
        .values()
        .mapPartitionsToPair(
            mail -> sketches(Tasks.stream(mail).toList(), identity, mass, count).iterator());
  }

  private static Stream<Tuple2<Integer, Parcel>> post(
      Shard.Nodes part, Stream<long[]> indexes, Placement ranges) {
    List<Integer> wanted =
        IntStream.range(0, ranges.shards())
            .filter(
                range -> ranges.first(range) < part.end() && ranges.first(range + 1) > part.first)
            .boxed()
            .toList();
    Stream<Tuple2<Integer, Parcel>> owns =
        wanted.stream()
            .map(
                range -> {
                  int from = Math.max(part.first, ranges.first(range));
                  int to = Math.min(part.end(), ranges.first(range + 1));
                  return new Parcel(
                          Parcel.Kind.WORTHS,
                          IntStream.range(from, to)
                              .mapToLong(node -> Parcel.pair(node, 0))
                              .toArray(),
                          Arrays.copyOfRange(part.own, from - part.first, to - part.first))
                      .to(range);
                });
    return Stream.concat(
        owns,
        indexes.flatMap(
            index ->
                wanted.stream()
                    .map(
                        range ->
                            new Parcel(
                                    Parcel.Kind.ENTRIES,
                                    SortedPairs.within(
                                        index, ranges.first(range), ranges.first(range + 1)))
                                .to(range))));
  }

  private static Stream<Tuple2<Integer, byte[]>> sketches(
      List<Parcel> mail, long identity, double mass, int count) {
    long[] entries =
        mail.stream()
            .filter(parcel -> parcel.kind == Parcel.Kind.ENTRIES)
            .flatMapToLong(parcel -> Arrays.stream(parcel.pairs))
            .toArray();
    Arrays.sort(entries);
    return mail.stream()
        .filter(parcel -> parcel.kind == Parcel.Kind.WORTHS)
        .flatMap(
            owns ->
                IntStream.range(0, owns.pairs.length)
                    .mapToObj(
                        at -> {
                          int node = Parcel.high(owns.pairs[at]);
                          return new Tuple2<>(
                              node,
                              Sketch.ofSamples(
                                      identity,
                                      mass,
                                      count,
                                      node,
                                      owns.values[at],
                                      SortedPairs.lows(entries, node).toArray())
                                  .encode());
                        }));
  }

  /** A sum, so that it does not depend on the partitioning. */
  private static long contentHash(Shard.Nodes part, Stream<long[]> indexes) {
    return indexes.flatMapToLong(Arrays::stream).map(Rng::mix).sum()
        + IntStream.range(part.first, part.end())
            .mapToLong(node -> Rng.key(node, Double.doubleToLongBits(part.own[node - part.first])))
            .sum();
  }
}
