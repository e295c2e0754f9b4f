package influence.core.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.arcs.Weighting.Aggregation;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.runtime.Job;
import influence.fixtures.graph.Generators;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelBuilderTest {
  private static ModelBuilder builder(
      Orientation orientation, Probability probability, boolean weighted, Aggregation aggregation) {
    return new ModelBuilder(
        new IndependentCascade.Settings(new Weighting(probability, weighted, aggregation, 0)),
        orientation,
        TestModels.job());
  }

  /** Two arcs from 0 into 2 weigh 0.5 and 0.2; one from 1 weighs 0.3. */
  @ParameterizedTest
  @CsvSource({
    "CONSTANT, false, DEFAULT, 0.4",
    "CONSTANT, false, MAX, 0.4",
    "CONSTANT, false, COUNT, 0.64",
    "FROM_WEIGHTS, true, DEFAULT, 0.6",
    "FROM_WEIGHTS, true, MAX, 0.5",
    "WEIGHTED_CASCADE, false, DEFAULT, 0.5",
    "WEIGHTED_CASCADE, false, COUNT, 0.66667",
    "WEIGHTED_CASCADE, true, DEFAULT, 0.7",
    "WEIGHTED_CASCADE, true, MAX, 0.625"
  })
  void mergesParallelArcs(
      Probability.Rule rule, boolean weighted, Aggregation aggregation, double chance) {
    ModelBuilder builder =
        builder(Orientation.NATURAL, new Probability(rule, 0.4), weighted, aggregation);
    builder.add(0, 2, 0.5, 1);
    builder.add(1, 2, 0.3, 1);
    builder.add(2, 2, 0.9, 1);
    builder.add(0, 2, 0.2, 1);
    Model model = builder.build(3, null, null);
    assertThat(List.of(model.arcCount(), builder.merged(), builder.selfLoops()))
        .containsExactly(2L, 1L, 1L);
    assertThat(TestModels.forwardSpread(model, new int[] {0}, 200_000))
        .isCloseTo(1 + chance, within(TestModels.tolerance(1, 200_000)));
  }

  @ParameterizedTest
  @CsvSource({"NATURAL, 3, 1", "REVERSE, 1, 3", "UNDIRECTED, 3, 3"})
  void orientsAndRenumbersArcs(Orientation orientation, double fromFirst, double fromLast) {
    ModelBuilder builder =
        builder(orientation, Probability.constant(1), false, Aggregation.DEFAULT);
    builder.add(2, 0);
    builder.add(0, 1);
    builder.renumber(new int[] {1, 2, 0});
    Model model = builder.build(3, null, null);
    assertThat(TestModels.forwardSpread(model, new int[] {0}, 1)).isEqualTo(fromFirst);
    assertThat(TestModels.forwardSpread(model, new int[] {2}, 1)).isEqualTo(fromLast);
  }

  @Test
  void trivalencyUsesItsThreeValuesEvenly() {
    int arcs = 30_000;
    ModelBuilder builder =
        builder(Orientation.NATURAL, Probability.TRIVALENCY, false, Aggregation.DEFAULT);
    IntStream.rangeClosed(1, arcs).forEach(leaf -> builder.add(0, leaf));
    Diffusion diffusion = builder.build(arcs + 1, null, null).diffusion();
    for (double p : new double[] {0.1, 0.01, 0.001}) {
      long count =
          IntStream.rangeClosed(1, arcs)
              .filter(v -> Math.abs(diffusion.gamma(v) - p) < 1e-12)
              .count();
      assertThat((double) count / arcs).isCloseTo(1.0 / 3, within(TestModels.tolerance(1, arcs)));
    }
  }

  @Test
  void holdsWhatItReportsAndNoMoreThanPromised() {
    Job job = TestModels.job();
    ModelBuilder builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.WEIGHTED_CASCADE), job);
    Generators.powerLaw(5000, 60_000, 3, builder::add);
    Model model = builder.build(5000, null, null);
    assertThat(job.heldBytes()).isEqualTo(model.sizeInBytes());
    assertThat(model.sizeInBytes()).isLessThan(8 * model.arcCount() + 48 * 5000);
  }
}
