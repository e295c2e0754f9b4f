package influence.spark.partitioned;

import influence.core.graph.Worth;
import influence.core.objective.Limits;
import influence.core.oracle.SampleOracle;
import influence.core.oracle.Sketch;
import influence.core.remote.RemoteAlgorithms;
import influence.core.remote.RemoteGraph;
import influence.core.remote.RemoteSamples;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.statistics.Estimate;
import influence.spark.graph.Engine;
import influence.spark.graph.Placement;
import influence.spark.graph.Rules;
import influence.spark.graph.ShardArcs;
import influence.spark.graph.Tasks;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * The shards, kept in the executors' memory or on their disks, as a graph for the remote
 * algorithms.
 */
public final class PartitionedEngine implements Engine, RemoteGraph {

  /** The samples that show their mean size, which sets the size of the sketches. */
  private static final int PILOT = 4096;

  private final JavaRDD<Shard> shards;
  private final JavaRDD<Shard.Nodes> nodes;
  private final Placement placement;
  private final Totals totals;

  public PartitionedEngine(
      JavaRDD<ShardArcs> arcs, Placement placement, Rules rules, boolean unitWorth) {
    this.placement = placement;
    shards = arcs.map(part -> new Shard(part, rules)).persist(StorageLevel.MEMORY_AND_DISK());
    nodes = shards.map(shard -> shard.nodes).persist(StorageLevel.MEMORY_AND_DISK());
    List<BigDecimal[]> sums;
    try {
      sums =
          nodes
              .map(
                  part ->
                      new BigDecimal[] {
                        exactSum(part.mass),
                        exactSum(part.own),
                        BigDecimal.valueOf(
                            IntStream.range(0, part.own.length)
                                .filter(node -> part.mass[node] + part.own[node] > 0)
                                .count())
                      })
              .collect();
    } catch (Exception failure) {
      shards.unpersist(false);
      nodes.unpersist(false);
      throw failure;
    }
    IntToDoubleFunction total =
        column ->
            sums.stream()
                .map(sum -> sum[column])
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    double mass = total.applyAsDouble(0);
    double worth = mass + total.applyAsDouble(1);
    totals =
        new Totals(
            placement.nodeCount(),
            worth,
            mass,
            Math.max(Worth.LEAST, worth / Math.max(1, total.applyAsDouble(2))),
            unitWorth);
  }

  @Override
  public Totals totals() {
    return totals;
  }

  @Override
  public double own(int[] wanted) {
    int[] sorted = Arrays.stream(wanted).sorted().toArray();
    return nodes
        .flatMap(
            part ->
                Arrays.stream(sorted)
                    .filter(part::holds)
                    .mapToObj(node -> part.own[node - part.first])
                    .iterator())
        .collect()
        .stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  @Override
  public RemoteSamples newSamples() {
    return new PartitionedSamples(shards, nodes, placement, totals.mass());
  }

  @Override
  public List<Seed> skim(Limits limits, int sketchSize, long randomSeed) {
    return run(randomSeed, algorithms -> algorithms.skim(limits, sketchSize));
  }

  @Override
  public List<Seed> dssa(Limits limits, Guarantee guarantee, long randomSeed) {
    return run(randomSeed, algorithms -> algorithms.dssa(limits, guarantee));
  }

  @Override
  public Estimate spread(int[] seeds, double epsilon, double delta, long randomSeed) {
    return run(randomSeed, algorithms -> algorithms.spread(seeds, epsilon, delta));
  }

  /** The samples are not kept: reading the result builds their index again from the shuffles. */
  @Override
  public JavaPairRDD<Integer, byte[]> sketches(
      SampleOracle oracle, long nodeIdentity, long randomSeed) {
    try (PartitionedSamples samples =
        new PartitionedSamples(shards, nodes, placement, totals.mass())) {
      double rate =
          totals.mass() == 0
              ? 0
              : oracle.count(
                      totals.mass(),
                      totals.nodeCount(),
                      oracle.size() instanceof SampleOracle.Factor ? meanSize(randomSeed) : 1)
                  / totals.mass();
      samples.draw(rate, Purpose.ORACLE.key(randomSeed), new int[0]);
      int count = samples.count();
      double scale = totals.mass();
      long content =
          samples
              .inShards((part, indexes) -> Stream.of(contentHash(part, indexes)))
              .reduce(Long::sum);
      long identity = Rng.key(Rng.key(nodeIdentity, content), Double.doubleToLongBits(scale));
      return JavaPairRDD.fromJavaRDD(
          samples.inShards(
              (part, indexes) ->
                  IntStream.range(part.first, part.end())
                      .mapToObj(
                          node ->
                              new Tuple2<>(
                                  node,
                                  Sketch.ofSamples(
                                          identity,
                                          scale,
                                          count,
                                          node,
                                          part.own[node - part.first],
                                          PartitionedSamples.idsOf(node, indexes).toArray())
                                      .encode()))));
    }
  }

  @Override
  public void close() {
    shards.unpersist(false);
    nodes.unpersist(false);
  }

  private double meanSize(long randomSeed) {
    try (PartitionedSamples pilot =
        new PartitionedSamples(shards, nodes, placement, totals.mass())) {
      pilot.draw(PILOT / totals.mass(), Purpose.PILOT.key(randomSeed), new int[0]);
      long entries =
          pilot
              .inShards((part, indexes) -> indexes.stream().map(index -> (long) index.length))
              .reduce(Long::sum);
      return Math.max(1, (double) entries / Math.max(1, pilot.count()));
    }
  }

  /** A sum, so that it does not depend on the partitioning. */
  private static long contentHash(Shard.Nodes part, List<long[]> indexes) {
    return indexes.stream().flatMapToLong(Arrays::stream).map(Rng::mix).sum()
        + IntStream.range(part.first, part.end())
            .mapToLong(node -> Rng.key(node, Double.doubleToLongBits(part.own[node - part.first])))
            .sum();
  }

  private <T> T run(long randomSeed, Function<RemoteAlgorithms, T> work) {
    try (Job job = Tasks.newDriverJob()) {
      return work.apply(new RemoteAlgorithms(this, randomSeed, job));
    }
  }

  /** The last digits of a rounded sum would depend on the partitioning. */
  private static BigDecimal exactSum(double[] values) {
    return Arrays.stream(values).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
