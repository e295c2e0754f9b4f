package influence.core.selection.pmc;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Limits;
import influence.core.runtime.Job;
import influence.core.selection.PlainGreedy;
import influence.core.selection.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PmcTest {
  @ParameterizedTest
  @CsvSource({"0.05, 1", "0.2, 2", "0.5, 3", "1, 4"})
  void matchesPlainGreedySeedForSeed(double p, long seed) {
    Model model = TestModels.powerLaw(90, 300, Probability.constant(p));
    int[] order = TestModels.nodes(TestModels.select(new Pmc(15), model, Limits.ALL, seed));
    assertThat(order).hasSize(90).doesNotHaveDuplicates();
    assertThat(
            Arrays.stream(new PlainGreedy(model, 15, seed).shortfalls(order)).max().orElseThrow())
        .isLessThan(1e-9);
  }

  /** After the first seed of a giant cascade, most gains change, and are recomputed in bulk. */
  @Test
  void matchesPlainGreedyAfterAGiantCascade() {
    Model model = TestModels.powerLaw(900, 6000, Probability.constant(0.4));
    int[] order = TestModels.nodes(TestModels.select(new Pmc(3), model, 5, 0));
    assertThat(Arrays.stream(new PlainGreedy(model, 3, 0).shortfalls(order)).max().orElseThrow())
        .isLessThan(1e-9);
  }

  private record Run(List<Integer> seeds, long firstSteps, long laterSteps) {}

  private static Run run(Model model, Dag.Pruning pruning) {
    Job job = TestModels.job();
    DagGains dags = new DagGains(model.diffusion().instances(20, 0, job), model, pruning, job);
    long first = dags.steps();
    List<Integer> seeds = new ArrayList<>();
    // The paper's loop: every node's gain in every phase.
    for (int phase = 0; phase < 10; phase++) {
      double[] gains =
          IntStream.range(0, model.nodeCount())
              .mapToDouble(v -> seeds.contains(v) ? -1 : dags.current(v))
              .toArray();
      int best =
          IntStream.range(0, gains.length)
              .reduce((a, b) -> gains[b] > gains[a] ? b : a)
              .orElseThrow();
      dags.take(best);
      seeds.add(best);
    }
    return new Run(seeds, first, dags.steps() - first);
  }

  @Test
  void theHubCutsTheFirstSearches() {
    Model model = TestModels.powerLaw(3000, 25_000, Probability.constant(0.15));
    Run pruned = run(model, Dag.Pruning.ALL);
    Run plain = run(model, new Dag.Pruning(false, true));
    assertThat(pruned.seeds).isEqualTo(plain.seeds);
    assertThat(pruned.firstSteps).isLessThan(plain.firstSteps / 5);
  }

  @Test
  void theCacheCutsTheLaterSearches() {
    Model model = TestModels.powerLaw(3000, 25_000, Probability.WEIGHTED_CASCADE);
    Run pruned = run(model, Dag.Pruning.ALL);
    Run plain = run(model, new Dag.Pruning(true, false));
    assertThat(pruned.seeds).isEqualTo(plain.seeds);
    assertThat(pruned.laterSteps).isLessThan(plain.laterSteps / 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLongPathOrRingOverflowsNoStack(boolean ring) {
    int nodes = 200_000;
    ModelBuilder builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.constant(1)), TestModels.job());
    IntStream.range(0, ring ? nodes : nodes - 1).forEach(v -> builder.add(v, (v + 1) % nodes));
    assertThat(TestModels.select(new Pmc(2), builder.build(nodes, null, null), 1, 0))
        .containsExactly(new Seed(0, nodes, nodes));
  }
}
