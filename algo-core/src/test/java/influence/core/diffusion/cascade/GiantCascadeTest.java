package influence.core.diffusion.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.diffusion.search.Targets;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Bits;
import influence.core.runtime.Rng;
import influence.core.selection.Seed;
import influence.core.selection.skim.Skim;
import influence.fixtures.graph.Generators;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shortcuts for giant cascades, against plain forward cascades on a network that has them. */
class GiantCascadeTest {
  private static final int NODES = 2000;
  private static final int ARCS = 30_000;
  private static final int SAMPLES = 8192;
  private static final int RUNS = 4000;

  static Stream<Model> models() {
    ModelBuilder uneven =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.FROM_WEIGHTS), TestModels.job());
    Generators.powerLaw(
        NODES,
        ARCS,
        1,
        (source, target) -> uneven.add(source, target, 0.02 + (source + 3 * target) % 5 * 0.04, 1));
    return Stream.of(
        TestModels.powerLaw(NODES, ARCS, Probability.constant(0.1)),
        TestModels.powerLaw(NODES, ARCS, Probability.constant(0.3)),
        uneven.build(NODES, null, null));
  }

  /** Nodes that set the giant cascade off now and then. */
  private static int[] middling(Model model) {
    double giant = TestModels.forwardSpread(model, IntStream.range(0, 100).toArray(), 20);
    assertThat(giant).isGreaterThan(NODES / 4.0);
    int[] nodes =
        IntStream.range(0, NODES)
            .filter(
                node -> {
                  double spread = TestModels.forwardSpread(model, new int[] {node}, 16);
                  return spread > 0.15 * giant && spread < 0.5 * giant;
                })
            .limit(3)
            .toArray();
    assertThat(nodes).hasSize(3);
    return nodes;
  }

  /** The gains of two nodes over a seed, from samples that stop at it. */
  private static void assertGains(Model model, ReverseSampler sampler, int[] nodes) {
    long[] stop = new long[Bits.words(NODES)];
    Bits.set(stop, nodes[0]);
    Rng rng = new Rng(7);
    SampleBuffer buffer = new SampleBuffer(TestModels.job());
    int[] roots = new int[ReverseSampler.BATCH];
    for (int drawn = 0; drawn < SAMPLES; drawn += roots.length) {
      Arrays.setAll(roots, i -> model.roots().at(rng.nextDouble()));
      sampler.draw(roots, roots.length, stop, rng, buffer);
    }
    double alone = TestModels.forwardSpread(model, new int[] {nodes[0]}, RUNS);
    for (int from = 1; from < nodes.length; from++) {
      int[] added = Arrays.copyOfRange(nodes, from, nodes.length);
      long[] marks = new long[stop.length];
      Arrays.stream(added).forEach(node -> Bits.set(marks, node));
      double gain =
          Arrays.stream(added).mapToDouble(model::own).sum()
              + model.roots().mass() * buffer.countMeeting(marks) / SAMPLES;
      int[] all = IntStream.concat(IntStream.of(nodes[0]), Arrays.stream(added)).toArray();
      // Three means whose draws vary by at most half the nodes, and four of their standard errors.
      double tolerance = 4 * (NODES / 2.0) * Math.sqrt(1.0 / SAMPLES + 2.0 / RUNS);
      assertThat(gain)
          .isCloseTo(TestModels.forwardSpread(model, all, RUNS) - alone, within(tolerance))
          .isGreaterThan(0.5 * tolerance);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void sweptSamplesGiveTheGains(Model model) {
    assertGains(model, model.diffusion().newReverseSampler(TestModels.job()), middling(model));
  }

  @ParameterizedTest
  @MethodSource("models")
  void searchesFromBothEndsGiveTheGains(Model model) {
    int[] nodes = middling(model);
    ReverseSampler sampler = model.diffusion().newMeetingSampler(TestModels.job());
    for (int[] candidates : Arrays.asList(null, Arrays.copyOfRange(nodes, 1, nodes.length))) {
      sampler.aim(new Targets(new int[] {nodes[0]}, candidates, /* firstOnly= */ false));
      assertGains(model, sampler, nodes);
    }
  }

  @Test
  void sweepsOfCertainArcsFindExactlyTheAncestors() {
    Model model = TestModels.powerLaw(NODES, 2 * NODES, Probability.constant(1));
    SampleBuffer buffer = new SampleBuffer(TestModels.job());
    int[] roots =
        IntStream.range(0, NODES)
            .filter(node -> model.diffusion().gamma(node) > 0)
            .limit(ReverseSampler.BATCH)
            .toArray();

    model
        .diffusion()
        .newReverseSampler(TestModels.job())
        .draw(roots, roots.length, new long[Bits.words(NODES)], new Rng(1), buffer);

    Cascade cascade = model.newCascade(TestModels.job());
    int pairs = 0;
    for (int node = 0; node < NODES; node++) {
      cascade.restart(0);
      cascade.activate(new int[] {node});
      long[] marks = new long[Bits.words(NODES)];
      Bits.set(marks, node);
      int reached = (int) Arrays.stream(roots).filter(cascade::isActive).count();
      assertThat(buffer.countMeeting(marks)).isEqualTo(reached);
      pairs += reached;
    }
    assertThat(buffer.entries().size()).isEqualTo(pairs).isGreaterThan(10 * NODES);
  }

  @Test
  void aBudgetBuysTheCascadeAndReportsItTruly() {
    int nodeCount = 6000;
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.constant(0.15)), TestModels.job());
    double[] costs = DoubleStream.generate(() -> 1).limit(nodeCount).toArray();
    Generators.powerLaw(
        nodeCount,
        60_000,
        1,
        (source, target) -> {
          builder.add(source, target);
          costs[source]++;
        });
    Model model = builder.build(nodeCount, null, costs);
    int hub =
        IntStream.range(0, nodeCount)
            .boxed()
            .max(Comparator.comparing(node -> costs[node]))
            .orElseThrow();
    Limits limits = new Limits(Limits.ALL, null, new int[0], Double.POSITIVE_INFINITY, 100);

    List<Seed> seeds =
        TestModels.drain(Skim.DEFAULT.select(new Objective(model, limits), 0, TestModels.job()));

    double truth = TestModels.forwardSpread(model, TestModels.nodes(seeds), 2000);
    assertThat(seeds.stream().mapToDouble(seed -> costs[seed.node()]).sum())
        .isLessThanOrEqualTo(100);
    assertThat(truth).isGreaterThan(0.99 * TestModels.forwardSpread(model, new int[] {hub}, 2000));
    assertThat(seeds.get(seeds.size() - 1).spread()).isCloseTo(truth, withinPercentage(2.5));
  }
}
