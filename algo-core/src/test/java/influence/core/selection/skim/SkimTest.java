package influence.core.selection.skim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.runtime.MemoryRefusedException;
import influence.core.selection.PlainGreedy;
import influence.core.selection.Seed;
import influence.core.selection.Selection;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkimTest {
  private static final Model NETWORK =
      TestModels.powerLaw(3000, 20_000, Probability.WEIGHTED_CASCADE);
  private static final Model GIANT =
      TestModels.powerLaw(20_000, 200_000, Probability.constant(0.12));

  static Stream<Skim> forms() {
    return Stream.of(Skim.DEFAULT, new Skim(64, 64, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5})
  void followsExactGreedyAndReportsTrueSpreads(long seed) {
    SmallGraph graph = SmallGraph.random(9, 13, seed);
    Exact exact = Exact.independentCascade(graph);
    int chosen = 0;
    for (Seed row :
        TestModels.select(new Skim(40_000, 0, 0, 0), TestModels.cascade(graph), 4, seed)) {
      // Two estimates, each within 5 deviations of 0.5 %.
      assertThat(exact.gain(1 << row.node(), chosen))
          .isGreaterThanOrEqualTo(0.95 * exact.optimum(chosen, 1) - 1e-3);
      chosen |= 1 << row.node();
      assertThat(row.spread()).isCloseTo(exact.spread(chosen), withinPercentage(3));
    }
    assertThat(Integer.bitCount(chosen)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 1})
  void isPlainGreedyWhileNoSketchFills(double p) {
    Model model = TestModels.powerLaw(80, 240, Probability.constant(p));
    int[] order = TestModels.nodes(TestModels.select(new Skim(100_000, 12, 0, 0), model, 80, 7));
    assertThat(order).hasSize(80);
    assertThat(Arrays.stream(new PlainGreedy(model, 12, 7).shortfalls(order)).max().orElseThrow())
        .isLessThan(1e-9);
  }

  @Test
  void staysNearPlainGreedyWhenSketchesFill() {
    Model model = TestModels.powerLaw(400, 2400, Probability.WEIGHTED_CASCADE);
    List<Seed> seeds = TestModels.select(new Skim(256, 64, 0, 0), model, 15, 2);
    double[] shortfalls = new PlainGreedy(model, 64, 2).shortfalls(TestModels.nodes(seeds));
    assertThat(Arrays.stream(shortfalls).sum()).isLessThan(seeds.get(14).spread() / Math.sqrt(256));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void prefersAStarToALongPath(Skim skim) {
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.constant(0.1)), TestModels.job());
    IntStream.range(1, 1000).forEach(node -> builder.add(node - 1, node));
    IntStream.rangeClosed(1, 50).forEach(leaf -> builder.add(1000, 1000 + leaf));
    Seed first = TestModels.select(skim, builder.build(1051, null, null), 1, 0).get(0);
    assertThat(first.node()).isEqualTo(1000);
    assertThat(first.spread()).isCloseTo(6, withinPercentage(2));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheSameRowsAtAnyConcurrency(Skim skim) {
    for (Model model : List.of(NETWORK, GIANT)) {
      List<Seed> alone =
          TestModels.drain(skim.select(new Objective(model, Limits.of(150)), 3, TestModels.job(1)));
      assertThat(
              TestModels.drain(
                  skim.select(new Objective(model, Limits.of(150)), 3, TestModels.job(5))))
          .isEqualTo(alone);
      assertThat(alone.get(149).spread())
          .isCloseTo(
              TestModels.forwardSpread(model, TestModels.nodes(alone), 600), withinPercentage(2));
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void ordersEveryNodeAndShorterAnswersArePrefixes(Skim skim) {
    List<Seed> all = TestModels.select(skim, NETWORK, Limits.ALL, 1);
    assertThat(TestModels.nodes(all)).hasSize(3000).doesNotHaveDuplicates();
    assertThat(all).allMatch(seed -> seed.gain() >= 0);
    assertThat(all.stream().mapToDouble(Seed::gain).sum()).isCloseTo(3000, within(1e-6));
    assertThat(all.get(2999).spread()).isCloseTo(3000, within(1e-6));
    assertThat(TestModels.nodes(all))
        .startsWith(TestModels.nodes(TestModels.select(skim, NETWORK, 70, 1)));
  }

  @Test
  void skippedGainsAreNotMeasuredAndChangeNoSeed() {
    Model model = TestModels.powerLaw(3000, 15_000, Probability.WEIGHTED_CASCADE);
    Selection unmeasured =
        Skim.DEFAULT.select(new Objective(model, Limits.of(20)), 0, TestModels.job());
    unmeasured.skipGains();
    List<Seed> seeds = TestModels.drain(unmeasured);
    assertThat(seeds).allMatch(seed -> Double.isNaN(seed.spread()));
    assertThat(TestModels.nodes(seeds))
        .isEqualTo(TestModels.nodes(TestModels.select(Skim.DEFAULT, model, 20, 0)));
  }

  @Test
  void streamsLazily() {
    Selection seeds =
        Skim.DEFAULT.select(new Objective(NETWORK, Limits.of(Limits.ALL)), 0, TestModels.job());
    assertThat(seeds.next()).isNotNull();
    long early = seeds.samples();
    assertThat(TestModels.drain(seeds)).hasSize(2999);
    assertThat(early).isLessThan(seeds.samples() / 5);
  }

  @Test
  void measuredSpreadIsUnbiasedEvenWithTinySketches() {
    double ratios = 0;
    int runs = 30;
    for (int seed = 0; seed < runs; seed++) {
      List<Seed> seeds = TestModels.select(new Skim(3, 2, 0, 0), NETWORK, 20, seed);
      ratios +=
          seeds.get(19).spread() / TestModels.forwardSpread(NETWORK, TestModels.nodes(seeds), 3000);
    }
    // Each ratio deviates by under 1 %; this is 5 deviations of their mean.
    assertThat(ratios / runs).isCloseTo(1, within(0.05 / Math.sqrt(runs)));
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger checks = new AtomicInteger();
    Job job =
        new Job(
            2,
            new MemoryBudget(Long.MAX_VALUE),
            () -> {
              if (checks.incrementAndGet() > 50) {
                throw new IllegalStateException("terminated");
              }
            });
    Selection seeds =
        new Skim(Integer.MAX_VALUE, 0, 0, 0).select(new Objective(NETWORK, Limits.of(5)), 0, job);
    assertThatThrownBy(seeds::next).hasMessage("terminated");
  }

  @Test
  void refusesWhatCannotFit() {
    for (Skim skim : List.of(new Skim(1 << 30, 0, 0, 0), new Skim(64, 1 << 30, 0, 0))) {
      Job job = new Job(2, new MemoryBudget(64 << 20), () -> {});
      assertThatThrownBy(() -> skim.select(new Objective(NETWORK, Limits.of(5)), 0, job).next())
          .isInstanceOf(MemoryRefusedException.class);
      assertThat(job.peakBytes()).isLessThan(16 << 20);
    }
  }
}
