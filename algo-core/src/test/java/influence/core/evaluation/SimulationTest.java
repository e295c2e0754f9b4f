package influence.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.Trials;
import influence.core.diffusion.Model;
import influence.core.outcomes.Seeding;
import influence.core.statistics.Estimate;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final SmallGraph GRAPH = SmallGraph.random(9, 14, 4);
  private static final Model MODEL = TestModels.cascade(GRAPH);
  private static final Exact EXACT = Exact.independentCascade(GRAPH);
  private static final int[] SEEDS = {0, 5, 0};
  private static final double TRUTH = EXACT.spread(Exact.set(SEEDS));

  @ParameterizedTest
  @ValueSource(longs = {1, 30, 500})
  void fixedRunsAreUnbiasedAndTheirBoundsHold(long runs) {
    Trials trials = new Trials(TRUTH);
    for (int seed = 0; seed < 1000; seed++) {
      Simulation.Result result =
          new Simulation(0.01, 0.1, runs).spread(Seeding.of(MODEL, SEEDS), seed, TestModels.job(1));
      assertThat(result.simulations()).isEqualTo(runs);
      trials.add(result.estimate());
    }
    trials.assertUnbiased();
    trials.assertMissesAtMost(0.1);
  }

  /** Most cascades stop at once, and one in fifty reaches everybody. */
  @Test
  void theStoppingRuleIsNotFooledByRareLargeCascades() {
    List<SmallGraph.Arc> arcs =
        IntStream.range(1, 12)
            .mapToObj(v -> new SmallGraph.Arc(v - 1, v, v == 1 ? 0.02 : 1, 1))
            .toList();
    Model model = TestModels.cascade(new SmallGraph(12, arcs));
    Trials trials = new Trials(1.22);
    int tooFar = 0;
    for (int seed = 0; seed < 500; seed++) {
      Estimate estimate =
          new Simulation(0.1, 0.05, 0)
              .spread(Seeding.of(model, 0), seed, TestModels.job(1))
              .estimate();
      assertThat(estimate.upperBound() / estimate.lowerBound()).isLessThanOrEqualTo(1.1 / 0.9);
      tooFar += Math.abs(estimate.spread() / 1.22 - 1) > 0.1 ? 1 : 0;
      trials.add(estimate);
    }
    trials.assertMissesAtMost(0.05);
    Trials.assertFailsAtMost(tooFar, 500, 0.05);
  }

  @Test
  void answersDoNotDependOnConcurrency() {
    assertThat(Simulation.DEFAULT.spread(Seeding.of(MODEL, SEEDS), 1, TestModels.job(1)))
        .isEqualTo(Simulation.DEFAULT.spread(Seeding.of(MODEL, SEEDS), 1, TestModels.job(6)));
  }

  @Test
  void noSeedsReachNothing() {
    assertThat(Simulation.DEFAULT.spread(Seeding.of(MODEL), 0, TestModels.job()).estimate())
        .isEqualTo(new Estimate(0, 0, 0));
  }

  @Test
  void reachChancesMatchEnumeration() {
    double[] chances =
        new Simulation(0.01, 0.01, 100_000)
            .reachChances(Seeding.of(MODEL, SEEDS), 0, TestModels.job());
    for (int node = 0; node < chances.length; node++) {
      assertThat(chances[node])
          .isCloseTo(
              EXACT.chance(Exact.set(SEEDS), node), within(TestModels.tolerance(1, 100_000)));
    }
  }

  @Test
  void aCascadeFollowsArcsInOrderFromItsSeeds() {
    int steps = 0;
    for (int seed = 0; seed < 200; seed++) {
      Map<Integer, Activation> seen = new HashMap<>();
      double time = 0;
      for (Activation step : Activation.sample(Seeding.of(MODEL, SEEDS), seed, TestModels.job())) {
        if (step.source() < 0) {
          assertThat(step).isEqualTo(new Activation(-1, step.seed(), 0, step.seed()));
          assertThat(SEEDS).contains(step.seed());
        } else {
          Activation cause = seen.get(step.source());
          assertThat(step.time()).isEqualTo(cause.time() + 1).isGreaterThanOrEqualTo(time);
          assertThat(step.seed()).isEqualTo(cause.seed());
          assertThat(GRAPH.into(step.target())).anyMatch(arc -> arc.source() == step.source());
          steps++;
        }
        time = step.time();
        assertThat(seen.put(step.target(), step)).isNull();
      }
    }
    assertThat(steps).isPositive();
  }
}
