package influence.core.selection.skim;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.selection.FixedOrder;
import influence.fixtures.graph.Generators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each shortcut fires, and its seeds are as good as those of the loop without it. */
class ShortcutsTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @SuppressWarnings("ArrayRecordComponent")
  private record Run(int[] seeds, int fired, long samples) {}

  private static Run run(Objective campaign, Class<?> kind, boolean on, long randomSeed) {
    Job job = TestModels.job();
    Objective objective = campaign.narrowed(job);
    Candidates candidates =
        objective.limits().hasBudget() ? objective.candidatesPerCost() : objective.candidates();
    Parts parts = new Parts(objective, candidates, 0, randomSeed, job);
    int[] fired = {0};
    List<Shortcut> shortcuts = new ArrayList<>();
    for (Shortcut shortcut : parts.shortcuts()) {
      if (on && kind.isInstance(shortcut)) {
        shortcuts.add(
            (round, goal) -> {
              Shortcut.Pick pick = shortcut.pick(round, goal);
              fired[0] += pick == null ? 0 : 1;
              return pick;
            });
      }
    }
    FixedOrder order = FixedOrder.of(parts.order(shortcuts), objective.limits().seedSetSize());
    return new Run(order.nodes(), fired[0], order.samples());
  }

  /** {@code saving} is the least factor by which it cuts the loop's samples. */
  private static void assertPays(Objective objective, Class<?> kind, double saving, int runs) {
    int fired = 0;
    double samples = 0;
    double plainSamples = 0;
    for (int randomSeed = 0; randomSeed < 3; randomSeed++) {
      Run with = run(objective, kind, true, randomSeed);
      Run without = run(objective, kind, false, randomSeed);
      fired += with.fired();
      samples += (double) with.samples();
      plainSamples += (double) without.samples();
      assertThat(TestModels.forwardSpread(objective.model(), with.seeds(), runs))
          .isGreaterThan(0.97 * TestModels.forwardSpread(objective.model(), without.seeds(), runs));
    }
    assertThat(fired).isPositive();
    assertThat(saving * samples).isLessThan(plainSamples);
  }

  @Test
  void aTieForAGiantCascadeEndsEarly() {
    Model model = TestModels.powerLaw(3000, 45_000, Probability.constant(0.2));
    assertPays(new Objective(model, Limits.of(1)), GiantTie.class, 3, 200);
  }

  @Test
  void aPlayoffSettlesACloseRaceOfHubs() {
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.WEIGHTED_CASCADE), TestModels.job());
    Generators.powerLaw(
        1000,
        5000,
        1,
        (source, target) -> {
          for (int copy = 0; copy < 4; copy++) {
            builder.add(1000 * copy + source, 1000 * copy + target);
          }
        });
    assertPays(
        new Objective(builder.build(4000, null, null), Limits.of(1)), Playoff.class, 1.5, 40_000);
  }

  @Test
  void aBudgetBuysAGiantCascadeOutright() {
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.constant(0.2)), TestModels.job());
    double[] costs = new double[3000];
    Arrays.fill(costs, 1);
    Generators.powerLaw(
        costs.length,
        45_000,
        1,
        (source, target) -> {
          builder.add(source, target);
          costs[source]++;
        });
    Model model = builder.build(costs.length, null, costs);
    Objective objective =
        new Objective(model, new Limits(Limits.ALL, null, new int[0], NO_LIMIT, 100));
    assertPays(objective, GiantBuyer.class, 0, 400);
  }

  @Test
  void aFewWeakCandidatesRaceForward() {
    int nodes = 30_000;
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.WEIGHTED_CASCADE), TestModels.job());
    Generators.powerLaw(nodes, 10L * nodes, 1, builder::add);
    Model model = builder.build(nodes, null, null);
    BitSet few = new BitSet();
    IntStream.range(0, nodes)
        .filter(node -> model.diffusion().independentArcs().arcs.degree(node) == 1)
        .limit(20)
        .forEach(few::set);
    assertPays(
        new Objective(model, new Limits(2, few, new int[0], NO_LIMIT, NO_LIMIT)),
        RaceShortcut.class,
        2,
        100_000);
  }
}
