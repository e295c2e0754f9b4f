package influence.core.selection;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.sampling.Sampling;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import influence.fixtures.exact.SmallGraph;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DegenerateGraphsTest {
  static Stream<SelectionAlgorithm> algorithms() {
    return Stream.of(
        Skim.DEFAULT,
        new Skim(8, 4, 0, 0),
        new Skim(0, 0, 0.1, 0),
        Pmc.DEFAULT,
        Imm.DEFAULT,
        new Imm(Guarantee.DEFAULT, Sampling.RIS),
        Dssa.DEFAULT,
        new Dssa(Guarantee.DEFAULT, Sampling.RIS, Dssa.StoppingRule.STATIC));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void graphsWithoutArcsGiveOneForEachSeed(SelectionAlgorithm algorithm) {
    for (int nodeCount : new int[] {0, 1, 5}) {
      Model model = TestModels.cascade(new SmallGraph(nodeCount, List.of()));
      assertThat(TestModels.select(algorithm, model, 9, 0))
          .hasSize(nodeCount)
          .allMatch(seed -> seed.gain() == 1);
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void deadArcsAddNothing(SelectionAlgorithm algorithm) {
    Model model = TestModels.powerLaw(30, 100, Probability.constant(0));
    assertThat(TestModels.select(algorithm, model, 4, 0)).hasSize(4).allMatch(s -> s.gain() == 1);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void theHeadOfACertainPathTakesAll(SelectionAlgorithm algorithm) {
    List<SmallGraph.Arc> path =
        IntStream.range(1, 4).mapToObj(node -> new SmallGraph.Arc(node, node - 1, 1, 1)).toList();
    List<Seed> seeds =
        TestModels.select(algorithm, TestModels.cascade(new SmallGraph(4, path)), 9, 0);
    assertThat(seeds.get(0).node()).isEqualTo(3);
    assertThat(TestModels.nodes(seeds)).containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(seeds).allMatch(seed -> Math.abs(seed.spread() - 4) < 1e-9);
  }
}
