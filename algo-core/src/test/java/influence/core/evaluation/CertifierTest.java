package influence.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.Trials;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.selection.skim.Skim;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertifierTest {
  private static OptimalityBounds certify(
      Certifier certifier, Model model, int[] seeds, long seed) {
    return certifier.certify(
        new Objective(model, Limits.of(Limits.ALL)), seeds, seed, TestModels.job());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void boundsHoldAtLeastAsOftenAsPromised(long graphSeed) {
    SmallGraph graph = SmallGraph.random(9, 13, graphSeed);
    Exact exact = Exact.independentCascade(graph);
    Model model = TestModels.cascade(graph);
    double optimum = exact.optimum(0, 2);
    int failures = 0;
    for (int seed = 0; seed < 100; seed++) {
      int[] seeds = {seed % 9, (seed + 1 + seed / 9 % 8) % 9};
      double truth = exact.spread(Exact.set(seeds));
      OptimalityBounds certificate = certify(new Certifier(0.2, 0.1), model, seeds, seed);
      failures +=
          certificate.lowerBound() > truth + 1e-9
                  || certificate.optimumUpperBound() < optimum - 1e-9
              ? 1
              : 0;
      assertThat(certificate.optimumUpperBound()).isLessThan(1.4 * optimum);
    }
    Trials.assertFailsAtMost(failures, 100, 0.1);
  }

  @Test
  void goodSeedsAreCertifiedAndPoorOnesAreNot() {
    Model model = TestModels.powerLaw(2000, 12_000, Probability.WEIGHTED_CASCADE);
    int[] order = TestModels.nodes(TestModels.select(Skim.DEFAULT, model, Limits.ALL, 0));
    OptimalityBounds good = certify(Certifier.DEFAULT, model, Arrays.copyOf(order, 20), 0);
    assertThat(good.approximation()).isBetween(0.95, 1.0);
    assertThat(
            certify(Certifier.DEFAULT, model, Arrays.copyOfRange(order, 1000, 1020), 0)
                .approximation())
        .isLessThan(0.3);
    assertThat(
            Certifier.DEFAULT.certify(
                new Objective(model, Limits.of(1)), Arrays.copyOf(order, 20), 0, TestModels.job(1)))
        .isEqualTo(good);
  }

  @Test
  void giantCascadesAreCertifiedWithoutKeepingTheirSamples() {
    Model model = TestModels.powerLaw(5000, 60_000, Probability.constant(0.2));
    int[] seeds = TestModels.nodes(TestModels.select(Skim.DEFAULT, model, 5, 0));
    Job job = new Job(2, new MemoryBudget(64 << 20), () -> {});
    OptimalityBounds certificate =
        new Certifier(0.02, 0.01).certify(new Objective(model, Limits.of(5)), seeds, 0, job);
    assertThat(TestModels.forwardSpread(model, seeds, 2000))
        .isBetween(certificate.lowerBound(), certificate.optimumUpperBound());
    assertThat(certificate.approximation()).isGreaterThan(0.9);
  }

  @Test
  void trivialCasesAreExact() {
    Model model = TestModels.cascade(new SmallGraph(4, List.of()));
    assertThat(certify(Certifier.DEFAULT, model, new int[] {1, 2}, 0))
        .isEqualTo(new OptimalityBounds(2, 2, 2));
    assertThat(certify(Certifier.DEFAULT, model, new int[0], 0).approximation()).isEqualTo(1);
  }
}
