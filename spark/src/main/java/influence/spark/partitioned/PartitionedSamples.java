package influence.spark.partitioned;

import influence.core.remote.RemoteSamples;
import influence.core.runtime.Rng;
import influence.core.sampling.Samples;
import influence.spark.graph.Parcel;
import influence.spark.graph.Tasks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Samples as an index in each shard, from its nodes to the samples that they lie in. So a node's
 * score needs no shuffle.
 */
final class PartitionedSamples implements RemoteSamples {
  /** More samples take several passes, since each task is told which of them have ended. */
  private static final int PASS_SAMPLES = 1 << 23;

  private final double mass;
  private final Shards shards;
  private final List<PartitionedPass> passes = new ArrayList<>();
  private int count;

  /** Work on a shard's nodes and on their indexes, which are read one at a time. */
  @FunctionalInterface
  interface ShardWork<T> extends Serializable {
    Stream<T> on(Shard.Nodes nodes, Stream<long[]> indexes);
  }

  PartitionedSamples(Shards shards, double mass) {
    this.mass = mass;
    this.shards = shards;
  }

  @Override
  public int draw(double rate, long key, int[] stops) {
    Samples.requireCountable(count + rate * mass);
    int parts = (int) (rate * mass / PASS_SAMPLES) + 1;
    int stopped = 0;
    for (int part = 0; part < parts; part++) {
      Hop.Plan plan =
          new Hop.Plan(
              shards.placement(),
              rate / parts,
              Rng.key(key, part),
              Arrays.stream(stops).sorted().toArray());
      PartitionedPass pass = new PartitionedPass(shards, plan, count);
      passes.add(pass);
      pass.draw(parts - part - 1);
      count += pass.count;
      stopped += pass.stopped;
    }
    return stopped;
  }

  /** Of all samples, those that were stopped too. */
  long entries() {
    return passes.stream().mapToLong(pass -> pass.entries).sum();
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public List<Score> best(double unit, BitSet covered, BitSet closed, int limit) {
    return unpacked(
            read(
                (part, lists) ->
                    Stream.<double[]>of(
                        packed(bestIn(part, lists, unit, covered, closed, limit), unit, limit)),
                all ->
                    all.treeReduce(
                        (some, others) ->
                            packed(Stream.concat(unpacked(some), unpacked(others)), unit, limit))))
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
    List<long[]> found =
        read(
            (part, indexes) ->
                indexes.map(
                    index ->
                        Arrays.stream(wanted)
                            .filter(part::holds)
                            .boxed()
                            .flatMapToLong(
                                node ->
                                    SortedPairs.lows(index, node)
                                        .filter(id -> !covered.get(id))
                                        .mapToLong(id -> Parcel.pair(node, id)))
                            .toArray()),
            JavaRDD::collect);
    long[] pairs = found.stream().flatMapToLong(Arrays::stream).toArray();
    long[] sorted = SortedPairs.distinct(pairs, pairs.length);
    return Arrays.stream(wanted)
        .mapToObj(node -> SortedPairs.lows(sorted, node).toArray())
        .toList();
  }

  /** Runs an action on the results of the work. */
  <T, R> R read(ShardWork<T> work, Function<JavaRDD<T>, R> action) {
    return Recovery.repeating(
        () -> action.apply(inShards(work)), () -> passes.forEach(pass -> pass.draw(0)));
  }

  <T> JavaRDD<T> inShards(ShardWork<T> work) {
    JavaRDD<Shard.Nodes> nodes = shards.nodes();
    @SuppressWarnings({"unchecked", "rawtypes"})
    JavaPairRDD<Integer, long[]>[] all =
        passes.stream().flatMap(pass -> pass.indexes.stream()).toArray(JavaPairRDD[]::new);
    if (all.length == 0) {
      return nodes.flatMap(part -> work.on(part, Stream.empty()).iterator());
    }
    // They share a partitioner, so each partition of the union has one shard's indexes.
    return JavaSparkContext.fromSparkContext(nodes.context())
        .union(all)
        .values()
        .zipPartitions(
            nodes, (lists, part) -> work.on(part.next(), Tasks.stream(lists)).iterator());
  }

  @Override
  public void close() {
    passes.forEach(PartitionedPass::release);
  }

  private static Stream<Score> bestIn(
      Shard.Nodes part,
      Stream<long[]> indexes,
      double unit,
      BitSet covered,
      BitSet closed,
      int limit) {
    int[] counts = new int[part.own.length];
    indexes
        .flatMapToLong(Arrays::stream)
        .forEach(
            pair ->
                counts[Parcel.high(pair) - part.first] += covered.get(Parcel.low(pair)) ? 0 : 1);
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
