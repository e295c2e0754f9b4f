package influence.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.traces.Traces;
import influence.core.outcomes.Seeding;
import influence.core.statistics.Estimate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A star's hub reaches a binomial number of leaves, so the right width of its bounds is known. */
class SimulationBoundsTest {
  private static final int LEAVES = 4;
  private static final double DELTA = 0.01;
  private static final double EXPONENT = Math.log(2 / DELTA);

  /** The hub's spread has a mean of 3 and a variance of 1. */
  private static final Model FAIR = TestModels.stars(LEAVES + 1, 0.5, LEAVES);

  private static Simulation.Result simulate(Model model, double epsilon, long runs, long seed) {
    return new Simulation(epsilon, DELTA, runs)
        .spread(Seeding.of(model, 0), seed, TestModels.job(1));
  }

  /** Bernstein's leading term. The range's term and the unused first round add about 1 %. */
  @Test
  void theWidthFollowsTheVariance() {
    Estimate estimate = simulate(FAIR, 0.01, 50_000, 0).estimate();
    assertThat((estimate.upperBound() - estimate.lowerBound()) / 2)
        .isCloseTo(Math.sqrt(2 * EXPONENT / 50_000), withinPercentage(5));
  }

  /**
   * Cascades that were used twice would leave the mean unbiased, but raise its variance. A squared
   * error's own variance is below twice its squared mean, and this allows 4.5 standard errors.
   */
  @Test
  void cascadesAreIndependent() {
    int trials = 3000;
    double squares = 0;
    for (int seed = 0; seed < trials; seed++) {
      squares += Math.pow(simulate(FAIR, 0.01, 20, seed).estimate().spread() - 3, 2);
    }
    assertThat(20 * squares / trials).isCloseTo(1, within(4.5 * Math.sqrt(2.0 / trials)));
  }

  /** It may take twice the runs that Bernstein's inequality needs when the variance is known. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.02", "0.5, 0.1", "0.02, 0.02", "0.98, 0.01", "1, 0.005", "1e-9, 0.005"})
  void itStopsOnceEverySpreadWithinTheBoundsIsNear(double p, double epsilon) {
    Model model = TestModels.stars(LEAVES + 1, p, LEAVES);
    double error = epsilon * (1 + LEAVES * p) / (1 + epsilon);
    double needed = EXPONENT * (2 * LEAVES * p * (1 - p) / (error * error) + LEAVES / error);
    for (int seed = 0; seed < 10; seed++) {
      Simulation.Result result = simulate(model, epsilon, 0, seed);
      Estimate estimate = result.estimate();
      assertThat(estimate.spread())
          .isBetween((1 - epsilon) * estimate.upperBound(), (1 + epsilon) * estimate.lowerBound());
      assertThat((double) result.simulations()).isLessThan(2 * needed);
    }
  }

  /** All leaves at once with this chance would have gone unseen in more than delta / 2 of calls. */
  @Test
  void cascadesThatNeverSpreadLeaveRoomForOneThatDoes() {
    Estimate estimate = simulate(TestModels.stars(5, 1e-12, LEAVES), 0.01, 1000, 0).estimate();
    double unseen = 1 - Math.pow(DELTA / 2, 1.0 / 1000);
    assertThat(estimate.lowerBound()).isOne();
    assertThat(estimate.upperBound() - 1).isBetween(LEAVES * unseen, 1.2 * LEAVES * unseen);
  }

  @Test
  void aSpreadNearZeroEndsWithinEpsilonOfAMeanNode() {
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.constant(1e-15)), TestModels.job());
    builder.add(0, 1);
    Simulation.Result result = simulate(builder.build(2, new double[] {0, 6}, null), 0.01, 0, 0);
    assertThat(result.simulations()).isGreaterThan(1_000_000);
    assertThat(result.estimate().upperBound()).isPositive().isLessThanOrEqualTo(0.01 * 3);
  }

  @Test
  void observedCascadesAreEachRunOnce() {
    Traces.Settings traces = new Traces.Settings();
    ModelBuilder builder = new ModelBuilder(traces, TestModels.job());
    traces.add(builder, 0, 1, new int[] {0, 1, 3});
    traces.add(builder, 1, 2, new int[] {1, 2});
    Model model = builder.build(3, null, null);
    double mean = (2 + 3 + 1 + 2) / 4.0;
    Simulation.Result exact = simulate(model, 0.01, 0, 0);
    assertThat(exact.estimate()).isEqualTo(new Estimate(mean, mean, mean));
    assertThat(exact.simulations()).isEqualTo(4);
    assertThat(exact.variation().standardDeviation()).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(IntStream.of(0, 25, 26, 75, 76, 100).mapToObj(exact.variation().percentiles()::get))
        .containsExactly(1.0, 1.0, 2.0, 2.0, 3.0, 3.0);
    assertThat(simulate(model, 0.01, 50, 0).simulations()).isEqualTo(50);
  }

  @Test
  void anEpsilonOutOfReachIsRefused() {
    assertThatThrownBy(() -> simulate(FAIR, 1e-7, 0, 0)).hasMessageContaining("too many to run");
  }
}
