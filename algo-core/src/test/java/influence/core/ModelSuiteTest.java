package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.Scenario.Kind;
import influence.core.evaluation.Certifier;
import influence.core.evaluation.OptimalityBounds;
import influence.core.evaluation.Simulation;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.oracle.Oracle;
import influence.core.oracle.OracleSettings;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.oracle.Sketch;
import influence.core.outcomes.Seeding;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import influence.core.statistics.Estimate;
import influence.fixtures.exact.Exact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model against every algorithm, oracle and judge, on exact references. */
class ModelSuiteTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final List<Scenario> SCENARIOS = Scenario.all();
  private static final int[] SEEDS = {1, 5};

  static Stream<Scenario> scenarios() {
    return SCENARIOS.stream();
  }

  /** Accurate enough to follow exact greedy within 5 %. */
  private static List<SelectionAlgorithm> greedyAlgorithms(Kind kind) {
    return switch (kind) {
      case IC, LT ->
          List.of(new Skim(20_000, 0, 0, 0), new Skim(20_000, 5000, 0, 0), new Pmc(5000));
      case CONTINUOUS_TIME, CONTACTS -> List.of(new Skim(20_000, 0, 0, 0));
      case TRACES -> List.of(new Skim(20_000, 0, 0, 0), Pmc.DEFAULT);
    };
  }

  static Stream<Arguments> greedyRuns() {
    return scenarios()
        .flatMap(s -> greedyAlgorithms(s.kind()).stream().map(a -> Arguments.of(s, a)));
  }

  static Stream<Arguments> runs() {
    Guarantee tight = new Guarantee(0.03, 1e-6);
    List<SelectionAlgorithm> sampling =
        List.of(
            new Skim(0, 0, 0.05, 1e-6),
            new Imm(tight, Sampling.SKIS),
            new Dssa(tight, Sampling.RIS, Dssa.StoppingRule.DYNAMIC),
            new Dssa(tight, Sampling.SKIS, Dssa.StoppingRule.STATIC));
    return Stream.concat(
        greedyRuns(), scenarios().flatMap(s -> sampling.stream().map(a -> Arguments.of(s, a))));
  }

  static Stream<Arguments> oracles() {
    List<Arguments> all = new ArrayList<>();
    for (Scenario scenario : SCENARIOS) {
      all.add(Arguments.of(scenario, new SampleOracle(Sampling.SKIS, new SampleOracle.Count(100))));
      all.add(Arguments.of(scenario, new SampleOracle(Sampling.RIS, new SampleOracle.Factor(10))));
      all.add(Arguments.of(scenario, new ReachabilityOracle(6, 0)));
      if (scenario.kind() == Kind.IC || scenario.kind() == Kind.LT) {
        all.add(Arguments.of(scenario, new ReachabilityOracle(6, 9)));
      }
    }
    return all.stream();
  }

  private static List<Seed> select(
      Scenario scenario, SelectionAlgorithm algorithm, Limits campaign) {
    return TestModels.drain(
        algorithm.select(new Objective(scenario.model(), campaign), 0, TestModels.job()));
  }

  private static BitSet only(int set) {
    return BitSet.valueOf(new long[] {set});
  }

  @ParameterizedTest
  @MethodSource("runs")
  void followsGreedyAmongCandidatesAndReportsTrueGains(
      Scenario scenario, SelectionAlgorithm algorithm) {
    Exact exact = scenario.exact();
    for (int[] existing : List.of(new int[0], new int[] {3})) {
      int allowed = existing.length == 0 ? 0xFF : 0xEE;
      List<Seed> seeds =
          select(scenario, algorithm, new Limits(3, only(allowed), existing, NONE, NONE));
      assertThat(seeds).hasSize(3);
      double slack = 0.03 * seeds.get(2).spread();
      int chosen = Exact.set(existing);
      for (Seed seed : seeds) {
        assertThat(allowed & ~chosen & 1 << seed.node()).isNotZero();
        double best =
            exact.optimum(chosen, set -> Integer.bitCount(set) == 1 && (set & ~allowed) == 0);
        assertThat(exact.gain(1 << seed.node(), chosen)).isGreaterThanOrEqualTo(best - slack);
        chosen |= 1 << seed.node();
        assertThat(seed.spread())
            .isCloseTo(
                exact.gain(chosen, Exact.set(existing)),
                within(scenario.kind() == Kind.TRACES ? 1e-9 : slack));
      }
    }
    assertThat(select(scenario, algorithm, new Limits(3, new BitSet(), new int[0], NONE, NONE)))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("greedyRuns")
  void budgetsAndTargetsEndTheRun(Scenario scenario, SelectionAlgorithm algorithm) {
    Exact exact = scenario.exact();
    for (double budget : new double[] {0.4, 2, 4}) {
      int set =
          Exact.set(
              TestModels.nodes(
                  select(
                      scenario,
                      algorithm,
                      new Limits(Limits.ALL, null, new int[0], NONE, budget))));
      assertThat(scenario.cost(set)).isLessThanOrEqualTo(budget);
      assertThat(exact.spread(set))
          .isGreaterThanOrEqualTo(
              Guarantee.GREEDY / 2 * exact.optimum(0, s -> scenario.cost(s) <= budget))
          .isGreaterThanOrEqualTo(
              0.95 * exact.optimum(0, s -> scenario.cost(s) <= budget && Integer.bitCount(s) <= 1));
    }
    double target = 0.8 * exact.spread(0xFF);
    List<Seed> seeds =
        select(scenario, algorithm, new Limits(Limits.ALL, null, new int[0], target, NONE));
    assertThat(seeds.stream().filter(seed -> seed.spread() >= target))
        .containsExactly(seeds.get(seeds.size() - 1));
    assertThat(select(scenario, algorithm, new Limits(Limits.ALL, only(6), new int[0], 1e9, NONE)))
        .hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void oraclesAndTheirStoredSketchesAreUnbiased(Scenario scenario, OracleSettings settings) {
    Trials trials = new Trials(scenario.exact().spread(Exact.set(SEEDS)));
    for (int seed = 0; seed < 1500; seed++) {
      Oracle oracle = settings.build(scenario.model(), seed, 0, TestModels.job(1));
      trials.add(oracle.query(SEEDS, 0.1));
      assertThat(
              Sketch.spread(
                  Arrays.stream(SEEDS)
                      .mapToObj(v -> Sketch.decode(oracle.sketch(v).encode()))
                      .toList()))
          .isEqualTo(oracle.spread(SEEDS));
    }
    trials.assertUnbiased();
    if (!(settings instanceof ReachabilityOracle oracle && oracle.instances() > 0)) {
      trials.assertMissesAtMost(0.1);
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void simulationsMatchTheReference(Scenario scenario) {
    Simulation simulation = new Simulation(0.01, 1e-6, 0);
    for (int node = 0; node < 8; node++) {
      int[] seeds = {node, 1};
      double truth = scenario.exact().spread(Exact.set(seeds));
      Estimate estimate =
          simulation.spread(Seeding.of(scenario.model(), seeds), node, TestModels.job()).estimate();
      assertThat(truth).isBetween(estimate.lowerBound() - 1e-6, estimate.upperBound() + 1e-6);
      assertThat(estimate.spread())
          .isCloseTo(truth, withinPercentage(scenario.kind() == Kind.TRACES ? 1e-7 : 1));
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void certificatesBoundTheOptimumUnderEveryLimit(Scenario scenario) {
    Exact exact = scenario.exact();
    for (double budget : new double[] {NONE, 3}) {
      Limits limits = new Limits(Limits.ALL, only(0xEF), new int[] {3}, NONE, budget);
      OptimalityBounds certificate =
          new Certifier(0.05, 1e-6)
              .certify(new Objective(scenario.model(), limits), SEEDS, 0, TestModels.job());
      double optimum =
          exact.optimum(
              8,
              set ->
                  (set & 0x18) == 0
                      && (budget == NONE
                          ? Integer.bitCount(set) == 2
                          : scenario.cost(set) <= budget));
      double truth = exact.gain(Exact.set(SEEDS), 8);
      assertThat(certificate.lowerBound()).isBetween(truth - 0.06 * optimum, truth + 1e-9);
      assertThat(certificate.optimumUpperBound()).isBetween(optimum - 1e-9, 1.5 * optimum);
    }
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void refusedCombinationsGiveTheirReason(Scenario scenario) {
    Runnable run = () -> select(scenario, new Pmc(3), Limits.of(1));
    switch (scenario.kind()) {
      case CONTINUOUS_TIME, CONTACTS ->
          assertThatThrownBy(run::run).hasMessageContaining("not transitive");
      case TRACES ->
          assertThatThrownBy(run::run).hasMessageContaining("the traces are the instances");
      case IC, LT -> assertThat(select(scenario, new Pmc(3), Limits.of(1))).hasSize(1);
    }
  }
}
