package influence.spark.partitioned;

import influence.core.remote.RemoteSamples;
import influence.core.runtime.Rng;
import influence.core.sampling.Samples;
import influence.spark.graph.Parcel;
import influence.spark.graph.Placement;
import influence.spark.graph.Tasks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Samples as an index in each shard, from its nodes to the samples that they lie in. So a node's
 * score needs no shuffle.
 */
final class PartitionedSamples implements RemoteSamples {
  /**
   * More samples are drawn in parts, since the driver hears of each that goes on, in 8 bytes a
   * step.
   */
  private static final int PASS_SAMPLES = 1 << 23;

  private final double mass;
  private final JavaRDD<Shard> shards;
  private final JavaRDD<Shard.Nodes> nodes;
  private final Placement placement;

  /** One for each pass. */
  private final List<JavaPairRDD<Integer, long[]>> indexes = new ArrayList<>();

  private int count;

  /** Work on a shard's nodes and on their indexes, in the order of the passes. */
  @FunctionalInterface
  interface ShardWork<T> extends Serializable {
    Stream<T> on(Shard.Nodes nodes, List<long[]> indexes);
  }

  PartitionedSamples(
      JavaRDD<Shard> shards, JavaRDD<Shard.Nodes> nodes, Placement placement, double mass) {
    this.mass = mass;
    this.shards = shards;
    this.nodes = nodes;
    this.placement = placement;
  }

  @Override
  public int draw(double rate, long key, int[] stops) {
    Samples.requireCountable(count + rate * mass);
    int parts = (int) (rate * mass / PASS_SAMPLES) + 1;
    int stopped = 0;
    for (int part = 0; part < parts; part++) {
      PartitionedPass pass =
          new PartitionedPass(
              shards,
              nodes,
              new Hop.Plan(
                  placement,
                  rate / parts,
                  Rng.key(key, part),
                  Arrays.stream(stops).sorted().toArray()),
              count);
      indexes.add(pass.index(count).persist(StorageLevel.MEMORY_AND_DISK()));
      count += pass.count;
      stopped += pass.stopped.cardinality();
    }
    return stopped;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public List<Score> best(double unit, BitSet covered, BitSet closed, int limit) {
    return unpacked(
            inShards(
                    (part, lists) ->
                        Stream.<double[]>of(
                            packed(bestIn(part, lists, unit, covered, closed, limit), unit, limit)))
                .treeReduce(
                    (some, others) ->
                        packed(Stream.concat(unpacked(some), unpacked(others)), unit, limit)))
        .toList();
  }

  /** The best so many, three numbers each: Kryo cannot write records. */
  private static double[] packed(Stream<Score> scores, double unit, int limit) {
    return scores
        .sorted(Score.order(unit))
        .limit(limit)
        .flatMapToDouble(score -> DoubleStream.of(score.node(), score.own(), score.count()))
        .toArray();
  }

  private static Stream<Score> unpacked(double[] scores) {
    return IntStream.range(0, scores.length / 3)
        .mapToObj(i -> new Score((int) scores[3 * i], scores[3 * i + 1], (int) scores[3 * i + 2]));
  }

  @Override
  public List<int[]> samplesOf(int[] wanted, BitSet covered) {
    Map<Integer, int[]> lists = new HashMap<>();
    inShards(
            (part, pairs) ->
                Arrays.stream(wanted)
                    .filter(part::holds)
                    .mapToObj(
                        node ->
                            new Tuple2<>(
                                node, idsOf(node, pairs).filter(id -> !covered.get(id)).toArray())))
        .collect()
        .forEach(list -> lists.put(list._1(), list._2()));
    return Arrays.stream(wanted).mapToObj(node -> Objects.requireNonNull(lists.get(node))).toList();
  }

  <T> JavaRDD<T> inShards(ShardWork<T> work) {
    if (indexes.isEmpty()) {
      return nodes.flatMap(part -> work.on(part, List.of()).iterator());
    }
    @SuppressWarnings({"unchecked", "rawtypes"})
    JavaPairRDD<Integer, long[]>[] all = indexes.toArray(new JavaPairRDD[0]);
    return JavaSparkContext.fromSparkContext(nodes.context())
        .union(all)
        .values()
        .zipPartitions(
            nodes, (lists, part) -> work.on(part.next(), Tasks.stream(lists).toList()).iterator());
  }

  /** Ascending. */
  static IntStream idsOf(int node, List<long[]> indexes) {
    return indexes.stream().flatMapToInt(index -> SortedPairs.lows(index, node));
  }

  @Override
  public void close() {
    indexes.forEach(index -> index.unpersist(false));
  }

  private static Stream<Score> bestIn(
      Shard.Nodes part,
      List<long[]> indexes,
      double unit,
      BitSet covered,
      BitSet closed,
      int limit) {
    int[] counts = new int[part.own.length];
    for (long[] index : indexes) {
      for (long pair : index) {
        counts[Parcel.high(pair) - part.first] += covered.get(Parcel.low(pair)) ? 0 : 1;
      }
    }
    PriorityQueue<Score> best = new PriorityQueue<>(Score.order(unit).reversed());
    for (int node = closed.nextClearBit(part.first);
        node < part.end();
        node = closed.nextClearBit(node + 1)) {
      Score score = new Score(node, part.own[node - part.first], counts[node - part.first]);
      if (best.size() < limit || score.gain(unit) > best.element().gain(unit)) {
        best.add(score);
      }
      if (best.size() > limit) {
        best.remove();
      }
    }
    return best.stream();
  }
}
