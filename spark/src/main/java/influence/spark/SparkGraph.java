package influence.spark;

import influence.core.objective.Limits;
import influence.core.oracle.SampleOracle;
import influence.core.runtime.InfluenceException;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.statistics.Estimate;
import influence.spark.graph.Engine;
import influence.spark.graph.Ids;
import influence.spark.graph.Numbering;
import influence.spark.graph.Placement;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Influence maximization on Spark. Tables of seeds have the columns {@code rank, node,
 * marginalGain, spread}, where {@code node} is an id of yours. The same graph, route and random
 * seed give the same answer at any number of partitions. Bad input throws an {@link
 * IllegalArgumentException}.
 */
public final class SparkGraph implements AutoCloseable {
  /** The chance that the bounds of {@link #simulate} miss. */
  private static final double DELTA = 0.01;

  private static final int MAX_SKETCH_SIZE = 1 << 24;

  private final SparkSession session;
  private final Numbering numbering;
  private final Placement placement;
  private final Route route;
  private final Engine engine;

  SparkGraph(
      SparkSession session, Numbering numbering, Placement placement, Route route, Engine engine) {
    this.session = session;
    this.numbering = numbering;
    this.placement = placement;
    this.route = route;
    this.engine = engine;
  }

  /**
   * Starts a graph from edges with the columns {@code source} and {@code target}, both strings or
   * both integers.
   */
  public static SparkGraphBuilder fromEdges(Dataset<Row> edges) {
    return new SparkGraphBuilder(edges);
  }

  /** The number of nodes. */
  public int nodeCount() {
    return numbering.count();
  }

  /** The route that was taken. */
  public Route route() {
    return route;
  }

  /** Chooses seeds with SKIM, best first. */
  public Dataset<Row> skim(SparkCampaign campaign, long randomSeed) {
    return table(engine.skim(limits(campaign), 0, randomSeed));
  }

  /** The same with the SKIM paper's k given. Larger is more accurate and slower. */
  public Dataset<Row> skim(SparkCampaign campaign, int sketchSize, long randomSeed) {
    if (sketchSize < 2 || sketchSize > MAX_SKETCH_SIZE) {
      throw new InfluenceException(
          "sketchSize is " + sketchSize + ", but must be from 2 to " + MAX_SKETCH_SIZE + ".");
    }
    return table(engine.skim(limits(campaign), sketchSize, randomSeed));
  }

  /**
   * Chooses seeds with D-SSA. They reach 1 - 1/e - epsilon of the best spread, but for a chance of
   * 1 / the number of nodes.
   */
  public Dataset<Row> dssa(SparkCampaign campaign, double epsilon, long randomSeed) {
    return table(engine.dssa(limits(campaign), new Guarantee(epsilon, 0), randomSeed));
  }

  /**
   * Measures any seeds, given as for a {@link SparkCampaign}: one row of {@code spread, lowerBound,
   * upperBound}. With probability 0.99 the bounds hold, and the relative error is within epsilon.
   */
  public Dataset<Row> simulate(Dataset<Row> seeds, double epsilon, long randomSeed) {
    if (!(epsilon > 0 && epsilon < 1)) {
      throw new InfluenceException("epsilon is " + epsilon + ", but must be above 0 and below 1.");
    }
    Estimate found =
        engine.spread(positions(seeds, "the seeds").stream().toArray(), epsilon, DELTA, randomSeed);
    return session.createDataFrame(
        List.of(RowFactory.create(found.spread(), found.lowerBound(), found.upperBound())),
        StructType.fromDDL("spread double, lowerBound double, upperBound double"));
  }

  /**
   * Each node's SKIS sketch in the plugin's stored format: {@code node, sketch}. They hold about
   * {@code sizeFactor} n ln n entries; the plugin's default is 10. Use the table before closing
   * this graph.
   */
  public Dataset<Row> sketches(double sizeFactor, long randomSeed) {
    if (!(sizeFactor > 0 && Double.isFinite(sizeFactor))) {
      throw new InfluenceException(
          "sizeFactor is " + sizeFactor + ", but must be a finite number above 0.");
    }
    Placement places = placement;
    JavaRDD<Row> rows =
        engine
            .sketches(
                new SampleOracle(Sampling.SKIS, new SampleOracle.Factor(sizeFactor)),
                numbering.identity(),
                randomSeed)
            .map(sketch -> RowFactory.create(places.ordinal(sketch._1()), sketch._2()));
    return numbering.withIds(
        session.createDataFrame(rows, StructType.fromDDL("node int, sketch binary")), "node");
  }

  /** Lets go of what Spark holds for this graph. Tables of seeds and spreads stay valid. */
  @Override
  public void close() {
    engine.close();
    numbering.close();
  }

  private Limits limits(SparkCampaign campaign) {
    BitSet allowed =
        campaign.candidates == null ? null : positions(campaign.candidates, "the candidates");
    if (campaign.excluded != null) {
      if (allowed == null) {
        allowed = new BitSet();
        allowed.set(0, nodeCount());
      }
      allowed.andNot(positions(campaign.excluded, "the excluded nodes"));
    }
    int[] existing =
        campaign.existingSeeds == null
            ? new int[0]
            : positions(campaign.existingSeeds, "the existing seeds").stream().toArray();
    return new Limits(
        Math.min(campaign.size, Math.max(1, nodeCount())),
        allowed,
        existing,
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  private BitSet positions(Dataset<Row> nodes, String what) {
    String column = Ids.columnOf(nodes);
    Dataset<Row> numbered =
        numbering.withOrdinals(
            nodes.select(Ids.of(nodes, column, numbering.type(), what).as("id")), "id", "ordinal");
    BitSet positions = new BitSet();
    numbered
        .toLocalIterator()
        .forEachRemaining(
            row -> {
              if (row.getInt(1) < 0) {
                throw new InfluenceException(
                    "Among "
                        + what
                        + " is "
                        + Ids.show(row.get(0))
                        + ", which is no node of the graph. Filter it out, or add it to the nodes.");
              }
              positions.set(placement.position(row.getInt(1)));
            });
    return positions;
  }

  private Dataset<Row> table(List<Seed> seeds) {
    List<Object> ids =
        numbering.ids(seeds.stream().mapToInt(seed -> placement.ordinal(seed.node())).toArray());
    List<Row> rows =
        IntStream.range(0, seeds.size())
            .mapToObj(
                i ->
                    RowFactory.create(
                        i + 1L, ids.get(i), seeds.get(i).gain(), seeds.get(i).spread()))
            .toList();
    return session.createDataFrame(
        rows,
        new StructType()
            .add("rank", DataTypes.LongType)
            .add("node", numbering.type())
            .add("marginalGain", DataTypes.DoubleType)
            .add("spread", DataTypes.DoubleType));
  }
}
