package influence.spark.benchmark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.pow;
import static org.apache.spark.sql.functions.shiftrightunsigned;
import static org.apache.spark.sql.functions.xxhash64;

import influence.core.Accuracy;
import influence.core.Algorithm;
import influence.core.Campaign;
import influence.core.GraphBuilder;
import influence.core.InfluenceGraph;
import influence.core.RunOptions;
import influence.core.SeedSet;
import influence.fixtures.data.RealNetwork;
import influence.formats.network.Network;
import influence.spark.Route;
import influence.spark.SparkCampaign;
import influence.spark.SparkGraph;
import influence.spark.SparkGraphBuilder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** What {@code spark/benchmark} runs. */
public final class SparkBenchmark {
  private static final String USAGE =
      "quality DATA | library DATA | scale MILLIONS ROUTE | small-heaps MILLIONS MIB | chain NODES | kill";
  private static final int SEEDS = 50;

  private final SparkSession session;
  private final Meter meter;

  private SparkBenchmark(String master, Map<String, Object> settings) {
    session =
        SparkSession.builder()
            .master(master)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 8)
            .config(settings)
            .getOrCreate();
    meter = new Meter(session);
  }

  public static void main(String[] arguments) throws Exception {
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "quality" -> embedded().quality(arguments[1]);
      case "library" -> cluster(2048).library(arguments[1]);
      case "scale" ->
          embedded()
              .scale(
                  Integer.parseInt(arguments[1]),
                  Route.valueOf(arguments[2].toUpperCase(Locale.ROOT)));
      case "small-heaps" ->
          cluster(Integer.parseInt(arguments[2])).scale(Integer.parseInt(arguments[1]), null);
      case "chain" -> embedded().chain(Integer.parseInt(arguments[1]));
      case "kill" -> cluster(1024).kill();
      default -> throw new IllegalArgumentException(USAGE);
    }
    SparkSession.active().stop();
  }

  private static SparkBenchmark embedded() {
    return new SparkBenchmark("local[2]", Map.of());
  }

  /**
   * Two executors in processes of their own. Spark would keep 300 MiB of each heap for other uses.
   */
  private static SparkBenchmark cluster(int heapMib) {
    return new SparkBenchmark(
        "local-cluster[2,1," + heapMib + "]",
        Map.of(
            "spark.executor.memory",
            heapMib + "m",
            "spark.testing.reservedMemory",
            Math.min(300, heapMib / 2) << 20,
            "spark.executor.extraJavaOptions",
            "-XX:+UseSerialGC -Dlog4j2.configurationFile=classpath:influence/spark/cli/log4j2.properties",
            "spark.master.rest.enabled",
            false));
  }

  /**
   * The seeds of each route at two numbers of partitions, judged by forward simulation to 0.1 %.
   */
  private void quality(String data) throws TimeoutException {
    System.setProperty(RealNetwork.PROPERTY, data);
    for (var best :
        List.of(
            Map.entry(RealNetwork.EPINIONS, 12_077.0), Map.entry(RealNetwork.NET_HEPT, 967.2))) {
      Network network = best.getKey().read();
      boolean undirected = best.getKey().orientation().equals("UNDIRECTED");
      InfluenceGraph judge =
          (undirected ? library(network).undirected() : library(network)).build();
      for (Route route : Route.values()) {
        Set<List<Row>> answers = new HashSet<>();
        for (int partitions : new int[] {2, 3}) {
          SparkGraphBuilder builder =
              SparkGraph.fromEdges(edges(network)).route(route).partitions(partitions);
          try (SparkGraph graph = (undirected ? builder.undirected() : builder).build()) {
            answers.add(
                meter.measure(
                    best.getKey() + " " + route + " in " + partitions,
                    () -> graph.skim(SparkCampaign.ofSize(SEEDS), 0).collectAsList()));
          }
        }
        List<Row> seeds = answers.iterator().next();
        double spread =
            judge
                .simulate(
                    seeds.stream().mapToInt(row -> (int) row.getLong(1)).toArray(),
                    Accuracy.ofSimulations((long) (3e7 / best.getValue())),
                    RunOptions.defaults())
                .spread();
        System.out.printf(
            Locale.ROOT,
            "  %s answer, %.2f %% of the best known, reported %+.2f %%%n",
            answers.size(),
            100 * spread / best.getValue(),
            100 * (seeds.get(SEEDS - 1).getDouble(3) / spread - 1));
      }
    }
  }

  /** The local route beside the library, at a sketch size that takes that over ten seconds. */
  private void library(String data) throws TimeoutException {
    System.setProperty(RealNetwork.PROPERTY, data);
    int sketchSize = 150_000;
    Network network = RealNetwork.EPINIONS.read();
    InfluenceGraph library = library(network).build();
    try (SparkGraph graph = SparkGraph.fromEdges(edges(network)).route(Route.LOCAL).build()) {
      library.skim(SEEDS, 0);
      SeedSet expected =
          meter.measure(
              "library",
              () ->
                  library.select(
                      Algorithm.skim().withSketchSize(sketchSize),
                      Campaign.ofSize(SEEDS),
                      RunOptions.defaults()));
      List<Row> seeds =
          meter.measure(
              "local route",
              () -> graph.skim(SparkCampaign.ofSize(SEEDS), sketchSize, 0).collectAsList());
      System.out.println(
          "  same seeds: "
              + Arrays.equals(
                  expected.nodes(),
                  seeds.stream().mapToInt(row -> (int) row.getLong(1)).toArray()));
    }
  }

  /** {@code route} is null to let the size choose. */
  private void scale(int millions, Route route) throws TimeoutException {
    SparkGraphBuilder builder = SparkGraph.fromEdges(powerLaw(millions * 1_000_000L));
    try (SparkGraph graph =
        meter.measure(
            "loading " + millions + " million arcs",
            (route == null ? builder : builder.route(route))::build)) {
      List<Row> seeds =
          meter.measure(
              SEEDS + " seeds, " + graph.route(),
              () -> graph.skim(SparkCampaign.ofSize(SEEDS), 0).collectAsList());
      System.out.printf(
          Locale.ROOT,
          "  %s nodes, spread %.0f, driver's heap %s MiB%n",
          graph.nodeCount(),
          seeds.get(SEEDS - 1).getDouble(3),
          Runtime.getRuntime().maxMemory() >> 20);
    }
  }

  /** One pass of about 4,096 samples, each of which runs back to the chain's start. */
  private void chain(int nodes) throws TimeoutException {
    Dataset<Row> links =
        session.range(1, nodes).select(col("id").minus(1).as("source"), col("id").as("target"));
    try (SparkGraph graph =
        SparkGraph.fromEdges(links).probability(1).route(Route.PARTITIONED).build()) {
      meter.measure(
          "a chain of " + nodes, () -> graph.simulate(session.range(1).toDF(), 0.5, 0).first());
      meter.showSteps();
    }
  }

  /**
   * Chooses seeds twice on each route, and kills one of this JVM's own executors during the second
   * time.
   */
  private void kill() throws Exception {
    for (Route route : Route.values()) {
      try (SparkGraph graph =
          SparkGraph.fromEdges(powerLaw(100_000))
              .probability(0.005)
              .route(route)
              .partitions(2)
              .build()) {
        Supplier<List<Row>> choose =
            () ->
                graph
                    .skim(SparkCampaign.ofSize(10), route == Route.LOCAL ? 20_000 : 256, 0)
                    .collectAsList();
        List<Row> calm = meter.measure(route + " undisturbed", choose);
        session
            .sparkContext()
            .addSparkListener(
                new SparkListener() {
                  private int tasksLeft = route == Route.LOCAL ? 2 : 40;

                  @Override
                  public void onTaskStart(SparkListenerTaskStart task) {
                    if (--tasksLeft == 0) {
                      ProcessHandle.current()
                          .children()
                          .findFirst()
                          .orElseThrow()
                          .destroyForcibly();
                    }
                  }
                });
        System.out.println(
            "  same answer: " + meter.measure(route + " with a kill", choose).equals(calm));
      }
    }
  }

  /** A Chung-Lu graph of exponent 2.5 and mean degree 20: node i has the weight i^(-2/3). */
  private Dataset<Row> powerLaw(long arcs) {
    IntFunction<Column> end =
        salt ->
            floor(
                pow(shiftrightunsigned(xxhash64(col("id"), lit(salt)), 11).divide(0x1p53), 3)
                    .multiply(arcs / 20));
    return session
        .range(0, arcs, 1, (int) (2 + arcs / 10_000_000))
        .select(end.apply(0).as("source"), end.apply(1).as("target"));
  }

  private Dataset<Row> edges(Network network) {
    List<Row> rows =
        IntStream.range(0, network.arcCount())
            .mapToObj(arc -> RowFactory.create(network.source(arc), network.target(arc)))
            .toList();
    return session
        .createDataFrame(
            JavaSparkContext.fromSparkContext(session.sparkContext()).parallelize(rows, 2),
            StructType.fromDDL("source int, target int"))
        .persist();
  }

  private static GraphBuilder library(Network network) {
    return InfluenceGraph.builder(
        network.nodeCount(),
        IntStream.range(0, network.arcCount()).map(network::source).toArray(),
        IntStream.range(0, network.arcCount()).map(network::target).toArray());
  }
}
