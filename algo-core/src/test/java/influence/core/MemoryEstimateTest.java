package influence.core;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.diffusion.Model;
import influence.core.diffusion.Probability;
import influence.core.oracle.OracleSettings;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.sampling.Sampling;
import influence.core.selection.Algorithm;
import influence.core.selection.Campaign;
import influence.core.selection.Dssa;
import influence.core.selection.Guarantee;
import influence.core.selection.Imm;
import influence.core.selection.Pmc;
import influence.core.selection.Seeds;
import influence.core.selection.Skim;
import influence.fixtures.exact.SmallGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MemoryEstimateTest {
  private static final Model MODEL =
      TestModels.powerLaw(20_000, 120_000, Probability.WEIGHTED_CASCADE);

  static Stream<Algorithm> algorithms() {
    return Stream.of(
        Skim.DEFAULT,
        new Skim(64, 32, 0, 0),
        new Pmc(40),
        Dssa.DEFAULT,
        new Imm(new Guarantee(0.15, 0), Sampling.RIS));
  }

  static Stream<OracleSettings> oracles() {
    return Stream.of(
        new SampleOracle(Sampling.SKIS, new SampleOracle.Factor(5)),
        new ReachabilityOracle(32, 0),
        new ReachabilityOracle(32, 16));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void anAlgorithmStaysInItsRange(Algorithm algorithm) {
    Job job = TestModels.job();
    Seeds seeds = algorithm.select(MODEL, Campaign.of(50), 1, job);
    assertThat(TestModels.drain(seeds)).hasSize(50);
    assertThat(seeds.errorBound().orElse(0)).isNotNegative();
    assertWithin(algorithm.memory(MODEL, Campaign.of(50), TestModels.job()), job);
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void anOracleStaysInItsRange(OracleSettings settings) {
    Job job = TestModels.job();
    assertThat(settings.build(MODEL, 1, 0, job).sizeInBytes()).isLessThan(job.peakBytes());
    assertWithin(settings.memory(MODEL, TestModels.job()), job);
  }

  @Test
  void everyModelAndAnEmptyGraphGetAnEstimate() {
    List<Model> models = new ArrayList<>(Scenario.all().stream().map(Scenario::model).toList());
    models.add(TestModels.cascade(new SmallGraph(0, List.of())));
    for (Model model : models) {
      for (Algorithm algorithm : List.of(Skim.DEFAULT, Dssa.DEFAULT, Imm.DEFAULT)) {
        assertThat(algorithm.memory(model, Campaign.of(2), TestModels.job()).max())
            .isBetween(1L, 1L << 26);
      }
      assertThat(new ReachabilityOracle(64, 0).memory(model, TestModels.job()).max())
          .isBetween(1L, 1L << 26);
    }
  }

  private static void assertWithin(MemoryRange range, Job job) {
    assertThat(job.peakBytes()).isBetween(Math.max(range.min(), range.max() / 4), range.max());
  }
}
