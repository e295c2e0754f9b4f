package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.fixtures.graph.Generators;
import influence.formats.network.Network;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InfluenceGraphTest {
  private static final int[] SOURCES = {0, 0, 0, 3};
  private static final int[] TARGETS = {1, 2, 3, 4};

  @Test
  void choosesAndJudgesSeeds() {
    assertThat(InfluenceGraph.weightedCascade(6, SOURCES, TARGETS).skim(2, 0))
        .extracting(InfluenceGraph.RankedSeed::node)
        .containsExactly(0, 5);
    InfluenceGraph graph =
        InfluenceGraph.withProbabilities(6, SOURCES, TARGETS, new double[] {0.5, 0.5, 0.5, 1});
    assertThat(graph.spread(new int[] {0}, 0)).isCloseTo(3, withinPercentage(1));
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> InfluenceGraph.weightedCascade(4, SOURCES, TARGETS))
        .hasMessageContaining("no node 4");
    assertThatThrownBy(
            () -> InfluenceGraph.withProbabilities(6, SOURCES, TARGETS, new double[] {0, 2, 0, 0}))
        .hasMessageContaining("Arc 1");
  }

  private static final RunOptions RUN = RunOptions.defaults();

  private static GraphBuilder fork() {
    return InfluenceGraph.builder(6, SOURCES, TARGETS);
  }

  /** Two parallel arcs from 0 into 2, and one from 1. */
  private static GraphBuilder parallel() {
    return InfluenceGraph.builder(3, new int[] {0, 0, 1}, new int[] {2, 2, 2});
  }

  static Stream<Arguments> spreadsOfNode0() {
    double[] values = {0.5, 0.2, 0.3};
    DiffusionModel.Timed timed = DiffusionModel.continuousTime(1);

    return Stream.of(
        Arguments.of(fork().probability(0.5), 2.75),
        Arguments.of(fork().reversed(), 1),
        Arguments.of(fork().undirected(), 1 + 1 + 1 + 0.5 + 0.5),
        Arguments.of(fork().probability(0.5).worths(new double[] {0, 2, 0, 0, 8, 100}), 3),
        Arguments.of(parallel().probability(0.5).weightedCascade(), 1.5),
        Arguments.of(parallel().countParallelArcs(), 1 + 2.0 / 3),
        Arguments.of(parallel().probabilities(values), 1.6),
        Arguments.of(parallel().probabilities(values).strongestParallelArc(), 1.5),
        Arguments.of(parallel().strengths(new double[] {5, 3, 2}), 1.8),
        Arguments.of(parallel().probabilities(values).model(DiffusionModel.linearThreshold()), 1.7),
        Arguments.of(parallel().model(timed), 2 - Math.exp(-1)),
        Arguments.of(parallel().model(timed.withDelay(2).weibull(2)), 2 - Math.exp(-0.25)),
        Arguments.of(fork().model(timed.constant()), 4),
        Arguments.of(
            fork()
                .probabilities(new double[] {1, 1, 1, 0.5})
                .model(timed.constant().withDelays(new double[] {2, 1, 0.5, 0.5})),
            3.5),
        Arguments.of(
            fork().model(DiffusionModel.traces(new int[][] {{-7, 900}, {}, {900}, {-7, 900}})), 3));
  }

  @ParameterizedTest
  @MethodSource("spreadsOfNode0")
  void everyModelAndRuleGivesItsSpread(GraphBuilder builder, double truth) {
    SimulatedSpread simulated =
        builder.build().simulate(new int[] {0, 0}, Accuracy.ofEpsilon(0.01).withDelta(1e-6), RUN);
    assertThat(simulated.spread()).isCloseTo(truth, withinPercentage(1));
    assertThat(truth).isBetween(simulated.lowerBound(), simulated.upperBound());
  }

  @Test
  void trivalencyDrawsThreeProbabilities() {
    InfluenceGraph star =
        InfluenceGraph.builder(3001, new int[3000], IntStream.rangeClosed(1, 3000).toArray())
            .trivalency()
            .build();
    // The sum of 3000 draws has a standard deviation of 2.5.
    assertThat(star.spread(new int[] {0}, 0)).isCloseTo(112, within(12.0));
  }

  static Stream<Algorithm> algorithms() {
    return Stream.of(
        Algorithm.skim(),
        Algorithm.skim().withSketchSize(32).withInstances(8),
        Algorithm.skim().withEpsilon(0.2).withDelta(0.1),
        Algorithm.dssa(),
        Algorithm.ssa().withPlainSamples(),
        Algorithm.imm().withEpsilon(0.1).withDelta(0.1),
        Algorithm.pmc(),
        Algorithm.pmc(3));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyAlgorithmKeepsToTheCampaign(Algorithm algorithm) {
    InfluenceGraph graph = fork().build();
    assertThat(graph.select(algorithm, Campaign.ofSize(2), RUN).nodes()).containsExactly(0, 5);
    assertThat(graph.select(algorithm, Campaign.ofSize(1).withExcluded(0), RUN).nodes())
        .containsExactly(3);
    SeedSet added =
        graph.select(algorithm, Campaign.ofSize(1).withCandidates(0, 4).withExistingSeeds(3), RUN);
    assertThat(added.nodes()).containsExactly(0);
    assertThat(added.spread()).isCloseTo(3, withinPercentage(3));
    assertThat(graph.estimateMemory(algorithm, Campaign.ofSize(2), RUN).bytesMax())
        .isBetween(1L, 1L << 28);
  }

  @Test
  void aBudgetedCampaignIsCertifiedAgainstAllThatItCouldAfford() {
    InfluenceGraph graph = fork().costs(new double[] {10, 2, 2, 1, 1, 1}).build();
    Campaign campaign = Campaign.unlimited().withBudget(2);
    SeedSet seeds = graph.select(Algorithm.skim(), campaign, RUN);
    assertThat(seeds.nodes()).containsExactly(3, 5);
    assertThat(graph.certify(seeds.nodes(), campaign, Accuracy.defaults(), RUN).approximation())
        .isGreaterThan(0.98);
    assertThat(
            graph
                .certify(seeds.nodes(), Campaign.unlimited(), Accuracy.defaults(), RUN)
                .approximation())
        .isCloseTo(0.5, within(0.01));
    assertThat(
            graph.select(Algorithm.pmc(), Campaign.unlimited().withTargetSpread(4.5), RUN).nodes())
        .containsExactly(0);
  }

  @Test
  void theErrorBoundComesOnlyWhenAskedFor() {
    InfluenceGraph graph = fork().build();
    assertThat(graph.select(Algorithm.skim(), Campaign.ofSize(1), RUN).errorBound()).isEmpty();
    assertThat(
            graph
                .select(Algorithm.skim().withErrorBound().withDelta(0.1), Campaign.ofSize(1), RUN)
                .errorBound())
        .hasValue(0);
  }

  @Test
  void cascadesShowWhoWasReached() {
    InfluenceGraph graph = fork().build();
    assertThat(graph.cascade(new int[] {3}, RUN))
        .containsExactly(new CascadeStep(-1, 3, 0, 3), new CascadeStep(3, 4, 1, 3));
    assertThat(graph.reachProbabilities(new int[] {3}, Accuracy.ofSimulations(10), RUN))
        .containsExactly(0, 0, 0, 1, 1, 0);
    assertThat(graph.simulate(new int[] {3}, Accuracy.ofSimulations(10), RUN).simulations())
        .isEqualTo(10);
  }

  static Stream<OracleType> oracles() {
    return Stream.of(
        OracleType.skis().withSizeFactor(5000),
        OracleType.ris().withSamples(60_000),
        OracleType.skis().withAccuracy(0.02, 0.01, 1),
        OracleType.reachability().withInstances(2),
        OracleType.reachability().withSketchSize(40_000));
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void storedSketchesGiveTheOraclesAnswers(OracleType type) {
    InfluenceGraph graph = fork().build();
    SpreadOracle oracle = graph.buildOracle(type, RUN);
    int[] hub = {0};
    int[] inner = {3};
    List<byte[]> hubSketch = List.of(oracle.sketch(0));
    List<byte[]> innerSketch = List.of(oracle.sketch(3));
    assertThat(oracle.spread(0))
        .isCloseTo(5, withinPercentage(3))
        .isEqualTo(StoredSketches.spread(hubSketch))
        .isEqualTo(oracle.query(hub, 0.05).spread());
    assertThat(oracle.gain(hub, inner))
        .isCloseTo(3, withinPercentage(5))
        .isEqualTo(StoredSketches.gain(hubSketch, innerSketch));
    assertThat(oracle.similarity(hub, inner))
        .isCloseTo(0.4, withinPercentage(5))
        .isEqualTo(StoredSketches.similarity(hubSketch, innerSketch));
    assertThat(oracle.select(Campaign.ofSize(1).withExcluded(0), RUN).nodes()).containsExactly(3);
    assertThat(graph.estimateMemory(type, RUN).bytesMax()).isGreaterThan(oracle.sizeInBytes());
  }

  private static InfluenceGraph network() {
    Network network = Generators.powerLaw(3000, 20_000, 1);
    return InfluenceGraph.weightedCascade(
        3000,
        IntStream.range(0, 20_000).map(network::source).toArray(),
        IntStream.range(0, 20_000).map(network::target).toArray());
  }

  @Test
  void aStreamIsLazyAndCanBeCancelled() {
    InfluenceGraph graph = network();
    AtomicBoolean cancelled = new AtomicBoolean();
    Iterator<InfluenceGraph.RankedSeed> seeds =
        graph.stream(
                Algorithm.skim(),
                Campaign.unlimited(),
                RUN.withConcurrency(1).cancelledWhen(cancelled::get))
            .iterator();
    assertThat(seeds.next().node()).isEqualTo(graph.skim(1, 0).get(0).node());
    cancelled.set(true);
    assertThatThrownBy(() -> seeds.forEachRemaining(seed -> {}))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void anEndlessCallCanBeCancelled() {
    AtomicInteger asked = new AtomicInteger();
    RunOptions impatient = RUN.cancelledWhen(() -> asked.incrementAndGet() > 100);
    assertThatThrownBy(
            () ->
                network()
                    .simulate(new int[] {0}, Accuracy.ofSimulations(Long.MAX_VALUE), impatient))
        .isInstanceOf(CancellationException.class);
  }

  static Stream<Arguments> refusals() {
    InfluenceGraph graph = fork().build();
    Map<String, Runnable> calls =
        Map.of(
            "needs Campaign.ofSize",
                () -> graph.select(Algorithm.dssa(), Campaign.unlimited(), RUN),
            "no budget", () -> graph.select(Algorithm.imm(), Campaign.ofSize(1).withBudget(1), RUN),
            "no node 6",
                () -> graph.select(Algorithm.skim(), Campaign.ofSize(1).withExistingSeeds(6), RUN),
            "one for each node", () -> fork().worths(new double[2]),
            "A cost is 0.0", () -> fork().costs(new double[6]).build(),
            "take no probabilities",
                () -> fork().probability(1).model(DiffusionModel.traces(new int[4][0])).build(),
            "not transitive",
                () ->
                    fork()
                        .model(DiffusionModel.continuousTime(1))
                        .build()
                        .select(Algorithm.pmc(), Campaign.ofSize(1), RUN),
            "not a sketch", () -> StoredSketches.spread(List.of(new byte[9])),
            "Not enough memory",
                () -> graph.buildOracle(OracleType.skis().withSizeFactor(1e12), RUN),
            "takes an epsilon",
                () ->
                    graph.certify(
                        new int[0], Campaign.unlimited(), Accuracy.ofSimulations(5), RUN));
    return calls.entrySet().stream().map(call -> Arguments.of(call.getKey(), call.getValue()));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusalsNameTheirCause(String cause, Runnable call) {
    assertThatThrownBy(call::run)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}
