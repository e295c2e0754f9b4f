package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.timed.Timing;
import influence.core.evaluation.Certifier;
import influence.core.evaluation.OptimalityBounds;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.routes.RoutedPmc;
import influence.core.selection.routes.RoutedPool;
import influence.core.selection.skim.Skim;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small random campaigns with extreme probabilities and worths, against enumeration. */
class ExtremeCampaignsTest {
  private static final int NODES = 8;
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double[] PROBABILITIES = {
    1e-9, 1e-5, 0.002, 0.1, 0.5, 0.9, 0.998, 1 - 1e-6, 1
  };

  /** More run with -Dinfluence.campaigns=N. */
  static IntStream draws() {
    return IntStream.range(0, Integer.getInteger("influence.campaigns", 48));
  }

  private static final class Problem {
    final Model model;
    final Exact exact;
    final double[] costs;
    final Limits limits;
    final int existing;
    final int allowed;
    final boolean transitive;

    /** The worth that is still reachable: what the absolute errors are shares of. */
    final double reachable;

    Problem(int draw) {
      SplittableRandom random = new SplittableRandom(draw);
      SmallGraph graph =
          SmallGraph.random(NODES, 11, draw)
              .reweighted(arc -> PROBABILITIES[random.nextInt(PROBABILITIES.length)]);
      double[] worths =
          random.doubles(NODES).map(u -> u < 0.1 ? 0 : Math.pow(10, 12 * u - 6)).toArray();
      costs = random.doubles(NODES).map(u -> Math.round(1 + 29 * u) / 10.0).toArray();
      ModelBuilder builder;
      Exact outcomes;
      transitive = draw % 4 < 2;
      switch (draw % 4) {
        case 0 -> {
          builder =
              TestModels.builder(graph, IndependentCascade.Settings.of(Probability.FROM_WEIGHTS));
          outcomes = Exact.independentCascade(graph);
        }
        case 1 -> {
          SmallGraph shares =
              graph.reweighted(arc -> arc.weight() / graph.into(arc.target()).size());
          builder = TestModels.builder(shares, Scenario.threshold(Probability.FROM_WEIGHTS));
          outcomes = Exact.linearThreshold(shares);
        }
        case 2 -> {
          builder =
              TestModels.builder(
                  graph,
                  Scenario.timed(
                      Probability.FROM_WEIGHTS,
                      new Timing(3, 1, true, Timing.Distribution.CONSTANT, 1)));
          outcomes = Exact.constantDelays(graph, 3);
        }
        default -> {
          builder = TestModels.contacts(graph, Probability.FROM_WEIGHTS);
          outcomes = Exact.contacts(graph);
        }
      }
      model = builder.build(NODES, worths, costs);
      exact = outcomes.withWorth(worths);
      int[] given = random.ints(random.nextInt(3), 0, NODES).sorted().distinct().toArray();
      existing = Exact.set(given);
      int candidates =
          random.nextBoolean() ? 0xFF : random.ints(2, 0, 256).reduce(0, (a, b) -> a | b);
      allowed = candidates & ~existing;
      int kind = random.nextInt(4);
      limits =
          new Limits(
              kind < 2 ? 1 + random.nextInt(3) : Limits.ALL,
              BitSet.valueOf(new long[] {candidates}),
              given,
              kind == 2 ? Math.max(Double.MIN_NORMAL, 0.6 * exact.gain(allowed, existing)) : NONE,
              kind == 3 ? 3 : NONE);
      reachable = new Objective(model, limits).narrowed(TestModels.job()).most();
    }

    boolean permits(int set) {
      double cost =
          IntStream.range(0, NODES)
              .filter(node -> (set >> node & 1) == 1)
              .mapToDouble(node -> costs[node])
              .sum();
      return (set & ~allowed) == 0
          && Integer.bitCount(set) <= limits.seedSetSize()
          && cost <= limits.budget() + 1e-9;
    }

    /** Five promised standard errors, and the rounding of the reference. */
    double slack(double spread) {
      return 5 * Math.max(0.006 * spread, 1e-5 * reachable) + 1e-14 * exact.spread(0xFF);
    }

    List<SelectionAlgorithm> algorithms() {
      List<SelectionAlgorithm> all = new ArrayList<>(List.of(Skim.DEFAULT));
      if (transitive) {
        all.add(new RoutedPmc());
      }
      if (limits.seedSetSize() != Limits.ALL) {
        all.add(new RoutedPool(Dssa.DEFAULT));
        all.add(new RoutedPool(Imm.DEFAULT));
      }
      return all;
    }
  }

  @ParameterizedTest
  @MethodSource("draws")
  void seedsAreAllowedGoodAndTrulyReported(int draw) {
    Problem problem = new Problem(draw);
    Limits limits = problem.limits;
    double optimum = problem.exact.optimum(problem.existing, problem::permits);
    for (SelectionAlgorithm algorithm : problem.algorithms()) {
      List<Seed> seeds =
          TestModels.drain(
              algorithm.select(new Objective(problem.model, limits), draw, TestModels.job()));
      int set = Exact.set(TestModels.nodes(seeds));
      double truth = problem.exact.gain(set, problem.existing);
      double slack = problem.slack(truth);

      assertThat(problem.permits(set)).as("%s obeys the limits", algorithm).isTrue();
      assertThat(seeds.isEmpty() ? 0 : seeds.get(seeds.size() - 1).spread())
          .as("the spread of %s", algorithm)
          .isCloseTo(truth, within(slack));
      if (limits.targetSpread() != NONE) {
        assertThat(truth)
            .as("the target of %s", algorithm)
            .isGreaterThanOrEqualTo(limits.targetSpread() - slack);
      } else {
        // Greedy's guarantee under a budget; without one, it does far better on so few nodes.
        double share =
            limits.hasBudget()
                ? Guarantee.GREEDY / 2
                : algorithm instanceof RoutedPool ? Guarantee.GREEDY : 0.75;
        assertThat(truth)
            .as("the seeds of %s", algorithm)
            .isGreaterThanOrEqualTo(share * optimum - slack);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("draws")
  void certificatesHold(int draw) {
    Problem problem = new Problem(draw);
    int[] seeds =
        IntStream.range(0, NODES)
            .filter(node -> (problem.allowed >> node & 1) == 1)
            .limit(2)
            .toArray();
    int set = Exact.set(seeds);
    double optimum =
        problem.exact.optimum(
            problem.existing,
            rival ->
                problem.limits.hasBudget()
                    ? problem.permits(rival)
                    : (rival & ~problem.allowed) == 0 && Integer.bitCount(rival) <= seeds.length);
    double rounding = 1e-14 * problem.exact.spread(0xFF);

    OptimalityBounds proof =
        new Certifier(0.1, 1e-6, true)
            .certify(new Objective(problem.model, problem.limits), seeds, draw, TestModels.job());

    assertThat(proof.lowerBound())
        .isLessThanOrEqualTo(problem.exact.gain(set, problem.existing) + rounding);
    assertThat(proof.optimumUpperBound())
        .isBetween(optimum - rounding, 2 * optimum + problem.slack(optimum));
  }
}
