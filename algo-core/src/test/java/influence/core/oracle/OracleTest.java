package influence.core.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.TestModels;
import influence.core.Trials;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.instances.Instances;
import influence.core.objective.Limits;
import influence.core.objective.ResidualInstances;
import influence.core.runtime.Job;
import influence.core.sampling.Sampling;
import influence.core.selection.Seed;
import influence.core.statistics.Estimate;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class OracleTest {
  private static final SmallGraph GRAPH = SmallGraph.random(8, 14, 2);
  private static final Model MODEL = TestModels.cascade(GRAPH);
  private static final Exact EXACT = Exact.independentCascade(GRAPH);
  private static final Model NETWORK =
      TestModels.powerLaw(2000, 12_000, Probability.WEIGHTED_CASCADE);
  private static final List<int[]> SETS =
      List.of(new int[] {1}, new int[] {0, 4}, new int[] {2, 3, 5, 7});

  static Stream<OracleSettings> kinds() {
    return Stream.of(
        new SampleOracle(Sampling.SKIS, new SampleOracle.Factor(10)),
        new SampleOracle(Sampling.RIS, new SampleOracle.Count(70)),
        new ReachabilityOracle(8, 0),
        new ReachabilityOracle(8, 10));
  }

  private static Oracle build(OracleSettings settings, Model model, long seed) {
    return settings.build(model, seed, 0, TestModels.job(1));
  }

  /** The truth of the instances that an oracle with this seed speaks of. */
  private static double instanceSpread(int count, long seed, int[] set) {
    Job job = TestModels.job(1);
    Instances instances = MODEL.instances(count, seed, job).hold();
    ResidualInstances coverage = new ResidualInstances(instances, MODEL.worth(), job);
    return Arrays.stream(set).mapToDouble(coverage::add).sum();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void estimatesAreUnbiasedAndBoundsHold(OracleSettings settings) {
    for (int[] set : SETS) {
      Trials ofModel = new Trials(EXACT.spread(Exact.set(set)));
      int misses = 0;
      int runs = 2500;
      for (int seed = 0; seed < runs; seed++) {
        Estimate estimate = build(settings, MODEL, seed).query(set, 0.1);
        ofModel.add(estimate);
        double truth =
            settings instanceof ReachabilityOracle oracle && oracle.instances() > 0
                ? instanceSpread(oracle.instances(), seed, set)
                : EXACT.spread(Exact.set(set));
        misses +=
            truth < estimate.lowerBound() - 1e-9 || truth > estimate.upperBound() + 1e-9 ? 1 : 0;
      }
      ofModel.assertUnbiased();
      Trials.assertFailsAtMost(misses, runs, 0.1);
    }
  }

  @Test
  void sketchesThatNeverFillAreExactOnTheirInstances() {
    Oracle oracle = build(new ReachabilityOracle(Integer.MAX_VALUE, 20), MODEL, 3);
    for (int[] set : SETS) {
      Estimate estimate = oracle.query(set, 0.05);
      assertThat(estimate.spread()).isCloseTo(instanceSpread(20, 3, set), within(1e-9));
      assertThat(estimate.upperBound()).isEqualTo(estimate.lowerBound());
    }
  }

  @Test
  void prunedSketchesAreTheStartOfUnprunedOnes() {
    Model model = TestModels.powerLaw(300, 2000, Probability.constant(0.2));
    Oracle whole = build(new ReachabilityOracle(Integer.MAX_VALUE, 6), model, 1);
    Oracle pruned = build(new ReachabilityOracle(7, 6), model, 1);
    for (int node = 0; node < 300; node++) {
      int[] all = whole.sketch(node).ids();
      assertThat(pruned.sketch(node).ids()).isEqualTo(Arrays.copyOf(all, Math.min(all.length, 6)));
      assertThat(pruned.sketch(node).horizon).isEqualTo(all.length > 6 ? all[6] : whole.samples());
    }
  }

  @Test
  void everyLeafOfAFanGetsOnePointOne() {
    Oracle oracle =
        build(
            new SampleOracle(Sampling.SKIS, new SampleOracle.Count(50_000)),
            TestModels.fan(1000, 0.1, true),
            0);
    for (int leaf = 1; leaf <= 1000; leaf++) {
      assertThat(oracle.spread(new int[] {leaf}))
          .isCloseTo(1.1, within(TestModels.tolerance(1, 50_000)));
    }
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void sizesFollowTheirKeys(Sampling sampling) {
    Oracle oracle = build(new SampleOracle(sampling, new SampleOracle.Factor(20)), NETWORK, 0);
    assertThat(IntStream.range(0, 2000).mapToDouble(node -> oracle.sketch(node).ids().length).sum())
        .isCloseTo(20 * 2000 * Math.log(2000), withinPercentage(25));
    int tooFar = 0;
    for (int seed = 0; seed < 300; seed++) {
      SampleOracle accurate = new SampleOracle(sampling, new SampleOracle.Accuracy(0.1, 0.05, 1));
      double spread = build(accurate, MODEL, seed).spread(new int[] {seed % 8});
      tooFar += Math.abs(spread / EXACT.spread(1 << seed % 8) - 1) > 0.1 ? 1 : 0;
    }
    Trials.assertFailsAtMost(tooFar, 300, 0.05);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void storedSketchesGiveTheOraclesOwnAnswersAtAnyConcurrency(OracleSettings settings) {
    Oracle oracle = build(settings, NETWORK, 5);
    Oracle twin = settings.build(NETWORK, 5, 0, TestModels.job(5));
    Function<int[], List<Sketch>> stored =
        nodes ->
            Arrays.stream(nodes).mapToObj(v -> Sketch.decode(twin.sketch(v).encode())).toList();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      int[] a = random.ints(i % 4, 0, 40).toArray();
      int[] b = random.ints(i % 30, 0, i % 2 == 0 ? 40 : 2000).toArray();
      int[] both = IntStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
      assertThat(Sketch.spread(stored.apply(a))).isEqualTo(oracle.spread(a));
      assertThat(Sketch.gain(stored.apply(a), stored.apply(b)))
          .isEqualTo(oracle.gain(a, b))
          .isCloseTo(Math.max(0, oracle.spread(both) - oracle.spread(b)), within(1e-9));
      assertThat(Sketch.similarity(stored.apply(a), stored.apply(b)))
          .isEqualTo(oracle.similarity(a, b))
          .isBetween(0.0, 1.0);
      assertThat(twin.sketch(i).encode()).isEqualTo(oracle.sketch(i).encode());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void graphsWithoutNodesOrArcsWork(OracleSettings settings) {
    assertThat(
            build(settings, TestModels.cascade(new SmallGraph(0, List.of())), 0).spread(new int[0]))
        .isZero();
    Oracle oracle = build(settings, TestModels.cascade(new SmallGraph(2, List.of())), 0);
    assertThat(oracle.query(new int[] {1}, 0.05).spread()).isEqualTo(1);
    assertThat(Sketch.spread(List.of(Sketch.decode(oracle.sketch(0).encode())))).isEqualTo(1);
    assertThat(oracle.similarity(new int[] {0}, new int[] {1})).isZero();
    assertThat(oracle.similarity(new int[] {0}, new int[] {0})).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void greedyOnAnOracleReportsThatOraclesSpreads(OracleSettings settings) {
    Oracle oracle = build(settings, NETWORK, 2);
    List<Seed> seeds = TestModels.drain(oracle.seeds(Limits.of(6), TestModels.job()));
    assertThat(seeds).hasSize(6);
    for (int size = 0; size < 6; size++) {
      int[] before = Arrays.copyOf(TestModels.nodes(seeds), size);
      assertThat(seeds.get(size).spread())
          .isCloseTo(oracle.spread(Arrays.copyOf(TestModels.nodes(seeds), size + 1)), within(1e-6));
      if (size == 0 || oracle.type() != Oracle.Type.REACHABILITY) {
        double best =
            IntStream.range(0, 2000)
                .mapToDouble(v -> oracle.gain(new int[] {v}, before))
                .max()
                .orElseThrow();
        assertThat(seeds.get(size).gain()).isCloseTo(best, within(1e-6));
      }
    }
  }

  @Test
  void sketchesOfDifferentBuildsDoNotMix() {
    SampleOracle settings = new SampleOracle(Sampling.SKIS, new SampleOracle.Count(100));
    Sketch first = build(settings, MODEL, 0).sketch(0);
    for (Oracle other :
        List.of(build(settings, MODEL, 1), settings.build(MODEL, 0, 9, TestModels.job()))) {
      assertThatThrownBy(() -> Sketch.spread(List.of(first, other.sketch(0))))
          .hasMessageContaining("different builds");
      assertThatThrownBy(() -> Sketch.gain(List.of(first), List.of(other.sketch(1))))
          .hasMessageContaining("different builds");
    }
  }
}
