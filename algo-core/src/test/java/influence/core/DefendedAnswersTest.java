package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.fixtures.exact.Exact;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Percentiles, attribution and blocking against enumeration, under every model. */
class DefendedAnswersTest {
  private static final int[] SEEDS = {0, 2, 5};
  private static final int SET = Exact.set(SEEDS);
  private static final int BLOCKED = 3;

  /** Each figure is within 1 % of the spread, but for one time in a million. */
  private static final Accuracy SURE = Accuracy.ofEpsilon(0.01).withDelta(1e-6);

  private static final RunOptions OPTIONS = RunOptions.defaults().withConcurrency(2);
  private static final List<Scenario> SCENARIOS = Scenario.all();

  static List<Scenario> scenarios() {
    return SCENARIOS;
  }

  static Stream<Scenario> withWholeOutcomes() {
    return SCENARIOS.stream().filter(scenario -> !scenario.exact().distribution(SET).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("withWholeOutcomes")
  void percentilesAndDeviationAreThoseOfSingleCascades(Scenario scenario) {
    int runs = 100_000;
    NavigableMap<Double, Double> truth = scenario.exact().distribution(SET);
    SimulatedSpread found = graph(scenario).simulate(SEEDS, Accuracy.ofSimulations(runs), OPTIONS);
    // By Dvoretzky, Kiefer and Wolfowitz, Hoeffding's tolerance holds for all ranks at once.
    double slack = TestModels.tolerance(1, runs);
    for (int percent : new int[] {5, 25, 50, 75, 95}) {
      double value = found.percentile(percent);
      assertThat(truth).containsKey(value);
      assertThat(percent / 100.0)
          .isBetween(
              sum(truth.headMap(value, false)) - slack, sum(truth.headMap(value, true)) + slack);
    }
    double mean = scenario.exact().spread(SET);
    double variance =
        truth.entrySet().stream()
            .mapToDouble(outcome -> outcome.getValue() * Math.pow(outcome.getKey() - mean, 2))
            .sum();
    double largest = Math.max(mean - truth.firstKey(), truth.lastKey() - mean);
    assertThat(Math.pow(found.standardDeviation(), 2))
        .isCloseTo(variance, within(TestModels.tolerance(largest * largest, runs) + 1e-9));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void blockedNodesAreNeverReachedAndPassNothingOn(Scenario scenario) {
    Exact exact = scenario.exact().blocking(Exact.set(BLOCKED, 6));
    BlockedGraph graph = graph(scenario).blocking(BLOCKED, 6);
    assertThat(graph.simulate(SEEDS, SURE, OPTIONS).spread())
        .isCloseTo(exact.spread(SET), withinPercentage(1));
    double[] chances = graph.reachProbabilities(SEEDS, Accuracy.ofSimulations(20_000), OPTIONS);
    assertThat(chances)
        .containsExactly(
            IntStream.range(0, chances.length)
                .mapToDouble(node -> exact.chance(SET, node))
                .toArray(),
            within(TestModels.tolerance(1, 20_000)));
    assertThat(chances[BLOCKED]).isZero();
    for (int randomSeed = 0; randomSeed < 50; randomSeed++) {
      assertThat(graph.cascade(SEEDS, OPTIONS.withRandomSeed(randomSeed)))
          .allSatisfy(step -> assertThat(exact.chance(SET, step.target())).isPositive());
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void sharesAreShapleyValues(Scenario scenario) {
    assertCredits(graph(scenario).attribution(SEEDS, SURE, OPTIONS), scenario.exact());
    assertCredits(
        graph(scenario).blocking(BLOCKED).attribution(SEEDS, SURE, OPTIONS),
        scenario.exact().blocking(Exact.set(BLOCKED)));
  }

  private static void assertCredits(List<SeedCredit> credits, Exact exact) {
    var error = within(0.01 * exact.spread(SET));
    assertThat(credits).extracting(SeedCredit::node).containsExactlyInAnyOrder(0, 2, 5);
    assertThat(credits).isSortedAccordingTo(Comparator.comparingDouble(credit -> -credit.share()));
    assertThat(credits.stream().mapToDouble(SeedCredit::share).sum())
        .isCloseTo(exact.spread(SET), error);
    for (SeedCredit credit : credits) {
      int seed = Exact.set(credit.node());
      assertThat(credit.alone()).isCloseTo(exact.spread(seed), error);
      assertThat(credit.share()).isCloseTo(exact.shapleyValue(credit.node(), SET), error);
      assertThat(credit.loss()).isCloseTo(exact.gain(seed, SET & ~seed), error);
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void savingsAreTrueAndTheFirstBlockerIsTheBest(Scenario scenario) {
    Exact exact = scenario.exact();
    List<RankedBlocker> all = graph(scenario).block(SEEDS, Campaign.ofSize(100), SURE, OPTIONS);
    assertThat(all).extracting(RankedBlocker::node).containsExactlyInAnyOrder(1, 3, 4, 6, 7);
    int blocked = 0;
    double before = exact.spread(SET);
    for (RankedBlocker blocker : all) {
      blocked |= Exact.set(blocker.node());
      double left = exact.blocking(blocked).spread(SET);
      assertThat(blocker.spread()).isCloseTo(left, withinPercentage(2));
      assertThat(blocker.saving()).isNotNegative().isCloseTo(before - left, within(0.04 * before));
      before = left;
    }
    double best =
        IntStream.of(1, 3, 4, 6, 7)
            .mapToDouble(node -> exact.blocking(Exact.set(node)).spread(SET))
            .min()
            .orElseThrow();
    int first =
        graph(scenario)
            .block(SEEDS, Campaign.ofSize(1), Accuracy.defaults(), OPTIONS)
            .get(0)
            .node();
    assertThat(exact.blocking(Exact.set(first)).spread(SET)).isCloseTo(best, withinPercentage(1));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void answersDoNotDependOnConcurrency(Scenario scenario) {
    InfluenceGraph graph = graph(scenario);
    Accuracy quick = Accuracy.ofSimulations(2000);
    Function<RunOptions, List<?>> answers =
        options ->
            List.of(
                graph.simulate(SEEDS, quick, options),
                graph.attribution(SEEDS, quick, options),
                graph.block(SEEDS, Campaign.ofSize(3), quick, options));
    assertThat(answers.apply(OPTIONS.withConcurrency(5)))
        .isEqualTo(answers.apply(OPTIONS.withConcurrency(1)));
  }

  @Test
  void badArgumentsAreRefused() {
    InfluenceGraph graph = graph(SCENARIOS.get(0));
    assertThatThrownBy(() -> graph.blocking(2).simulate(SEEDS, SURE, OPTIONS))
        .hasMessageContaining("node 2 is both");
    assertThatThrownBy(() -> graph.blocking(99)).hasMessageContaining("no node 99");
    assertThatThrownBy(() -> graph.block(SEEDS, Campaign.ofBudget(2), SURE, OPTIONS))
        .hasMessageContaining("Campaign.ofSize");
  }

  private static InfluenceGraph graph(Scenario scenario) {
    return new InfluenceGraph(scenario.model());
  }

  private static double sum(Map<Double, Double> chances) {
    return chances.values().stream().mapToDouble(chance -> chance).sum();
  }
}
