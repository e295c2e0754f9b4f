package influence.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where one hub is in every sample, both bounds of a certificate have closed forms. */
class CertificateFormulaTest {
  private static final int LEAVES = 20;
  private static final Model STAR = TestModels.stars(100, 1, LEAVES);

  private static OptimalityBounds certify(Certifier certifier, Model model, Job job, int... seeds) {
    return certifier.certify(new Objective(model, Limits.of(Limits.ALL)), seeds, 0, job);
  }

  /** T: the optimum gets the hits for an error of epsilon / 2, at half of delta. */
  private static double samples(Certifier certifier, double gamma, double optimum) {
    double e = certifier.epsilon() / 2;
    return Math.ceil((2 + 2 * e / 3) * Math.log(2 / certifier.delta()) / (e * e) * gamma / optimum);
  }

  /** Tang, Tang, Xiao and Yuan's bound, if the best set's estimate is the optimum. */
  private static double upperBound(Certifier certifier, double unit, double optimum) {
    double a = Math.log(2 / certifier.delta());
    return Math.pow(Math.sqrt(optimum / unit + a / 2) + Math.sqrt(a / 2), 2) * unit;
  }

  /** All T samples hit, which a chance below (delta / 2)^(1 / T) does too rarely. */
  @ParameterizedTest
  @CsvSource({"0.2, 0.1", "0.5, 0.001", "0.05, 0.01"})
  void theBestSeedsGetTheClosedForms(double epsilon, double delta) {
    Certifier certifier = new Certifier(epsilon, delta);
    OptimalityBounds bounds = certify(certifier, STAR, TestModels.job(1), 99, 0, 99);
    double samples = samples(certifier, LEAVES, LEAVES + 2);
    assertThat(bounds.spread()).isCloseTo(LEAVES + 2, within(1e-9));
    assertThat(bounds.lowerBound())
        .isCloseTo(2 + LEAVES * Math.pow(delta / 2, 1 / samples), within(1e-9));
    assertThat(bounds.optimumUpperBound())
        .isCloseTo(upperBound(certifier, LEAVES / samples, LEAVES + 2), within(1e-9));
  }

  @Test
  void aPoorSeedIsComparedWithTheHub() {
    Certifier certifier = new Certifier(0.2, 0.1);
    OptimalityBounds bounds = certify(certifier, STAR, TestModels.job(1), 99);
    double unit = LEAVES / samples(certifier, LEAVES, LEAVES + 1);
    assertThat(bounds.spread()).isOne();
    assertThat(bounds.lowerBound()).isOne();
    assertThat(bounds.optimumUpperBound())
        .isCloseTo(upperBound(certifier, unit, LEAVES + 1), within(1e-9));
  }

  @Test
  void noOptimumExceedsTheWholeGraph() {
    Model model = TestModels.stars(LEAVES + 1, 1, LEAVES);
    assertThat(certify(new Certifier(0.2, 0.1), model, TestModels.job(1), 0).optimumUpperBound())
        .isEqualTo(LEAVES + 1);
  }

  /**
   * Each sample is the whole star, and keeping them would take a gigabyte. They count as covered,
   * so the bound may add one lone node to them.
   */
  @Test
  void giantSamplesThatAreNotKeptStillCount() {
    int size = 2000;
    ModelBuilder builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.constant(1)), TestModels.job());
    for (int leaf = 1; leaf < size; leaf++) {
      builder.add(0, leaf);
      builder.add(leaf, 0);
    }
    Certifier certifier = new Certifier(0.02, 0.01);
    OptimalityBounds bounds =
        certify(certifier, builder.build(2 * size, null, null), jobOf(64 << 20), 0);
    double unit = size / samples(certifier, size, size);
    assertThat(bounds.spread()).isCloseTo(size, within(1e-9));
    assertThat(bounds.lowerBound()).isBetween(size / 1.01, (double) size);
    assertThat(bounds.optimumUpperBound())
        .isBetween(
            upperBound(certifier, unit, size) - 1e-6, upperBound(certifier, unit, size + 1) + 1e-6);
  }

  @Test
  void samplesThatCannotFitAreRefusedBeforehand() {
    assertThatThrownBy(() -> certify(new Certifier(1e-4, 0.01), STAR, jobOf(16 << 20), 0))
        .hasMessageContaining("the certificate's samples");
  }

  private static Job jobOf(long bytes) {
    return new Job(1, new MemoryBudget(bytes), () -> {});
  }
}
