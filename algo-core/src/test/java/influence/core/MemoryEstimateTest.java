package influence.core;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.oracle.OracleSettings;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.Pilot;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import influence.core.selection.skim.SkimPilot;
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

  static Stream<SelectionAlgorithm> algorithms() {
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
  void anAlgorithmStaysInItsRange(SelectionAlgorithm algorithm) {
    Job job = TestModels.job();
    Selection seeds = algorithm.select(new Objective(MODEL, Limits.of(50)), 1, job);
    assertThat(TestModels.drain(seeds)).hasSize(50);
    // The error bound draws samples of its own, which count towards the peak.
    assertThat(seeds.errorBound().isPresent()).isEqualTo(algorithm instanceof Skim);
    // D-SSA doubles its samples until a random test passes, so it may end a round early.
    // Default SKIM's samples depend on how close its first races turn out.
    assertWithin(
        algorithm.memory(
            SkimPilot.run(new Objective(MODEL, Limits.of(50)), TestModels.job()), TestModels.job()),
        algorithm instanceof Dssa || algorithm.equals(Skim.DEFAULT) ? 8 : 4,
        job);
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void anOracleStaysInItsRange(OracleSettings settings) {
    Job job = TestModels.job();
    assertThat(settings.build(MODEL, 1, 0, job).sizeInBytes()).isLessThan(job.peakBytes());
    assertWithin(settings.memory(MODEL, TestModels.job()), 4, job);
  }

  @Test
  void everyModelAndAnEmptyGraphStayBelowTheirEstimates() {
    List<Model> models = new ArrayList<>(Scenario.all().stream().map(Scenario::model).toList());
    models.add(TestModels.cascade(new SmallGraph(0, List.of())));
    for (Model model : models) {
      Objective objective = new Objective(model, Limits.of(2));
      Pilot pilot = SkimPilot.run(objective, TestModels.job(1));
      for (SelectionAlgorithm algorithm : List.of(Skim.DEFAULT, Dssa.DEFAULT, Imm.DEFAULT)) {
        Job job = TestModels.job(1);
        Selection seeds = algorithm.select(objective, 1, job);
        TestModels.drain(seeds);
        assertThat(seeds.errorBound().isPresent()).isEqualTo(algorithm instanceof Skim);
        assertCovers(algorithm.memory(pilot, TestModels.job(1)), job);
      }
      OracleSettings settings = new ReachabilityOracle(64, 0);
      Job job = TestModels.job(1);
      assertThat(settings.build(model, 1, 0, job).sizeInBytes())
          .isLessThanOrEqualTo(job.peakBytes());
      assertCovers(settings.memory(model, TestModels.job(1)), job);
    }
  }

  /** On eight nodes an estimate is mostly its fixed allowance for one worker's buffers. */
  private static void assertCovers(MemoryRange range, Job job) {
    assertThat(range.max()).isBetween(job.peakBytes(), job.peakBytes() + (3 << 20));
  }

  private static void assertWithin(MemoryRange range, int excess, Job job) {
    assertThat(job.peakBytes()).isBetween(Math.max(range.min(), range.max() / excess), range.max());
  }
}
