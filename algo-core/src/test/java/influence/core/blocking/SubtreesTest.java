package influence.core.blocking;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.timed.ContinuousTime;
import influence.core.diffusion.timed.Timing;
import influence.core.outcomes.LiveGraph;
import influence.core.outcomes.LiveGraphs;
import influence.core.outcomes.Seeding;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.fixtures.exact.SmallGraph;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bounds on savings, against a search with each vertex blocked in turn. */
class SubtreesTest {
  private static final int NODES = 30;

  static List<Model> models() {
    Timing timing = new Timing(2, 1, false, Timing.Distribution.EXPONENTIAL, 1);
    Weighting weighting = Weighting.of(Probability.constant(0.6));
    SmallGraph graph = SmallGraph.random(NODES, 110, 5);
    return List.of(
        TestModels.cascade(graph),
        TestModels.of(graph, new IndependentCascade.Settings(weighting)),
        TestModels.of(graph, new ContinuousTime.Settings(weighting, timing)),
        TestModels.contacts(graph, Probability.constant(0.9)).build(NODES, null, null));
  }

  @ParameterizedTest
  @MethodSource("models")
  void holdTheTrueSavingAndMeetItWithoutAClock(Model model) {
    Job job = TestModels.job(1);
    BitSet blocked = new BitSet();
    LiveGraphs graphs = new LiveGraphs(Seeding.of(model, 0, 1), job);
    int large = 0;
    for (int outcome = 0; outcome < 300; outcome++) {
      graphs.outcomes().restart(Rng.key(1, outcome));
      LiveGraph graph = graphs.draw();
      Subtrees subtrees =
          new Subtrees(NODES, graph.clock() != null, node -> 1 + node % 3, blocked::get, job);
      Subtrees.Bounds bounds = Subtrees.Bounds.of(graph, job);
      blocked.clear();
      subtrees.update(bounds);
      int earlier = 2 + outcome % (NODES - 2);
      blocked.set(earlier);
      long reached = subtrees.update(bounds);
      assertThat(reached).isEqualTo(subtrees.reach(graph));
      for (int node = 2; node < NODES; node++) {
        blocked.set(node);
        long saving = reached - subtrees.reach(graph);
        blocked.set(node, node == earlier);
        assertThat(saving).isBetween(subtrees.least[node], subtrees.most[node]);
        large += saving > 3 ? 1 : 0;
      }
    }
    assertThat(large).as("savings beyond the node itself").isGreaterThan(100);
  }
}
