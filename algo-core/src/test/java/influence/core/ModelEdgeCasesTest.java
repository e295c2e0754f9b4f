package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.timed.Timing;
import influence.core.diffusion.timed.Timing.Distribution;
import influence.core.evaluation.Activation;
import influence.core.evaluation.Certifier;
import influence.core.evaluation.Simulation;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.oracle.Oracle;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.outcomes.Seeding;
import influence.core.runtime.NodeException;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import influence.core.statistics.Estimate;
import influence.fixtures.exact.SmallGraph;
import influence.fixtures.graph.Generators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelEdgeCasesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  static Stream<SelectionAlgorithm> algorithms() {
    return Stream.of(
        Skim.DEFAULT,
        new Skim(0, 8, 0, 0),
        new Skim(0, 0, 0.1, 0),
        Pmc.DEFAULT,
        Imm.DEFAULT,
        Dssa.DEFAULT,
        new Dssa(Guarantee.DEFAULT, Sampling.RIS, Dssa.StoppingRule.STATIC));
  }

  private static SmallGraph path(int nodes, double p, double delay) {
    return new SmallGraph(
        nodes,
        IntStream.range(1, nodes).mapToObj(v -> new SmallGraph.Arc(v - 1, v, p, delay)).toList());
  }

  private static void assertSpread(Model model, int node, double truth) {
    int runs = 200_000;
    Oracle oracle =
        new SampleOracle(Sampling.SKIS, new SampleOracle.Count(runs))
            .build(model, 0, 0, TestModels.job());
    Estimate sampled = oracle.query(new int[] {node}, 1e-9);
    assertThat(truth).isBetween(sampled.lowerBound() - 1e-9, sampled.upperBound() + 1e-9);
    assertThat(TestModels.forwardSpread(model, new int[] {node}, runs))
        .isCloseTo(truth, within(TestModels.tolerance(3, runs)));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void anOptimumOfZeroEnds(SelectionAlgorithm algorithm) {
    DiffusionSettings settings = IndependentCascade.Settings.of(Probability.FROM_WEIGHTS);
    Model worthless = TestModels.builder(path(5, 0.5, 1), settings).build(5, new double[5], null);
    assertThat(TestModels.select(algorithm, worthless, 2, 0))
        .hasSize(2)
        .allMatch(seed -> seed.spread() == 0);
    Limits allReached = new Limits(2, null, new int[] {0}, NONE, NONE);
    Model certain = TestModels.cascade(path(5, 1, 1));
    Selection seeds = algorithm.select(new Objective(certain, allReached), 0, TestModels.job());
    assertThat(TestModels.drain(seeds)).hasSize(2).allMatch(seed -> seed.spread() == 0);
    assertThat(seeds.errorBound().orElse(0)).isZero();
  }

  @Test
  void aSpreadOfZeroIsSimulatedAndCertified() {
    double[] worth = {0, 0, 5};
    Model model =
        TestModels.builder(
                path(3, 1e-30, 1), IndependentCascade.Settings.of(Probability.FROM_WEIGHTS))
            .build(3, worth, null);
    assertThat(
            Simulation.DEFAULT
                .spread(Seeding.of(model, 0), 0, TestModels.job())
                .estimate()
                .upperBound())
        .isLessThan(0.01);
    assertThat(
            Certifier.DEFAULT
                .certify(new Objective(model, Limits.of(1)), new int[] {0}, 0, TestModels.job())
                .approximation())
        .isZero();
  }

  @Test
  void aDearHubBeatsACheapLeafThatWouldCrowdItOut() {
    Model model =
        TestModels.builder(path(9, 1, 1), IndependentCascade.Settings.of(Probability.FROM_WEIGHTS))
            .build(10, null, new double[] {10, 99, 99, 99, 99, 99, 99, 99, 99, 0.1});
    for (SelectionAlgorithm algorithm : List.of(Skim.DEFAULT, Pmc.DEFAULT)) {
      Limits campaign = new Limits(Limits.ALL, null, new int[0], NONE, 10);
      assertThat(
              TestModels.nodes(
                  TestModels.drain(
                      algorithm.select(new Objective(model, campaign), 0, TestModels.job()))))
          .containsExactly(0);
    }
  }

  /** Certain stars of 20 nodes each, with their hubs first, and then isolated nodes. */
  private static Model stars(
      int stars, int isolated, double @Nullable [] worth, double @Nullable [] cost) {
    ModelBuilder builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.constant(1)), TestModels.job());
    IntStream.range(stars, 20 * stars).forEach(leaf -> builder.add(leaf % stars, leaf));
    return builder.build(20 * stars + isolated, worth, cost);
  }

  private static List<Seed> select(SelectionAlgorithm algorithm, Model model, Limits campaign) {
    return TestModels.drain(algorithm.select(new Objective(model, campaign), 0, TestModels.job()));
  }

  @Test
  void epsilonIsMetWhenTheLastGainIsFarBelowTheOthers() {
    Selection seeds =
        new Skim(0, 0, 0.04, 0)
            .select(new Objective(stars(4, 10, null, null), Limits.of(5)), 0, TestModels.job());
    assertThat(seeds.errorBound().orElseThrow()).isLessThanOrEqualTo(0.04);
  }

  @Test
  void epsilonEndsWhenTheInstancesLeaveNothingToGain() {
    Limits campaign = new Limits(1, null, new int[] {0}, NONE, NONE);
    assertThat(select(new Skim(0, 1, 0.5, 0), TestModels.cascade(path(2, 0.9, 1)), campaign))
        .hasSize(1);
  }

  @Test
  void cheapNodesWinOnlyWhereMoneyIsTheLimit() {
    Model model =
        stars(5, 5, null, IntStream.range(0, 105).mapToDouble(v -> v < 100 ? 1 : 0.001).toArray());
    for (SelectionAlgorithm algorithm : List.of(Skim.DEFAULT, Pmc.DEFAULT)) {
      assertThat(
              TestModels.nodes(
                  select(algorithm, model, new Limits(5, null, new int[0], NONE, 1000))))
          .containsExactlyInAnyOrder(0, 1, 2, 3, 4);
      assertThat(
              TestModels.nodes(
                  select(algorithm, model, new Limits(Limits.ALL, null, new int[0], 3, 1000))))
          .containsExactly(100, 101, 102);
    }
  }

  @Test
  void oneHeavyNodeDoesNotBlindTheOthers() {
    Model model =
        stars(5, 1, IntStream.range(0, 101).mapToDouble(v -> v < 100 ? 1 : 1e9).toArray(), null);
    Oracle oracle = new ReachabilityOracle(256, 16).build(model, 0, 0, TestModels.job());
    assertThat(oracle.spread(new int[] {2})).isCloseTo(20, withinPercentage(30));
    for (SelectionAlgorithm algorithm : algorithms().toList()) {
      assertThat(
              select(algorithm, model, new Limits(1, null, new int[] {100, 0, 1, 2, 3}, NONE, NONE))
                  .get(0)
                  .node())
          .isEqualTo(4);
    }
  }

  @Test
  void hopelessAccuracyIsRefused() {
    Model model = TestModels.cascade(path(3, 0.5, 1));
    Limits campaign = new Limits(1, null, new int[] {0}, NONE, NONE);
    Dssa dssa = new Dssa(new Guarantee(1e-9, 0), Sampling.SKIS, Dssa.StoppingRule.DYNAMIC);
    assertThatThrownBy(() -> select(dssa, model, campaign)).hasMessageContaining("Ask for less");
    assertThatThrownBy(
            () -> new Simulation(1e-9, 0.01, 0).spread(Seeding.of(model, 0), 0, TestModels.job()))
        .hasMessageContaining("too many");
  }

  @Test
  void extremeNumbersKeepTheCertificateTight() {
    Model model =
        TestModels.builder(
                path(2, 1e-320, 1), IndependentCascade.Settings.of(Probability.FROM_WEIGHTS))
            .build(100, null, null);
    assertThat(
            Certifier.DEFAULT
                .certify(new Objective(model, Limits.of(1)), new int[] {0}, 0, TestModels.job())
                .optimumUpperBound())
        .isCloseTo(1, within(1e-9));
    Limits rich = new Limits(1, null, new int[0], NONE, Double.MAX_VALUE);
    assertThat(
            Certifier.DEFAULT
                .certify(new Objective(model, rich), new int[] {0}, 0, TestModels.job())
                .optimumUpperBound())
        .isCloseTo(100, within(1e-9));
  }

  @Test
  void thresholdWeightsAboveOneNameTheirNode() {
    SmallGraph graph =
        new SmallGraph(
            3, List.of(new SmallGraph.Arc(0, 2, 0.7, 1), new SmallGraph.Arc(1, 2, 0.4, 1)));
    assertThatThrownBy(() -> TestModels.of(graph, Scenario.threshold(Probability.FROM_WEIGHTS)))
        .isInstanceOf(NodeException.class)
        .hasMessageContainingAll("node 2", "1.1", "WEIGHTED_CASCADE");
  }

  /** Two Weibull delays of shape 2 and scale 1 sum to at most t with this integral's chance. */
  @Test
  void weibullDelaysMatchTheirConvolution() {
    double deadline = 1.5;
    IntToDoubleFunction at = i -> (i + 0.5) * deadline / 10_000;
    double two =
        IntStream.range(0, 10_000)
            .mapToDouble(at)
            .map(
                x ->
                    2
                        * x
                        * Math.exp(-x * x)
                        * -Math.expm1(-Math.pow(deadline - x, 2))
                        * deadline
                        / 10_000)
            .sum();
    Timing timing = new Timing(deadline, 1, false, Distribution.WEIBULL, 2);
    Model model = TestModels.of(path(3, 1, 1), Scenario.timed(Probability.constant(1), timing));
    assertSpread(model, 0, 2 - Math.exp(-deadline * deadline) + two);
  }

  /** The hub has so many in-arcs that it draws only those that fit in the time left. */
  @Test
  void aBusyHubKeepsItsDelaysDistribution() {
    List<SmallGraph.Arc> arcs = new ArrayList<>(List.of(new SmallGraph.Arc(0, 1, 1, 1)));
    IntStream.range(2, 40).forEach(leaf -> arcs.add(new SmallGraph.Arc(leaf, 0, 1, 1)));
    Timing timing = new Timing(1, 1, false, Distribution.EXPONENTIAL, 1);
    Model model =
        TestModels.of(new SmallGraph(40, arcs), Scenario.timed(Probability.constant(1), timing));
    assertSpread(model, 39, 3 - 3 / Math.E);
  }

  @Test
  void summedDelaysMeetADeadlineDespiteRounding() {
    Timing timing = new Timing(0.3, 0.1, false, Distribution.CONSTANT, 1);
    Model model = TestModels.of(path(6, 1, 1), Scenario.timed(Probability.constant(1), timing));
    assertSpread(model, 0, 4);
    assertThat(Activation.sample(Seeding.of(model, 0), 0, TestModels.job()))
        .extracting(step -> Math.round(10 * step.time()))
        .containsExactly(0L, 1L, 2L, 3L);
  }

  @Test
  void timedCascadesComeInOrder() {
    ModelBuilder builder =
        new ModelBuilder(
            Scenario.timed(
                Probability.constant(1), new Timing(0.5, 1, false, Distribution.EXPONENTIAL, 1)),
            TestModels.job());
    Generators.powerLaw(2000, 30_000, 1, builder::add);
    List<Activation> steps =
        Activation.sample(
            Seeding.of(builder.build(2000, null, null), 0, 1, 2), 0, TestModels.job());
    assertThat(steps)
        .hasSizeGreaterThan(100)
        .isSortedAccordingTo(Comparator.comparingDouble(Activation::time));
  }
}
