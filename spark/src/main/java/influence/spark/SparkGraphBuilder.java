package influence.spark;

import influence.core.diffusion.Orientation;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.NodeException;
import influence.spark.graph.CheckedInput;
import influence.spark.graph.Engine;
import influence.spark.graph.Ids;
import influence.spark.graph.Numbering;
import influence.spark.graph.Placement;
import influence.spark.graph.Rules;
import influence.spark.graph.ShardArcs;
import influence.spark.graph.Sharding;
import influence.spark.graph.Tasks;
import influence.spark.local.LocalEngine;
import influence.spark.partitioned.PartitionedEngine;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Says how edges become a {@link SparkGraph}. By default that is the independent cascade with the
 * weighted cascade's probabilities. Parallel edges merge as in the plugin.
 */
public final class SparkGraphBuilder {
  /**
   * What an arc, a weighted arc and a node take on the local route, with the broadcast, the
   * building and a node's default sketch.
   */
  private static final int ARC_BYTES = 24;

  private static final int WEIGHTED_ARC_BYTES = 64;
  private static final int NODE_BYTES = 800;

  /** A partition gets about so many arcs, or so many nodes. */
  private static final int ARCS_PER_PARTITION = 1 << 22;

  private static final int NODES_PER_PARTITION = 1 << 18;
  private static final int MOST_PARTITIONS = 1 << 20;

  private final Dataset<Row> edges;
  private @Nullable Dataset<Row> nodes;
  private boolean threshold;
  private Orientation orientation = Orientation.NATURAL;
  private Probability probability = Probability.WEIGHTED_CASCADE;
  private boolean weighted;
  private @Nullable Route route;
  private int partitions;
  private long room;

  SparkGraphBuilder(Dataset<Row> edges) {
    this.edges = edges;
  }

  /**
   * Nodes in the column {@code id}, which count even without an edge. With a column {@code worth},
   * every node must be listed.
   */
  public SparkGraphBuilder nodes(Dataset<Row> table) {
    nodes = table;
    return this;
  }

  /** The linear threshold model, in place of the independent cascade. */
  public SparkGraphBuilder linearThreshold() {
    threshold = true;
    return this;
  }

  /** Influence flows from the target to the source. */
  public SparkGraphBuilder reversed() {
    orientation = Orientation.REVERSE;
    return this;
  }

  /** Influence flows both ways. */
  public SparkGraphBuilder undirected() {
    orientation = Orientation.UNDIRECTED;
    return this;
  }

  /** Every arc has this probability, or this weight under the linear threshold. */
  public SparkGraphBuilder probability(double chance) {
    return weighting(Probability.constant(chance), false);
  }

  /**
   * The column {@code weight} holds each edge's probability, or its weight under the linear
   * threshold.
   */
  public SparkGraphBuilder probabilities() {
    return weighting(Probability.FROM_WEIGHTS, true);
  }

  /**
   * The column {@code weight} holds strengths, each of which is divided by the sum into its target.
   */
  public SparkGraphBuilder strengths() {
    return weighting(Probability.WEIGHTED_CASCADE, true);
  }

  /**
   * Without this, the route is local if the graph takes at most half of the driver's heap and of an
   * executor's.
   */
  public SparkGraphBuilder route(Route chosen) {
    route = chosen;
    return this;
  }

  /** The number of shards, or of tasks that share the sampling. It changes no answer. */
  public SparkGraphBuilder partitions(int count) {
    if (count < 1 || count > MOST_PARTITIONS) {
      throw new InfluenceException(
          "partitions is " + count + ", but must be from 1 to " + MOST_PARTITIONS + ".");
    }
    partitions = count;
    return this;
  }

  /** The pairs that a shard may hold while samples are drawn, in place of what its heap allows. */
  SparkGraphBuilder room(long pairs) {
    room = pairs;
    return this;
  }

  /**
   * Checks every row, and loads the graph. The tables are read several times, so persist those that
   * are dear or may change.
   *
   * @throws IllegalArgumentException naming a bad row
   */
  public SparkGraph build() {
    return Tasks.unwrapping(this::load);
  }

  private SparkGraph load() {
    Rules rules =
        new Rules(
            threshold,
            new Weighting(probability, weighted, Weighting.Aggregation.DEFAULT, 0),
            orientation);
    CheckedInput input = CheckedInput.of(edges, nodes, rules.weighting());
    Numbering numbering = new Numbering(input);
    long arcs = input.edgeCount() * (orientation == Orientation.UNDIRECTED ? 2 : 1);
    JavaSparkContext context =
        JavaSparkContext.fromSparkContext(edges.sparkSession().sparkContext());
    Route taken = route != null ? route : bySize(arcs, numbering.count(), context);
    int shards =
        partitions > 0
            ? partitions
            : (int)
                Math.max(
                    context.defaultParallelism(),
                    1
                        + Math.max(
                            arcs / ARCS_PER_PARTITION, numbering.count() / NODES_PER_PARTITION));
    Placement placement =
        taken == Route.LOCAL
            ? Placement.inOrder(numbering.count(), shards)
            : Placement.shuffled(numbering.count(), shards);
    try {
      Engine engine =
          Tasks.unwrapping(
              () -> {
                JavaRDD<ShardArcs> sharded = Sharding.of(input, numbering, placement, rules);
                return taken == Route.LOCAL
                    ? new LocalEngine(sharded, placement, rules)
                    : new PartitionedEngine(sharded, placement, rules, !input.hasWorth(), room);
              });
      return new SparkGraph(edges.sparkSession(), numbering, placement, taken, engine);
    } catch (Exception failure) {
      try (numbering) {
        if (failure instanceof NodeException fault) {
          throw new InfluenceException(
              fault.describe(
                  "the node "
                      + Ids.show(
                          numbering.ids(new int[] {placement.ordinal(fault.node())}).get(0))));
        }
        throw failure;
      }
    }
  }

  private Route bySize(long arcs, int nodeCount, JavaSparkContext context) {
    long driver = Runtime.getRuntime().maxMemory();
    long heap =
        context.isLocal()
            ? driver
            : Math.min(driver, context.getConf().getSizeAsMb("spark.executor.memory", "1g") << 20);
    return (weighted ? WEIGHTED_ARC_BYTES : ARC_BYTES) * arcs + (long) NODE_BYTES * nodeCount
            <= heap / 2
        ? Route.LOCAL
        : Route.PARTITIONED;
  }

  private SparkGraphBuilder weighting(Probability rule, boolean fromColumn) {
    probability = rule;
    weighted = fromColumn;
    return this;
  }
}
