package influence.core.blocking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import influence.core.Accuracy;
import influence.core.Campaign;
import influence.core.DiffusionModel;
import influence.core.GraphBuilder;
import influence.core.InfluenceGraph;
import influence.core.RankedBlocker;
import influence.core.RunOptions;
import influence.fixtures.data.RealNetwork;
import influence.formats.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockerTest {
  private static final int[] SOURCE = {0};
  private static final RunOptions OPTIONS = RunOptions.defaults();

  private final List<double[]> arcs = new ArrayList<>();
  private int nodeCount = 1;

  @Test
  void neighboursComeFirstWhereGreedyGoesAstray() {
    // Two ways lead to each of ten stars, so greedy takes a star, and then another.
    int left = nodeCount++;
    int right = nodeCount++;
    arc(0, left, 1);
    arc(0, right, 1);
    for (int i = 0; i < 10; i++) {
      int hub = star(5);
      arc(left, hub, 1);
      arc(right, hub, 1);
    }
    List<RankedBlocker> blockers =
        builder()
            .probability(1)
            .build()
            .block(SOURCE, Campaign.ofSize(2), Accuracy.defaults(), OPTIONS);
    assertThat(blockers)
        .extracting(RankedBlocker::node, RankedBlocker::saving, RankedBlocker::spread)
        .containsExactly(tuple(left, 1.0, 62.0), tuple(right, 61.0, 1.0));
  }

  @Test
  void underADeadlineASlowDetourHidesNoSaving() {
    int hub = star(50);
    int quick = between(0, hub);
    arc(0, hub, 3);
    arc(0, star(5), 1);
    InfluenceGraph graph =
        builder()
            .model(
                DiffusionModel.continuousTime(3)
                    .constant()
                    .withDelays(arcs.stream().mapToDouble(arc -> arc[2]).toArray()))
            .build();
    assertThat(
            graph.block(SOURCE, Campaign.ofSize(1).withExcluded(hub), Accuracy.defaults(), OPTIONS))
        .extracting(RankedBlocker::node, RankedBlocker::saving)
        .containsExactly(tuple(quick, 51.0));
  }

  @Test
  void whatIsLeftBehindAGiantIsChosenAndMeasuredOnItsOwnScale() {
    int giant = star(2000);
    int likely = star(1);
    int rare = star(40);
    arc(0, giant, 1);
    arc(0, likely, 0.3);
    arc(0, rare, 0.02);
    InfluenceGraph graph =
        builder().probabilities(arcs.stream().mapToDouble(arc -> arc[2]).toArray()).build();
    List<RankedBlocker> blockers =
        graph.block(SOURCE, Campaign.ofSize(2), Accuracy.defaults(), OPTIONS);
    assertThat(blockers).extracting(RankedBlocker::node).containsExactly(giant, rare);
    assertThat(blockers.get(0).spread()).isCloseTo(1 + 0.6 + 0.82, withinPercentage(2));
    assertThat(blockers.get(1).spread()).isCloseTo(1.6, withinPercentage(2));
  }

  @Test
  void moreBlockersThanOneMeasurementTakesEachSaveTheirOwn() {
    IntStream.range(0, 1000).forEach(leaf -> arc(0, nodeCount++, 1));
    List<RankedBlocker> blockers =
        builder()
            .probability(1)
            .build()
            .block(SOURCE, Campaign.ofSize(5000), Accuracy.ofSimulations(2), OPTIONS);
    assertThat(blockers)
        .hasSize(1000)
        .allSatisfy(blocker -> assertThat(blocker.saving()).isEqualTo(1));
  }

  @Test
  void wikiVoteIsLeftWithWhatGreedyOnTenThousandOutcomesAPickLeaves() {
    assumeTrue(RealNetwork.available(), "no folder of real networks was given");
    Network network = RealNetwork.WIKI_VOTE.read();
    InfluenceGraph graph =
        InfluenceGraph.weightedCascade(
            network.nodeCount(),
            IntStream.range(0, network.arcCount()).map(network::source).toArray(),
            IntStream.range(0, network.arcCount()).map(network::target).toArray());
    Set<String> names =
        Set.of("789", "3449", "5189", "24", "2658", "1098", "6", "996", "988", "1305");
    int[] sources =
        IntStream.range(0, network.nodeCount())
            .filter(node -> names.contains(network.name(node)))
            .toArray();
    int[] blockers =
        graph.block(sources, Campaign.ofSize(20), Accuracy.defaults(), OPTIONS).stream()
            .mapToInt(RankedBlocker::node)
            .toArray();
    assertThat(
            graph
                .blocking(blockers)
                .simulate(sources, Accuracy.ofSimulations(100_000), OPTIONS)
                .spread())
        .isLessThan(1.005 * 136.2);
  }

  private int star(int leaves) {
    int hub = nodeCount++;
    IntStream.range(0, leaves).forEach(leaf -> arc(hub, nodeCount++, 1));
    return hub;
  }

  private int between(int source, int target) {
    int middle = nodeCount++;
    arc(source, middle, 1);
    arc(middle, target, 1);
    return middle;
  }

  private void arc(int source, int target, double value) {
    arcs.add(new double[] {source, target, value});
  }

  private GraphBuilder builder() {
    return InfluenceGraph.builder(
        nodeCount,
        arcs.stream().mapToInt(arc -> (int) arc[0]).toArray(),
        arcs.stream().mapToInt(arc -> (int) arc[1]).toArray());
  }
}
