package influence.core.diffusion.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.Tails;
import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.instances.Instances;
import influence.core.objective.ResidualInstances;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IndependentCascadeTest {
  private static final int RUNS = 300_000;

  static Stream<Arguments> graphs() {
    List<Arguments> cases = new ArrayList<>();
    for (int seed = 0; seed < 3; seed++) {
      SmallGraph graph = SmallGraph.random(6, 14, seed);
      cases.add(Arguments.of(graph, Probability.FROM_WEIGHTS));
      cases.add(
          Arguments.of(
              graph.reweighted(arc -> 1.0 / graph.into(arc.target()).size()),
              Probability.WEIGHTED_CASCADE));
      double p = new double[] {0.1, 0.55, 0.9}[seed];
      cases.add(Arguments.of(graph.reweighted(arc -> p), Probability.constant(p)));
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void cascadesSamplesAndInstancesMatchEnumeration(SmallGraph graph, Probability probability) {
    Exact exact = Exact.independentCascade(graph);
    Model model = TestModels.of(graph, IndependentCascade.Settings.of(probability));
    double[] sampled =
        sampledGains(
            model, new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, TestModels.job()), RUNS);
    double tolerance = TestModels.tolerance(graph.nodeCount(), RUNS);
    for (int node = 0; node < graph.nodeCount(); node++) {
      double truth = exact.spread(Exact.set(node));
      assertThat(sampled[node]).isCloseTo(truth, within(tolerance));
      assertThat(TestModels.forwardSpread(model, new int[] {node}, RUNS))
          .isCloseTo(truth, within(tolerance));
    }
    Job job = TestModels.job();
    Instances instances = model.instances(50_000, 0, job).hold();
    ResidualInstances coverage = new ResidualInstances(instances, model.worth(), job);
    assertThat(coverage.add(0) + coverage.add(3))
        .isCloseTo(exact.spread(Exact.set(0, 3)), within(TestModels.tolerance(6, 50_000)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void samplesThatAvoidASeedGiveGains(SmallGraph graph, Probability probability) {
    Exact exact = Exact.independentCascade(graph);
    Model model = TestModels.of(graph, IndependentCascade.Settings.of(probability));
    Sampler sampler = new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, TestModels.job(1));
    sampler.addSeed(0);
    double[] plain = sampledGains(model, sampler, RUNS);
    for (int node = 1; node < 6; node++) {
      double truth = exact.gain(Exact.set(node), Exact.set(0));
      assertThat(plain[node]).isCloseTo(truth, within(TestModels.tolerance(6, RUNS)));
    }
  }

  /** Covers each route of a hub: counted hits, many hits, skipping, and coins. */
  @ParameterizedTest
  @CsvSource({"2, 0.5", "1000, 0.001", "1000, 0.012", "1000, 0.1", "200, 0.7", "50, 1"})
  void everyLeafOfAFanGetsItsShare(int leaves, double p) {
    // Given a live arc into the hub, a leaf's is live with p / gamma.
    double gamma = 1 - Math.pow(1 - p, leaves);
    Tails hits = Tails.binomial(40_000, p / gamma);
    double least = 1 + gamma * hits.least(1e-9) / 40_000 - 1e-9;
    double most = 1 + gamma * hits.most(1e-9) / 40_000 + 1e-9;
    assertThat(least).as("what a lost leaf must fall below").isGreaterThan(1);
    for (boolean perArc : new boolean[] {false, true}) {
      Model model = TestModels.fan(leaves, p, perArc);
      double[] spreads =
          sampledGains(
              model,
              new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, TestModels.job()),
              40_000);
      for (int leaf = 1; leaf <= leaves; leaf++) {
        assertThat(spreads[leaf]).isBetween(least, most);
      }
      // A sum of independent coins: its variance is below its mean, and this is 6 deviations.
      assertThat(Arrays.stream(spreads).skip(1).sum() - leaves)
          .isCloseTo(leaves * p, within(6 * Math.sqrt(leaves * p / 40_000)));
    }
  }

  @Test
  void aHubWithAMillionArcsLosesNoneOfThem() {
    int leaves = 1_000_000;
    Model model = TestModels.fan(leaves, 1e-5, true);
    double[] spreads =
        sampledGains(
            model, new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, TestModels.job()), 20_000);
    assertThat(Arrays.stream(spreads, leaves - 99_999, leaves + 1).map(s -> s - 1).sum())
        .isCloseTo(1, within(6 * Math.sqrt(1.0 / 20_000)));
  }

  private static double[] sampledGains(Model model, Sampler sampler, int count) {
    Samples samples = new Samples(model.nodeCount(), TestModels.job());
    sampler.pass(count, Rng.key(5, -1), samples);
    samples.commit();
    return IntStream.range(0, model.nodeCount())
        .mapToDouble(node -> model.own(node) + sampler.mass() * samples.countOf(node) / count)
        .toArray();
  }
}
