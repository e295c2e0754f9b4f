package influence.core.diffusion.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.CascadeStep;
import influence.core.DiffusionModel;
import influence.core.GraphBuilder;
import influence.core.InfluenceGraph;
import influence.core.RunOptions;
import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.search.Cascade;
import influence.core.oracle.Oracle;
import influence.core.oracle.SampleOracle;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampling;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each route through contacts, against the enumeration of all outcomes. */
class ContactsTest {
  private static final int NODES = 5;
  private static final int RUNS = 60_000;

  /** Twelve contacts at four times among five nodes: ties, repeats and cycles are sure. */
  private static SmallGraph random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new SmallGraph(
        NODES,
        Stream.generate(
                () -> {
                  int source = random.nextInt(NODES);
                  double p = Math.max(0, Math.min(1, random.nextDouble(-0.1, 1.2)));
                  return new SmallGraph.Arc(
                      source,
                      (source + 1 + random.nextInt(NODES - 1)) % NODES,
                      p,
                      random.nextInt(4) - 1);
                })
            .limit(12)
            .toList());
  }

  static Stream<Arguments> graphs() {
    return LongStream.range(0, 4)
        .mapToObj(ContactsTest::random)
        .flatMap(
            graph ->
                Stream.of(
                    Arguments.of(graph, Probability.FROM_WEIGHTS),
                    Arguments.of(graph.reweighted(arc -> 0.4), Probability.constant(0.4)),
                    Arguments.of(graph.reweighted(arc -> 1), Probability.constant(1)),
                    Arguments.of(
                        graph.reweighted(arc -> 1.0 / graph.into(arc.target()).size()),
                        Probability.WEIGHTED_CASCADE)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void samplesAndBothCascadesMatchEnumeration(SmallGraph graph, Probability probability) {
    Exact exact = Exact.contacts(graph);
    Job job = TestModels.job();
    Model model = TestModels.contacts(graph, probability).build(NODES, null, null);
    Oracle oracle =
        new SampleOracle(Sampling.SKIS, new SampleOracle.Count(RUNS)).build(model, 0, 0, job);
    Cascade unordered = model.newCascade(job);
    Cascade chronological = model.diffusion().newChronologicalCascade(model.worth(), job);
    Offset<Double> tolerance = within(TestModels.tolerance(NODES - 1, RUNS));
    for (int node = 0; node < NODES; node++) {
      int[] seeds = {node, (node + 2) % NODES};
      double[] sums = new double[3];
      for (int run = 0; run < RUNS; run++) {
        unordered.restart(Rng.key(node, run));
        sums[0] += unordered.activate(seeds, 0, 1);
        sums[1] += unordered.activate(seeds, 1, 2);
        chronological.restart(Rng.key(node, run));
        sums[2] += chronological.activate(seeds, 0, 2);
      }
      assertThat(oracle.spread(new int[] {node})).isCloseTo(exact.spread(1 << node), tolerance);
      assertThat(sums[0] / RUNS).isCloseTo(exact.spread(1 << node), tolerance);
      assertThat(sums[1] / RUNS)
          .as("a later seed's gain")
          .isCloseTo(exact.gain(1 << seeds[1], 1 << node), tolerance);
      assertThat(sums[2] / RUNS).isCloseTo(exact.spread(Exact.set(seeds)), tolerance);
    }
  }

  @Test
  void aCascadeRunsInTimeOrderWithTheEarliestCause() {
    long epoch = 1_700_000_000_000_000_000L;
    InfluenceGraph graph =
        InfluenceGraph.builder(5, new int[] {0, 0, 1, 2, 2}, new int[] {2, 1, 2, 3, 4})
            .probability(1)
            .model(
                DiffusionModel.contacts(
                    LongStream.of(9, 1, 2, 3, 2).map(nanos -> epoch + nanos).toArray()))
            .build();
    assertThat(graph.cascade(new int[] {0}, RunOptions.defaults()))
        .containsExactly(
            new CascadeStep(-1, 0, 0, 0),
            new CascadeStep(0, 1, 0, 0),
            new CascadeStep(1, 2, 1, 0),
            new CascadeStep(2, 3, 2, 0));
  }

  @Test
  void everyLongKeepsItsOrderAndComesBack() {
    long[] times = {
      Long.MIN_VALUE,
      Long.MIN_VALUE + 1,
      -1,
      0,
      (1L << 53) + 1,
      (1L << 53) + 2,
      Long.MAX_VALUE - 1,
      Long.MAX_VALUE
    };
    GraphBuilder path =
        InfluenceGraph.builder(
            9, IntStream.range(0, 8).toArray(), IntStream.rangeClosed(1, 8).toArray());
    InfluenceGraph graph = path.model(DiffusionModel.contacts(times)).build();
    assertThat(graph.spread(new int[] {0}, 0)).isEqualTo(9);
    assertThat(graph.arcs().mapToLong(arc -> arc.time().orElseThrow()).toArray()).isEqualTo(times);
    assertThat(path.model(DiffusionModel.contacts(times, -1, (1L << 53) + 1)).build().arcCount())
        .isEqualTo(3);
  }
}
