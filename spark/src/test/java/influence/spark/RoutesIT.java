package influence.spark;

import static influence.spark.TestSpark.nodes;
import static influence.spark.TestSpark.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.Algorithm;
import influence.core.Campaign;
import influence.core.InfluenceGraph;
import influence.core.RunOptions;
import influence.core.SeedSet;
import influence.core.StoredSketches;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import influence.fixtures.graph.Generators;
import influence.formats.network.Network;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RoutesIT {
  private static final double[] WORTH = {0, 3, 0.5, 1, 8, 0.25, 2, 0};

  @ParameterizedTest
  @CsvSource({"LOCAL, false", "LOCAL, true", "PARTITIONED, false", "PARTITIONED, true"})
  void answersAgreeWithEnumeration(Route route, boolean threshold) {
    SmallGraph random = SmallGraph.random(WORTH.length, 13, 11);
    SmallGraph arcs =
        threshold
            ? random.reweighted(arc -> arc.weight() / random.into(arc.target()).size())
            : random;
    Exact exact =
        (threshold ? Exact.linearThreshold(arcs) : Exact.independentCascade(arcs)).withWorth(WORTH);
    SparkGraphBuilder builder =
        SparkGraph.fromEdges(
                table(
                    "source int, target int, weight double",
                    arcs.arcs().stream()
                        .map(arc -> RowFactory.create(arc.source(), arc.target(), arc.weight()))))
            .nodes(
                table(
                    "id int, worth double",
                    IntStream.range(0, WORTH.length)
                        .mapToObj(node -> RowFactory.create(node, WORTH[node]))))
            .probabilities()
            .route(route)
            .partitions(2);
    try (SparkGraph graph = (threshold ? builder.linearThreshold() : builder).build()) {
      assertBest(graph.skim(SparkCampaign.ofSize(2), 0), exact, 0, 0);
      int closed = Exact.set(4, 1);
      assertBest(
          graph.dssa(
              SparkCampaign.ofSize(2)
                  .withExistingSeeds(nodes(1))
                  .withCandidates(nodes(0, 1, 2, 3, 4, 5, 6, 7))
                  .withExcluded(nodes(4)),
              0.05,
              0),
          exact,
          Exact.set(1),
          closed);

      double truth = exact.spread(Exact.set(0, 2));
      Row measured = graph.simulate(nodes(0, 2), 0.03, 0).first();
      assertThat(truth)
          .isBetween(measured.getDouble(1), measured.getDouble(2))
          .isCloseTo(measured.getDouble(0), withinPercentage(3));

      Map<Object, byte[]> sketches = sketches(graph, 5000);
      assertThat(sketches).hasSize(WORTH.length);
      assertThat(StoredSketches.spread(List.of(sketches.get(0L), sketches.get(2L))))
          .isCloseTo(truth, withinPercentage(5));
    }
  }

  @Test
  void integerIdsThatLieMillionsApartKeepTheirNodes() {
    Stream<Row> edges =
        Stream.of(7, 1_048_583, 9_000_000).map(leaf -> RowFactory.create(5_000_000, leaf));
    try (SparkGraph graph = SparkGraph.fromEdges(table("source int, target int", edges)).build()) {
      assertThat(graph.skim(SparkCampaign.ofSize(4), 0).collectAsList())
          .extracting(row -> row.getLong(1))
          .startsWith(5_000_000L)
          .containsExactlyInAnyOrder(7L, 1_048_583L, 5_000_000L, 9_000_000L);
    }
  }

  private static void assertBest(Dataset<Row> seeds, Exact exact, int existing, int closed) {
    List<Row> rows = seeds.collectAsList();
    int chosen = Exact.set(rows.stream().mapToInt(row -> (int) row.getLong(1)).toArray());
    int first =
        IntStream.range(0, WORTH.length)
            .map(node -> 1 << node)
            .filter(set -> (set & closed) == 0)
            .boxed()
            .max(Comparator.comparingDouble(set -> exact.gain(set, existing)))
            .orElseThrow();
    double greedy =
        exact.optimum(
            existing,
            set -> Integer.bitCount(set) == 2 && (set & first) != 0 && (set & closed) == 0);
    assertThat(rows).extracting(row -> row.getLong(0)).containsExactly(1L, 2L);
    assertThat(chosen & closed).isZero();
    assertThat(exact.gain(chosen, existing))
        .isGreaterThan(0.95 * greedy)
        .isCloseTo(rows.get(1).getDouble(3), withinPercentage(3));
  }

  @Test
  void thePartitioningChangesNothing() {
    Network network = Generators.powerLaw(300, 900, 1);
    Dataset<Row> edges =
        table(
            "source string, target string",
            IntStream.range(0, network.arcCount())
                .mapToObj(
                    arc ->
                        RowFactory.create("n" + network.source(arc), "n" + network.target(arc))));
    IntFunction<List<?>> answers =
        partitions -> {
          try (SparkGraph graph =
              SparkGraph.fromEdges(edges)
                  .probability(0.05)
                  .route(Route.PARTITIONED)
                  .partitions(partitions)
                  .build()) {
            Map<Object, String> sketches = new HashMap<>();
            sketches(graph, 1)
                .forEach((node, bytes) -> sketches.put(node, HexFormat.of().formatHex(bytes)));
            return List.of(graph.skim(SparkCampaign.ofSize(5), 7).collectAsList(), sketches);
          }
        };
    assertThat(answers.apply(3)).isEqualTo(answers.apply(1));
  }

  /** Its passes are large enough to go to the executors. */
  @Test
  void theLocalRouteGivesTheLibrarysAnswer() {
    int nodes = 3000;
    Network network = Generators.powerLaw(nodes, 12_000, 1);
    int[] sources = IntStream.range(0, network.arcCount()).map(network::source).toArray();
    int[] targets = IntStream.range(0, network.arcCount()).map(network::target).toArray();
    SeedSet library =
        InfluenceGraph.builder(nodes, sources, targets)
            .reversed()
            .build()
            .select(
                Algorithm.skim().withSketchSize(20_000),
                Campaign.ofSize(10),
                RunOptions.defaults().withRandomSeed(3));
    assertThat(library.samples()).isGreaterThan(500_000);
    Dataset<Row> edges =
        table(
            "source long, target long",
            IntStream.range(0, sources.length)
                .mapToObj(
                    arc -> RowFactory.create(70L * sources[arc] - 5, 70L * targets[arc] - 5)));
    try (SparkGraph graph =
        SparkGraph.fromEdges(edges)
            .nodes(TestSpark.nodes(IntStream.range(0, nodes).map(node -> 70 * node - 5).toArray()))
            .reversed()
            .partitions(3)
            .build()) {
      assertThat(graph.route()).isEqualTo(Route.LOCAL);
      assertThat(graph.skim(SparkCampaign.ofSize(10), 20_000, 3).collectAsList())
          .extracting(row -> row.getLong(1), row -> row.getDouble(3))
          .containsExactlyElementsOf(
              library.seeds().stream()
                  .map(seed -> tuple(70L * seed.node() - 5, seed.spread()))
                  .toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  void graphsWithoutArcsOrNodesHaveTheirAnswers(Route route) {
    Dataset<Row> none = table("source int, target int", Stream.empty());
    try (SparkGraph graph = SparkGraph.fromEdges(none).nodes(nodes(4, 9)).route(route).build()) {
      assertThat(graph.skim(SparkCampaign.ofSize(5), 0).collectAsList())
          .extracting(row -> row.getDouble(3))
          .containsExactly(1.0, 2.0);
      assertThatThrownBy(() -> graph.simulate(nodes(5), 0.1, 0))
          .hasMessageContaining("5, which is no node");
    }
    try (SparkGraph graph = SparkGraph.fromEdges(none).route(route).build()) {
      assertThat(graph.dssa(SparkCampaign.ofSize(1), 0.1, 0).collectAsList()).isEmpty();
    }
  }

  /** To tell the leaves apart would take a thousand samples for each. */
  @Test
  void seedsThatCannotAddAnythingEndTheSampling() {
    try (SparkGraph graph =
        SparkGraph.fromEdges(
                TestSpark.SESSION.range(1, 300_000).selectExpr("0 AS source", "id AS target"))
            .route(Route.PARTITIONED)
            .partitions(2)
            .build()) {
      List<Row> seeds = graph.skim(SparkCampaign.ofSize(2), 0).collectAsList();
      assertThat(seeds.get(0).getLong(1)).isZero();
      assertThat(seeds.get(1).getDouble(3)).isCloseTo(3e5, withinPercentage(2));
    }
  }

  @Test
  void badRowsAreNamed() {
    assertRefused(edges(RowFactory.create(7, null, 0.5)), "from 7 to null lacks a node");
    assertRefused(edges(RowFactory.create(7, 8, Double.NaN)), "from 7 to 8 has the weight NaN");
    assertRefused(edges(RowFactory.create(7, 8, 1.5)), "from 7 to 8 has the weight 1.5");
    assertRefused(edges().nodes(nodes(3, 3)), "node 3 is listed more than once");
    assertRefused(
        edges().nodes(table("id string", Stream.empty())), "must hold ids of the type bigint");
    assertRefused(
        edges().nodes(table("id int, worth double", Stream.of(RowFactory.create(1, 1.0)))),
        "the node 2, which is not among the nodes");
    for (Route route : Route.values()) {
      assertRefused(
          edges(RowFactory.create(7, 2, 0.75)).linearThreshold().route(route),
          "into the node 2 sum to 1.25");
    }
  }

  private static SparkGraphBuilder edges(Row... more) {
    return SparkGraph.fromEdges(
            table(
                "source int, target int, weight double",
                Stream.concat(Stream.of(RowFactory.create(1, 2, 0.5)), Stream.of(more))))
        .probabilities();
  }

  private static void assertRefused(SparkGraphBuilder builder, String message) {
    assertThatThrownBy(builder::build)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  private static Map<Object, byte[]> sketches(SparkGraph graph, double sizeFactor) {
    return graph.sketches(sizeFactor, 0).collectAsList().stream()
        .collect(Collectors.toMap(row -> row.getAs("node"), row -> row.getAs("sketch")));
  }
}
