package influence.core.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.core.TestModels;
import influence.core.Trials;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.oracle.SampleOracle;
import influence.core.runtime.Job;
import influence.core.sampling.Sampling;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Guarantees and bounds, over many seeded runs on graphs with known optima. */
class GuaranteeTest {
  /** So small that one or two failures are all that chance explains. */
  private static final double DELTA = 1e-4;

  private static final Guarantee LOOSE = new Guarantee(0.5, DELTA);
  private static final int RUNS = 12;
  private static final int PAIRS = 4000;

  /**
   * Only the hub, with a spread of 17, is good enough: the pairs before it reach 2. It is in one of
   * 250 samples or fewer, so a rule that stops in its first rounds has hardly seen it.
   */
  private static final Model HAYSTACK =
      TestModels.stars(
          2 * PAIRS + 17,
          1,
          IntStream.rangeClosed(0, PAIRS).map(i -> i < PAIRS ? 1 : 16).toArray());

  static Stream<SelectionAlgorithm> algorithms() {
    List<SelectionAlgorithm> all = new ArrayList<>(List.of(new Skim(4, 0, LOOSE.epsilon(), DELTA)));
    for (Sampling sampling : Sampling.values()) {
      all.add(new Imm(LOOSE, sampling));
      for (Dssa.StoppingRule rule : Dssa.StoppingRule.values()) {
        all.add(new Dssa(LOOSE, sampling, rule));
      }
    }
    return all.stream();
  }

  private static int failures(IntFunction<Selection> run) {
    assertThat(2.0).isLessThan((Guarantee.GREEDY - LOOSE.epsilon()) * 17);
    return (int)
        IntStream.range(0, RUNS)
            .filter(seed -> TestModels.drain(run.apply(seed)).get(0).node() != 2 * PAIRS)
            .count();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void holdsAtLeastAsOftenAsPromised(SelectionAlgorithm algorithm) {
    Objective objective = new Objective(HAYSTACK, Limits.of(1));
    Trials.assertFailsAtMost(
        failures(seed -> algorithm.select(objective, seed, TestModels.job(1))), RUNS, DELTA);
  }

  /** Shows that the test above can fail: these are the samples of D-SSA's first two rounds. */
  @ParameterizedTest
  @EnumSource(Sampling.class)
  void stoppingEarlyBreaksThePromise(Sampling sampling) {
    SampleOracle few = new SampleOracle(sampling, new SampleOracle.Count(240));
    Job job = TestModels.job(1);
    assertThat(failures(seed -> few.build(HAYSTACK, seed, 0, job).seeds(Limits.of(1), job)))
        .isGreaterThan(Trials.allowed(RUNS, DELTA));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void answersDoNotDependOnConcurrency(SelectionAlgorithm algorithm) {
    Model model = TestModels.powerLaw(2000, 12_000, Probability.WEIGHTED_CASCADE);
    Selection alone = algorithm.select(new Objective(model, Limits.of(20)), 1, TestModels.job(1));
    Selection shared = algorithm.select(new Objective(model, Limits.of(20)), 1, TestModels.job(5));
    assertThat(TestModels.drain(shared)).hasSize(20).isEqualTo(TestModels.drain(alone));
    assertThat(shared.samples()).isEqualTo(alone.samples());
    assertThat(shared.errorBound()).isEqualTo(alone.errorBound());
  }

  /** Sketches of size 2 choose badly, so there is a real shortfall to bound. */
  @Test
  void theErrorBoundCoversTheTrueShortfall() {
    int failures = 0;
    int imperfect = 0;
    for (int graphSeed = 0; graphSeed < 10; graphSeed++) {
      SmallGraph graph = SmallGraph.random(10, 12, graphSeed);
      Exact exact = Exact.independentCascade(graph);
      Model model = TestModels.cascade(graph);
      for (int seed = 0; seed < 20; seed++) {
        Selection seeds =
            new Skim(2, 0, 0, DELTA)
                .select(new Objective(model, Limits.of(4)), seed, TestModels.job(1));
        FinishedSelection rows = FinishedSelection.of(seeds, TestModels.job());
        double shortfall = 0;
        int chosen = 0;
        for (int node : rows.nodes()) {
          shortfall += exact.optimum(chosen, 1) - exact.gain(1 << node, chosen);
          chosen |= 1 << node;
        }
        imperfect += shortfall / rows.spread() > 0.01 ? 1 : 0;
        failures += shortfall / rows.spread() > seeds.errorBound().orElseThrow() + 1e-9 ? 1 : 0;
      }
    }
    assertThat(imperfect).isGreaterThan(Trials.allowed(200, DELTA));
    Trials.assertFailsAtMost(failures, 200, DELTA);
  }

  @Test
  void withInstancesTheErrorBoundSpeaksOfThem() {
    Model model = TestModels.powerLaw(300, 900, Probability.WEIGHTED_CASCADE);
    int failures = 0;
    int imperfect = 0;
    for (int seed = 0; seed < 40; seed++) {
      Selection seeds =
          new Skim(2, 5, 0, DELTA)
              .select(new Objective(model, Limits.of(6)), seed, TestModels.job(1));
      FinishedSelection rows = FinishedSelection.of(seeds, TestModels.job());
      double shortfall =
          Arrays.stream(new PlainGreedy(model, 5, seed).shortfalls(rows.nodes())).sum()
              / rows.spread();
      imperfect += shortfall > 0.05 ? 1 : 0;
      failures += shortfall > seeds.errorBound().orElseThrow() + 1e-9 ? 1 : 0;
    }
    assertThat(imperfect).isGreaterThan(Trials.allowed(40, DELTA));
    Trials.assertFailsAtMost(failures, 40, DELTA);
  }

  @Test
  void aClearWinnerHasNoErrorAndEpsilonBoundsTheRest() {
    Model model = TestModels.powerLaw(2000, 12_000, Probability.WEIGHTED_CASCADE);
    Selection tight =
        new Skim(0, 0, 0.05, 0).select(new Objective(model, Limits.of(30)), 0, TestModels.job());
    assertThat(tight.errorBound().orElseThrow()).isPositive().isLessThanOrEqualTo(0.05);
    List<SmallGraph.Arc> star =
        IntStream.range(1, 9).mapToObj(v -> new SmallGraph.Arc(0, v, 0.5, 1)).toList();
    Selection clear =
        Skim.DEFAULT.select(
            new Objective(TestModels.cascade(new SmallGraph(9, star)), Limits.of(1)),
            0,
            TestModels.job());
    assertThat(TestModels.drain(clear)).hasSize(1);
    assertThat(clear.errorBound()).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 0.64, Double.NaN})
  void anEpsilonOutOfRangeIsRefused(double epsilon) {
    assertThatThrownBy(() -> new Guarantee(epsilon, 0))
        .hasMessageContainingAll("epsilon", "1 - 1/e");
  }
}
