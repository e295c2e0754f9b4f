package influence.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.Trials;
import influence.core.diffusion.Model;
import influence.core.outcomes.Seeding;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttributionTest {
  @Test
  void moreSeedsThanAWordHoldsShareTheirAudience() {
    int leaves = 150;
    Model fan = TestModels.fan(leaves, 1, false);
    List<Attribution> credits =
        Attribution.of(
            Seeding.of(fan, IntStream.rangeClosed(1, leaves).toArray()),
            Simulation.DEFAULT,
            0,
            TestModels.job());
    assertThat(credits)
        .hasSize(leaves)
        .allSatisfy(
            seed -> {
              assertThat(seed.alone()).isEqualTo(2);
              assertThat(seed.share()).isCloseTo(1 + 1.0 / leaves, within(1e-12));
              assertThat(seed.loss()).isEqualTo(1);
            });
  }

  /** The set's spread never varies here, so it alone would end the run at once. */
  @Test
  void rowsArePreciseWhereTheSetIsCertain() {
    Model pair = TestModels.fan(1, 0.5, false);
    int misses = 0;
    for (int randomSeed = 0; randomSeed < 40; randomSeed++) {
      Attribution first =
          Attribution.of(Seeding.of(pair, 0, 1), Simulation.DEFAULT, randomSeed, TestModels.job())
              .get(0);
      misses += Math.abs(first.alone() - 1.5) > 0.01 * 2 ? 1 : 0;
    }
    Trials.assertFailsAtMost(misses, 40, 0.01);
  }

  @Test
  void noSeedsHaveNoRows() {
    assertThat(
            Attribution.of(
                Seeding.of(TestModels.fan(1, 0.5, false)), Simulation.DEFAULT, 0, TestModels.job()))
        .isEmpty();
  }
}
