package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.evaluation.Activation;
import influence.core.oracle.Oracle;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.outcomes.Seeding;
import influence.core.sampling.Sampling;
import influence.core.selection.Seed;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A path of a million nodes, and a hub with a million arcs. */
class ExtremeShapesTest {
  private static final int MILLION = 1_000_000;

  private static Model build(double p, IntUnaryOperator sourceOf) {
    ModelBuilder builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.constant(p)), TestModels.job());
    IntStream.rangeClosed(1, MILLION).forEach(node -> builder.add(sourceOf.applyAsInt(node), node));
    return builder.build(MILLION + 1, null, null);
  }

  @Test
  void aCertainPathIsFollowedToItsEnd() {
    Model model = build(1, node -> node - 1);
    int[] head = {0};
    assertThat(Activation.sample(Seeding.of(model, head), 0, TestModels.job()).get(MILLION))
        .isEqualTo(new Activation(MILLION - 1, MILLION, MILLION, 0));
    Oracle oracle =
        new SampleOracle(Sampling.SKIS, new SampleOracle.Count(8))
            .build(model, 0, 0, TestModels.job());
    assertThat(oracle.spread(head)).isEqualTo(MILLION + 1);
    // The head is in every sample, so even a cut sketch is exact; those of the last three are
    // whole.
    Oracle ranked = new ReachabilityOracle(4, 1).build(model, 0, 0, TestModels.job());
    assertThat(ranked.spread(head)).isEqualTo(MILLION + 1);
    assertThat(ranked.spread(new int[] {MILLION - 2})).isCloseTo(3, withinPercentage(1e-6));
  }

  @Test
  void aHubIsChosenAndItsSpreadIsTrue() {
    Model model = build(0.001, node -> 0);
    for (SelectionAlgorithm algorithm :
        List.of(Skim.DEFAULT, Dssa.DEFAULT, Imm.DEFAULT, new Pmc(4))) {
      Seed seed = TestModels.select(algorithm, model, 1, 0).get(0);
      assertThat(seed.node()).isZero();
      assertThat(seed.spread()).isCloseTo(1001, withinPercentage(0.5));
    }
  }
}
