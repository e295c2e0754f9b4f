package influence.core.selection.skim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both forms of the averaged estimator, against enumeration and against counts. */
class AveragedGainsTest {
  private static final int NODES = 8;
  private static final double RATE = 40_000;

  /** Traced samples of a model, and the ways to read them. */
  private static final class Bench {
    final Job job = TestModels.job();
    final Objective objective;
    final Model model;
    final ModelRanks ranks;
    final NeighbourValues neighbours;

    Bench(Model model, double rate, long randomSeed, int... existing) {
      this.model = model;
      objective =
          new Objective(
              model,
              new Limits(1, null, existing, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
      ranks = new ModelRanks(objective, /* traced= */ true, randomSeed, job);
      neighbours = new NeighbourValues(model, ranks, job);
      ranks.growTo(rate);
    }

    /** Its slots are the nodes in order, less the existing seeds. */
    Round round(Estimator estimator) {
      return new PartialSketches(ranks, estimator, objective.candidates(), model, job)
          .startRound(0);
    }

    Round averaged() {
      Estimator averaging = new AveragedGains(model, ranks, neighbours, job);
      // The method alone, without the test of whether it is worth its work.
      return round((sketches, unit, slots) -> averaging.start(sketches, unit, slots));
    }

    Finalists finalists(int... nodes) {
      neighbours.start();
      Finalists finalists = new Finalists(nodes, model, ranks.sketches(), neighbours, job);
      finalists.catchUp();
      return finalists;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void firstGainsAreThoseOfEnumerationWithUnequalWorths(int seed) {
    SmallGraph graph = SmallGraph.random(NODES, 13, seed);
    double[] worth = IntStream.range(0, NODES).mapToDouble(node -> node * 5 % 4).toArray();
    Model model =
        TestModels.builder(graph, IndependentCascade.Settings.of(Probability.FROM_WEIGHTS))
            .build(NODES, worth, null);
    Exact exact = Exact.independentCascade(graph).withWorth(worth);
    Round round = new Bench(model, RATE, seed).averaged();
    for (int node = 0; node < NODES; node++) {
      assertThat(round.current(node)).isCloseTo(exact.spread(Exact.set(node)), within(0.05));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void gainsBesideAnExistingSeedAndAChosenOneAreThoseOfEnumeration(int seed) {
    SmallGraph graph = SmallGraph.random(NODES, 13, seed);
    Exact exact = Exact.independentCascade(graph);
    Round round = new Bench(TestModels.cascade(graph), RATE, seed, NODES - 1).averaged();
    for (int node = 0; node < NODES - 1; node++) {
      assertThat(round.current(node))
          .isCloseTo(exact.gain(Exact.set(node), Exact.set(NODES - 1)), within(0.04));
    }
    round.take(0);
    for (int node = 1; node < NODES - 1; node++) {
      assertThat(round.current(node))
          .isCloseTo(exact.gain(Exact.set(node), Exact.set(0, NODES - 1)), within(0.04));
    }
  }

  @Test
  void aFirstHopNeedsNoLuck() {
    Round round = new Bench(TestModels.stars(500, 0.1, 201, 200), 2, 0).averaged();
    assertThat(round.current(0)).isCloseTo(21.1, within(1e-3));
    assertThat(round.current(202)).isCloseTo(21.0, within(1e-3));
  }

  @Test
  void eachFormErrsLessThanTheOneBefore() {
    Model model = TestModels.powerLaw(3000, 15_000, Probability.WEIGHTED_CASCADE);
    int node = TestModels.select(Skim.DEFAULT, model, 20, 0).get(19).node();
    double truth = TestModels.forwardSpread(model, new int[] {node}, 40_000);
    double counted = 0;
    double averaged = 0;
    double full = 0;
    for (int randomSeed = 0; randomSeed < 100; randomSeed++) {
      Bench bench = new Bench(model, 0.5, randomSeed);
      counted += Math.pow(bench.round(Estimator.COUNTS).current(node) - truth, 2);
      averaged += Math.pow(bench.averaged().current(node) - truth, 2);
      full += Math.pow(bench.finalists(node).gain(0, 2).mean() - truth, 2);
    }
    assertThat(averaged).isLessThan(counted / 1.5);
    assertThat(full).isLessThan(averaged);
  }

  @Test
  void finalistsAreExactWhereEveryPathIsTheOnlyOne() {
    SmallGraph tree =
        new SmallGraph(
            NODES,
            IntStream.range(1, NODES)
                .mapToObj(node -> new SmallGraph.Arc((node - 1) / 2, node, 0.1 * node, 1))
                .toList());
    Exact exact = Exact.independentCascade(tree);
    Finalists finalists = new Bench(TestModels.cascade(tree), RATE, 0).finalists(0, 1, 2);
    for (int node = 0; node < 3; node++) {
      assertThat(finalists.gain(node, 1 / RATE).mean())
          .isCloseTo(exact.spread(Exact.set(node)), within(0.01));
    }
  }

  @Test
  void countsRefuteAFinalistWhoseSamplesHideAnotherPath() {
    // Node 2 reaches the root 0 through the finalist 1, and more slowly around it.
    SmallGraph loop =
        new SmallGraph(
            5,
            List.of(
                arc(1, 0, 0.5),
                arc(2, 1, 1),
                arc(1, 2, 0.9),
                arc(2, 3, 1),
                arc(3, 4, 1),
                arc(4, 0, 1)));
    Model model = TestModels.cascade(loop);
    Finalists finalists = new Bench(model, RATE, 0).finalists(1, 3);
    assertThat(finalists.gain(0, 1 / RATE).mean())
        .isLessThan(Exact.independentCascade(loop).spread(Exact.set(1)) - 0.1);
    assertThat(finalists.isRefuted(0, model.own(1), 1 / RATE)).isTrue();
    assertThat(finalists.isRefuted(1, model.own(3), 1 / RATE)).isFalse();
  }

  private static SmallGraph.Arc arc(int source, int target, double p) {
    return new SmallGraph.Arc(source, target, p, 1);
  }
}
