package influence.core.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import influence.core.selection.skim.Skim;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTest {
  private static final int NODES = 8;
  private static final int DRAWS = 1 << 17;
  private static final Model NETWORK =
      TestModels.powerLaw(5000, 30_000, Probability.WEIGHTED_CASCADE);

  /** The routes for the first seeds of a campaign. */
  private record Routes(
      ReverseGains reverse, ForwardGains forward, ExactHops hops, Precision goal) {
    static Routes of(Model model, int[] nodes, long key) {
      Job job = TestModels.job();
      int[] precedence = new int[model.nodeCount()];
      IntStream.range(0, nodes.length).forEach(i -> precedence[nodes[i]] = nodes.length - i);
      Batch batch = new Batch(model, nodes, precedence, new int[0], 0);
      Sampler sampler = new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, job);
      double expected = TestModels.forwardSpread(model, nodes, 20);
      ReverseGains reverse = new ReverseGains(batch, expected, sampler, key, job);
      return new Routes(
          reverse,
          new ForwardGains(
              batch, expected, new PerWorker<>(job, () -> model.newCascade(job)), key, job),
          new ExactHops(batch, reverse, sampler, key, job),
          new Precision(model.worth().total()));
    }

    List<Route> all() {
      return List.of(reverse, forward, hops);
    }

    double sum(Route route) {
      Route.topUp(List.of(route), goal, Double.POSITIVE_INFINITY);
      return Arrays.stream(route.gains()).sum();
    }

    Route cheapest() {
      return Route.topUp(all(), goal, Double.POSITIVE_INFINITY);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyGainIsThatOfEnumeration(int seed) {
    SmallGraph graph = SmallGraph.random(NODES, 14, seed);
    double[] worth = {0, 3, 0.5, 1, 2, 0.25, 2, 1};
    Exact exact = Exact.independentCascade(graph).withWorth(worth);
    Model model =
        TestModels.builder(graph, IndependentCascade.Settings.of(Probability.FROM_WEIGHTS))
            .build(NODES, worth, null);
    int[] nodes = {seed, (seed + 3) % NODES, (seed + 4) % NODES};
    for (Route route : Routes.of(model, nodes, seed).all()) {
      route.add(DRAWS);
      for (int i = 0; i < nodes.length; i++) {
        assertThat(route.gains()[i])
            .isCloseTo(
                exact.gain(Exact.set(nodes[i]), Exact.set(Arrays.copyOf(nodes, i))),
                within(TestModels.tolerance(model.worth().total(), DRAWS)));
      }
    }
  }

  @Test
  void aFirstHopNeedsNoLuck() {
    Routes routes = Routes.of(TestModels.stars(1000, 0.25, 40, 8), new int[] {0, 41}, 0);
    assertThat(routes.sum(routes.hops)).isCloseTo(2 + 0.25 * 48, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theSumKeepsThePromisedPrecisionOnANetwork(int route) {
    int[] nodes = TestModels.nodes(TestModels.select(Skim.DEFAULT, NETWORK, 10, 0));
    double truth = TestModels.forwardSpread(NETWORK, nodes, 20_000);
    int runs = 60;
    double squares = 0;
    for (int run = 0; run < runs; run++) {
      Routes routes = Routes.of(NETWORK, nodes, run);
      squares += Math.pow(routes.sum(routes.all().get(route)) / truth - 1, 2);
    }
    // A root mean square of 60 errors exceeds its expectation by 40 % with a chance below 0.0001.
    assertThat(Math.sqrt(squares / runs)).isLessThan(1.4 * Precision.RELATIVE);
  }

  @Test
  void hubsAreMeasuredWithoutFlippingTheirArcs() {
    Routes routes =
        Routes.of(NETWORK, TestModels.nodes(TestModels.select(Skim.DEFAULT, NETWORK, 10, 0)), 0);
    assertThat(routes.cheapest()).isSameAs(routes.hops);
  }

  @Test
  void aGiantCascadeCostsTheOtherRoutesAFewDraws() {
    Model model = TestModels.powerLaw(20_000, 200_000, Probability.constant(0.3));
    Routes routes =
        Routes.of(model, TestModels.nodes(TestModels.select(Skim.DEFAULT, model, 3, 0)), 0);
    assertThat(routes.cheapest()).isSameAs(routes.reverse);
    assertThat(routes.hops.drawn() + routes.forward.drawn()).isLessThanOrEqualTo(32);
  }

  @Test
  void routesThatNeedTooMuchWorkAreLeftAlone() {
    Routes routes = Routes.of(NETWORK, new int[] {0}, 0);
    assertThat(Route.topUp(routes.all(), routes.goal, 10)).isNull();
    assertThat(routes.all()).allMatch(route -> route.drawn() == 0);
  }
}
