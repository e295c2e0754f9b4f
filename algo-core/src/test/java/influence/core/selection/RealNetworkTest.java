package influence.core.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.sampling.Sampling;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import influence.fixtures.data.RealNetwork;
import influence.formats.network.Network;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Quality with default parameters on astro-ph, with weighted cascade and 50 seeds. */
class RealNetworkTest {
  /** Greedy on tens of millions of samples. */
  private static final double BEST_KNOWN = 1724.5;

  static Stream<SelectionAlgorithm> algorithms() {
    return Stream.of(
        Skim.DEFAULT,
        Pmc.DEFAULT,
        Imm.DEFAULT,
        Dssa.DEFAULT,
        new Dssa(Guarantee.DEFAULT, Sampling.SKIS, Dssa.StoppingRule.STATIC));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void reaches99PercentAndReportsItTruly(SelectionAlgorithm algorithm) {
    assumeTrue(RealNetwork.available(), "influence.data is not set");
    Network network = RealNetwork.ASTRO_PH.read();
    ModelBuilder builder =
        new ModelBuilder(
            IndependentCascade.Settings.of(Probability.WEIGHTED_CASCADE), TestModels.job());
    network.forEachArc(builder::add);
    network.forEachArc((source, target) -> builder.add(target, source));
    Model model = builder.build(network.nodeCount(), null, null);
    List<Seed> seeds = TestModels.select(algorithm, model, 50, 0);
    double spread = TestModels.forwardSpread(model, TestModels.nodes(seeds), 10_000);
    assertThat(spread).isGreaterThan(0.99 * BEST_KNOWN);
    assertThat(seeds.get(49).spread()).isCloseTo(spread, withinPercentage(2));
  }
}
