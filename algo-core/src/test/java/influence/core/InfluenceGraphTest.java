package influence.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class InfluenceGraphTest {
  private static final int[] SOURCES = {0, 0, 0, 3};
  private static final int[] TARGETS = {1, 2, 3, 4};

  @Test
  void choosesAndJudgesSeeds() {
    assertThat(InfluenceGraph.weightedCascade(6, SOURCES, TARGETS).skim(2, 0))
        .extracting(InfluenceGraph.RankedSeed::node)
        .containsExactly(0, 5);
    InfluenceGraph graph =
        InfluenceGraph.withProbabilities(6, SOURCES, TARGETS, new double[] {0.5, 0.5, 0.5, 1});
    assertThat(graph.spread(new int[] {0}, 0)).isCloseTo(3, withinPercentage(1));
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> InfluenceGraph.weightedCascade(4, SOURCES, TARGETS))
        .hasMessageContaining("no node 4");
    assertThatThrownBy(
            () -> InfluenceGraph.withProbabilities(6, SOURCES, TARGETS, new double[] {0, 2, 0, 0}))
        .hasMessageContaining("Arc 1");
  }
}
