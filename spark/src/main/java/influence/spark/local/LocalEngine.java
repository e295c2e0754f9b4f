package influence.spark.local;

import influence.core.diffusion.Model;
import influence.core.evaluation.Simulation;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.oracle.Oracle;
import influence.core.oracle.SampleOracle;
import influence.core.outcomes.Seeding;
import influence.core.runtime.Job;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampling;
import influence.core.selection.FinishedSelection;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.ris.Dssa;
import influence.core.selection.routes.RoutedPool;
import influence.core.selection.skim.Skim;
import influence.core.statistics.Estimate;
import influence.spark.graph.Engine;
import influence.spark.graph.Placement;
import influence.spark.graph.Rules;
import influence.spark.graph.ShardArcs;
import influence.spark.graph.Tasks;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** The library's algorithms on the driver, with their reverse samples from the executors. */
public final class LocalEngine implements Engine {
  /** A task gets so many sketches at most, and about 4 MiB. */
  private static final int SKETCHES_PER_TASK = 1 << 14;

  private final JavaSparkContext context;
  private final Model model;
  private final Broadcast<SharedGraph> graph;
  private final SampleSource source;

  public LocalEngine(JavaRDD<ShardArcs> shards, Placement placement, Rules rules) {
    context = JavaSparkContext.fromSparkContext(shards.context());
    // One shard at a time, since Spark limits what a job may bring.
    SharedGraph shared =
        new SharedGraph(
            Tasks.stream(shards.toLocalIterator()).toList(), rules, placement.nodeCount());
    model = shared.model();
    graph = context.broadcast(shared);
    source =
        (diffusion, job) -> new SharedPasses(context, graph, placement.shards(), diffusion, job);
  }

  @Override
  public List<Seed> skim(Limits limits, int sketchSize, long randomSeed) {
    return select(new Skim(sketchSize, 0, 0, 0), limits, randomSeed);
  }

  @Override
  public List<Seed> dssa(Limits limits, Guarantee guarantee, long randomSeed) {
    return select(
        new RoutedPool(new Dssa(guarantee, Sampling.SKIS, Dssa.StoppingRule.DYNAMIC)),
        limits,
        randomSeed);
  }

  /** Forward cascades, which the driver runs alone. */
  @Override
  public Estimate spread(int[] seeds, double epsilon, double delta, long randomSeed) {
    try (Job job = Tasks.newDriverJob()) {
      return new Simulation(epsilon, delta, 0)
          .spread(Seeding.of(model, seeds), randomSeed, job)
          .estimate();
    }
  }

  @Override
  public JavaPairRDD<Integer, byte[]> sketches(
      SampleOracle settings, long identity, long randomSeed) {
    try (Job job = Tasks.newDriverJob()) {
      Oracle oracle = settings.build(model, source, randomSeed, identity, job);
      List<Tuple2<Integer, byte[]>> sketches =
          IntStream.range(0, model.nodeCount())
              .mapToObj(node -> new Tuple2<>(node, oracle.sketch(node).encode()))
              .toList();
      return context.parallelizePairs(
          sketches,
          1 + (int) Math.max(sketches.size() / SKETCHES_PER_TASK, oracle.sizeInBytes() >> 22));
    }
  }

  @Override
  public void close() {
    graph.destroy();
  }

  private List<Seed> select(SelectionAlgorithm algorithm, Limits limits, long randomSeed) {
    try (Job job = Tasks.newDriverJob()) {
      return FinishedSelection.of(
              algorithm.select(new Objective(model, limits, source), randomSeed, job), job)
          .rows();
    }
  }
}
