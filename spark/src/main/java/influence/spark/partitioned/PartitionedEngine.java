package influence.spark.partitioned;

import influence.core.graph.Worth;
import influence.core.objective.Limits;
import influence.core.oracle.SampleOracle;
import influence.core.remote.RemoteAlgorithms;
import influence.core.remote.RemoteGraph;
import influence.core.remote.RemoteSamples;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.statistics.Estimate;
import influence.spark.graph.Engine;
import influence.spark.graph.Placement;
import influence.spark.graph.Rules;
import influence.spark.graph.ShardArcs;
import influence.spark.graph.Tasks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * The shards, kept in the executors' memory or on their disks, as a graph for the remote
 * algorithms.
 */
public final class PartitionedEngine implements Engine, RemoteGraph {

  /** The samples that show their mean size, which sets the size of the sketches. */
  private static final int PILOT = 4096;

  private final Shards shards;

  /** Those that tables of sketches still read. */
  private final List<PartitionedSamples> kept = new ArrayList<>();

  private final Totals totals;

  /**
   * {@code room} is the pairs that a shard may hold while samples are drawn; 0 goes by its heap.
   */
  public PartitionedEngine(
      JavaRDD<ShardArcs> arcs, Placement placement, Rules rules, boolean unitWorth, long room) {
    JavaRDD<Shard> held =
        arcs.map(part -> new Shard(part, rules)).persist(StorageLevel.MEMORY_AND_DISK());
    JavaRDD<Shard.Nodes> nodes =
        held.map(shard -> shard.nodes).persist(StorageLevel.MEMORY_AND_DISK());
    shards = new Shards(held, nodes, placement, room);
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
      close();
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
    return shards
        .nodes()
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
    return new PartitionedSamples(shards, totals.mass());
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

  @Override
  public JavaPairRDD<Integer, byte[]> sketches(
      SampleOracle oracle, long nodeIdentity, long randomSeed) {
    PartitionedSamples samples = new PartitionedSamples(shards, totals.mass());
    kept.add(samples);
    double meanSize =
        totals.mass() > 0 && oracle.size() instanceof SampleOracle.Factor
            ? meanSize(randomSeed)
            : 1;
    double rate =
        totals.mass() == 0
            ? 0
            : oracle.count(totals.mass(), totals.nodeCount(), meanSize) / totals.mass();
    samples.draw(rate, Purpose.ORACLE.key(randomSeed), new int[0]);
    return PartitionedSketches.of(samples, shards.placement(), totals.mass(), nodeIdentity);
  }

  @Override
  public void close() {
    kept.forEach(PartitionedSamples::close);
    shards.arcs().unpersist(false);
    shards.nodes().unpersist(false);
  }

  private double meanSize(long randomSeed) {
    try (PartitionedSamples pilot = new PartitionedSamples(shards, totals.mass())) {
      pilot.draw(PILOT / totals.mass(), Purpose.PILOT.key(randomSeed), new int[0]);
      return Math.max(1, (double) pilot.entries() / Math.max(1, pilot.count()));
    }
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
