package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import influence.fixtures.data.RealNetwork;
import influence.formats.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Campaigns in which a rare outcome, a distant worth or rounding decides the answer. */
class RestrictedCampaignTest {
  private static final RunOptions OPTIONS = RunOptions.defaults();

  static Stream<Named<Algorithm>> algorithms() {
    return Stream.of(
        Named.of("skim", Algorithm.skim()),
        Named.of("pmc", Algorithm.pmc()),
        Named.of("dssa", Algorithm.dssa()),
        Named.of("imm", Algorithm.imm()));
  }

  private static final class Arcs {
    private final List<double[]> arcs = new ArrayList<>();
    private int nodeCount;

    int node() {
      return nodeCount++;
    }

    void add(int source, int target, double probability) {
      arcs.add(new double[] {source, target, probability});
    }

    /** Returns the hub. */
    int star(int leaves, double probability) {
      int hub = node();
      for (int i = 0; i < leaves; i++) {
        add(hub, node(), probability);
      }
      return hub;
    }

    /** Returns the first node of a ring of certain arcs. */
    int ring(int size) {
      int first = nodeCount;
      for (int i = 0; i < size; i++) {
        add(node(), first + (i + 1) % size, 1);
      }
      return first;
    }

    GraphBuilder builder() {
      return InfluenceGraph.builder(
              nodeCount,
              arcs.stream().mapToInt(arc -> (int) arc[0]).toArray(),
              arcs.stream().mapToInt(arc -> (int) arc[1]).toArray())
          .probabilities(arcs.stream().mapToDouble(arc -> arc[2]).toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void anExistingSeedThatRarelyFailsLeavesAGain(Algorithm algorithm) {
    Arcs arcs = new Arcs();
    int hub = arcs.star(5000, 1);
    int existing = arcs.node();
    arcs.add(existing, hub, 0.998);
    InfluenceGraph graph = arcs.builder().build();

    for (int seed = 0; seed < 2; seed++) {
      SeedSet one =
          graph.select(
              algorithm,
              Campaign.ofSize(1).withExistingSeeds(existing),
              OPTIONS.withRandomSeed(seed));
      assertThat(one.nodes()).containsExactly(hub);
      assertThat(one.spread()).isCloseTo(10.002, withinPercentage(3));
    }
  }

  @Test
  void aTargetThatOneSeedReachesTakesOne() {
    Arcs arcs = new Arcs();
    int hub = arcs.star(5000, 1);
    int existing = arcs.node();
    arcs.add(existing, hub, 0.998);
    Campaign campaign = Campaign.unlimited().withExistingSeeds(existing).withTargetSpread(5);

    for (Algorithm algorithm : List.of(Algorithm.skim(), Algorithm.pmc())) {
      assertThat(arcs.builder().build().select(algorithm, campaign, OPTIONS).nodes())
          .containsExactly(hub);
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aRareArcToALargeHubCounts(Algorithm algorithm) {
    Arcs arcs = new Arcs();
    int seed = arcs.star(1000, 1);
    int hub = arcs.star(49_999, 1);
    arcs.add(seed, hub, 0.001);

    SeedSet chosen =
        arcs.builder().build().select(algorithm, Campaign.ofSize(1).withExcluded(hub), OPTIONS);

    assertThat(chosen.nodes()).containsExactly(seed);
    assertThat(chosen.spread()).isCloseTo(1051, withinPercentage(2));
  }

  /** Five stars of 20 leaves among 195 of 2, and apart from them a node that is worth 1e8. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Distracted(InfluenceGraph graph, Campaign campaign, int[] best) {
    static Distracted build() {
      Arcs arcs = new Arcs();
      IntStream.range(0, 195).forEach(i -> arcs.star(2, 0.5));
      int[] best = IntStream.range(0, 5).map(i -> arcs.star(20, 0.5)).toArray();
      int x = arcs.star(1, 0.5);
      double[] worths =
          IntStream.range(0, arcs.nodeCount).mapToDouble(node -> node == x + 1 ? 1e8 : 1).toArray();
      return new Distracted(
          arcs.builder().worths(worths).build(), Campaign.ofSize(5).withExcluded(x, x + 1), best);
    }
  }

  static Stream<Named<Algorithm>> withGuarantees() {
    return Stream.concat(
        algorithms(), Stream.of(Named.of("skim with epsilon", Algorithm.skim().withEpsilon(0.1))));
  }

  @ParameterizedTest
  @MethodSource("withGuarantees")
  void worthThatNoCandidateReachesDrawsNoSamples(Algorithm algorithm) {
    Distracted problem = Distracted.build();

    SeedSet chosen = problem.graph.select(algorithm, problem.campaign, OPTIONS);

    assertThat(chosen.nodes()).containsExactlyInAnyOrder(problem.best);
    assertThat(chosen.spread()).isCloseTo(55, withinPercentage(2));
  }

  @Test
  void norDoesItMisleadACertificateOrAnOracle() {
    Distracted problem = Distracted.build();

    Certificate proof =
        problem.graph.certify(problem.best, problem.campaign, Accuracy.defaults(), OPTIONS);
    SpreadOracle oracle = problem.graph.buildOracle(OracleType.skis(), OPTIONS);

    assertThat(proof.lowerBound()).isBetween(54.0, 55.0);
    assertThat(proof.optimumUpperBound()).isBetween(55.0, 56.0);
    assertThat(oracle.select(problem.campaign, OPTIONS).nodes())
        .containsExactlyInAnyOrder(problem.best);
  }

  @Test
  void aRareGiantCascadeBeatsASmallSureOne() {
    Arcs arcs = new Arcs();
    int sure = arcs.star(1, 1);
    int lucky = arcs.node();
    arcs.add(lucky, arcs.ring(2000), 0.002);
    InfluenceGraph graph = arcs.builder().build();
    for (int seed = 0; seed < 2; seed++) {
      assertThat(
              graph
                  .select(
                      Algorithm.skim(),
                      Campaign.ofSize(1).withCandidates(sure, lucky),
                      OPTIONS.withRandomSeed(seed))
                  .nodes())
          .containsExactly(lucky);
    }
  }

  @Test
  void aProofThatWouldTakeHoursIsRefused() {
    Arcs arcs = new Arcs();
    int[] seed = {arcs.node()};
    arcs.add(seed[0], arcs.ring(5000), 0.01);
    InfluenceGraph graph = arcs.builder().build();

    assertThatThrownBy(
            () ->
                graph.certify(
                    seed,
                    Campaign.unlimited().withCandidates(seed),
                    Accuracy.ofEpsilon(0.005),
                    OPTIONS))
        .hasMessageContaining("a larger epsilon");
  }

  @Test
  void pmcDoesNotTrustInstancesThatSeldomShowARival() {
    Arcs arcs = new Arcs();
    int sure = arcs.star(11, 1);
    int lucky = arcs.star(1, 0.12);
    arcs.add(lucky + 1, arcs.star(1900, 1), 0.125);
    InfluenceGraph graph = arcs.builder().build();

    for (int seed = 0; seed < 15; seed++) {
      assertThat(
              graph
                  .select(
                      Algorithm.pmc(),
                      Campaign.ofSize(1).withCandidates(sure, lucky),
                      OPTIONS.withRandomSeed(seed))
                  .nodes())
          .containsExactly(lucky);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100})
  void aBudgetLeavesADearGiantForCheapStars(int price) {
    Arcs arcs = new Arcs();
    arcs.ring(2000);
    int[] hubs = IntStream.range(0, 100).map(i -> arcs.star(150, 1)).toArray();
    double[] costs = DoubleStream.generate(() -> price).limit(arcs.nodeCount).toArray();
    IntStream.of(hubs).forEach(hub -> costs[hub] = 1);

    assertThat(
            arcs.builder()
                .costs(costs)
                .build()
                .select(Algorithm.skim(), Campaign.ofBudget(100), OPTIONS)
                .nodes())
        .containsExactlyInAnyOrder(hubs);
  }

  @Test
  void oneOfTwoGiantsIsCertifiedAsTheBestSeed() {
    Arcs arcs = new Arcs();
    int[] seed = {arcs.ring(1000)};
    arcs.ring(1000);

    Certificate proof =
        arcs.builder().build().certify(seed, Campaign.unlimited(), Accuracy.defaults(), OPTIONS);

    assertThat(proof.approximation()).isGreaterThan(0.85);
    assertThat(proof.optimumUpperBound()).isGreaterThanOrEqualTo(1000);
  }

  @Test
  void aTargetToleratesRoundedWorths() {
    Arcs arcs = new Arcs();
    IntStream.range(0, 3).forEach(i -> arcs.star(9, 1));
    InfluenceGraph graph =
        arcs.builder().worths(DoubleStream.generate(() -> 0.1).limit(30).toArray()).build();

    for (Algorithm algorithm : List.of(Algorithm.skim(), Algorithm.pmc())) {
      assertThat(graph.select(algorithm, Campaign.unlimited().withTargetSpread(3), OPTIONS).nodes())
          .containsExactlyInAnyOrder(0, 10, 20);
    }
  }

  @Test
  void aBudgetToleratesRoundedCostsAndNoMore() {
    Arcs arcs = new Arcs();
    IntStream.range(0, 5).forEach(i -> arcs.star(1, 1));
    InfluenceGraph graph =
        arcs.builder().costs(DoubleStream.generate(() -> 0.1).limit(10).toArray()).build();

    for (Algorithm algorithm : List.of(Algorithm.skim(), Algorithm.pmc())) {
      assertThat(graph.select(algorithm, Campaign.ofBudget(0.3), OPTIONS).nodes()).hasSize(3);
      assertThat(graph.select(algorithm, Campaign.ofBudget(0.2999), OPTIONS).nodes()).hasSize(2);
    }
  }

  @Test
  void leavesOfARealNetworkAreChosenWellAndCertified() {
    assumeTrue(RealNetwork.available(), "influence.data is not set");
    Network network = RealNetwork.ASTRO_PH.read();
    Arcs arcs = new Arcs();
    arcs.nodeCount = network.nodeCount();
    int[] degrees = new int[network.nodeCount()];
    network.forEachArc(
        (source, target) -> {
          arcs.add(source, target, 1);
          degrees[source]++;
          degrees[target]++;
        });
    InfluenceGraph graph = arcs.builder().weightedCascade().undirected().build();
    Campaign campaign =
        Campaign.ofSize(10)
            .withCandidates(
                IntStream.range(0, degrees.length).filter(node -> degrees[node] == 1).toArray());
    double bestKnown = 19.07;

    int[] seeds = {};
    for (Algorithm algorithm : List.of(Algorithm.skim(), Algorithm.pmc())) {
      seeds = graph.select(algorithm, campaign, OPTIONS).nodes();
      assertThat(graph.simulate(seeds, Accuracy.ofSimulations(2_000_000), OPTIONS).spread())
          .isGreaterThan(0.985 * bestKnown);
    }
    Certificate proof = graph.certify(seeds, campaign, Accuracy.defaults(), OPTIONS);
    assertThat(proof.approximation()).isGreaterThan(0.8);
    assertThat(proof.optimumUpperBound()).isGreaterThan(bestKnown);
  }
}
