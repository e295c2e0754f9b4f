package influence.core.selection.skim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Rng;
import influence.core.selection.Seed;
import influence.core.selection.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GiantTieTest {
  private static final int CLUSTER = 3000;

  private static ModelBuilder builder() {
    return new ModelBuilder(
        IndependentCascade.Settings.of(Probability.constant(0.3)), TestModels.job());
  }

  /** Each node points at twelve others, so nearly all set the cluster off. */
  private static void addCluster(ModelBuilder builder, int first, int size) {
    Rng rng = new Rng(first);
    for (int arc = 0; arc < 12 * size; arc++) {
      builder.add(first + arc % size, first + rng.nextInt(size));
    }
  }

  @Test
  void theSurestNodeWinsOnFewSamples() {
    ModelBuilder builder = builder();
    addCluster(builder, 0, CLUSTER);
    IntStream.range(0, 40).forEach(target -> builder.add(777, target));
    Objective objective = new Objective(builder.build(CLUSTER, null, null), Limits.of(1));
    for (int randomSeed = 0; randomSeed < 5; randomSeed++) {
      Selection seeds = Skim.DEFAULT.select(objective, randomSeed, TestModels.job());
      assertThat(TestModels.nodes(TestModels.drain(seeds))).containsExactly(777);
      assertThat(seeds.samples()).isLessThan(SketchSize.PAPER);
    }
  }

  @Test
  void aRivalOfSmallSamplesKeepsTheRaceOpen() {
    ModelBuilder builder = builder();
    addCluster(builder, 0, CLUSTER);
    // The hub reaches half as many again as the cluster holds, but its samples have two nodes.
    int leaves = 5 * CLUSTER;
    IntStream.rangeClosed(1, leaves).forEach(leaf -> builder.add(CLUSTER, CLUSTER + leaf));
    Model model = builder.build(CLUSTER + leaves + 1, null, null);
    for (int randomSeed = 0; randomSeed < 10; randomSeed++) {
      assertThat(TestModels.nodes(TestModels.select(Skim.DEFAULT, model, 1, randomSeed)))
          .containsExactly(CLUSTER);
    }
  }

  @Test
  void severalGiantsAreTakenLargestFirstAndMeasuredTruly() {
    ModelBuilder builder = builder();
    addCluster(builder, 0, CLUSTER);
    addCluster(builder, CLUSTER, 2 * CLUSTER);
    Model model = builder.build(3 * CLUSTER, null, null);
    List<Seed> seeds = TestModels.select(Skim.DEFAULT, model, 4, 0);
    int[] nodes = TestModels.nodes(seeds);
    assertThat(nodes[0]).isGreaterThanOrEqualTo(CLUSTER);
    assertThat(nodes[1]).isLessThan(CLUSTER);
    assertThat(seeds.get(0).spread())
        .isCloseTo(
            TestModels.forwardSpread(model, Arrays.copyOf(nodes, 1), 1500), withinPercentage(8));
    assertThat(seeds.get(3).spread())
        .isCloseTo(TestModels.forwardSpread(model, nodes, 300), withinPercentage(2.5));
  }

  @Test
  void aTiedNodeWithAnAudienceOfItsOwnWins() {
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.FROM_WEIGHTS), TestModels.job());
    Rng rng = new Rng(0);
    for (int arc = 0; arc < 12 * CLUSTER; arc++) {
      builder.add(arc % CLUSTER, rng.nextInt(CLUSTER), 0.3);
    }
    // It sets the cluster off through two nodes, and a chain of 8 % more: a small first hop for the
    // best gain.
    int chain = CLUSTER * 8 / 100;
    IntStream.range(0, 2).forEach(target -> builder.add(CLUSTER, target, 1));
    IntStream.range(CLUSTER, CLUSTER + chain).forEach(node -> builder.add(node, node + 1, 1));
    Model model = builder.build(CLUSTER + chain + 1, null, null);
    for (int randomSeed = 0; randomSeed < 6; randomSeed++) {
      assertThat(TestModels.nodes(TestModels.select(Skim.DEFAULT, model, 1, randomSeed)))
          .containsExactly(CLUSTER);
    }
  }
}
