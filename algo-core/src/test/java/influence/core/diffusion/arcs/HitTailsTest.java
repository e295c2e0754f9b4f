package influence.core.diffusion.arcs;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.Tails;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HitTailsTest {
  /** Every value of the leading bits: a settled count holds for all uniforms that start so. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-4, 0.02, 0.7, 1, 1.39, 3, 9, 16})
  void aSettledCountIsThePoissonQuantile(double mean) {
    Tails poisson = Tails.poisson(mean);
    double[] tails =
        IntStream.range(0, 64)
            .mapToDouble(hits -> poisson.chanceOf(count -> count > hits))
            .toArray();
    long word = HitTails.poisson(-Math.expm1(-mean), mean);
    int unsettled = 0;
    for (int draw = 0; draw < HitTails.DRAWS; draw++) {
      long compared = HitTails.compare(word, draw);
      if (HitTails.isSettled(compared)) {
        assertThat(HitTails.count(compared))
            .isEqualTo(above(tails, (draw + 1e-6) / HitTails.DRAWS))
            .isEqualTo(above(tails, (draw + 1 - 1e-6) / HitTails.DRAWS));
      } else {
        unsettled++;
      }
    }
    assertThat((double) unsettled)
        .isLessThanOrEqualTo(tails[HitTails.MANY - 1] * HitTails.DRAWS + HitTails.MANY + 1);
  }

  private static int above(double[] tails, double u) {
    return (int) Arrays.stream(tails).filter(tail -> u < tail).count();
  }

  @Test
  void aCertainArcIsNeverSettledAsDead() {
    for (int draw = 0; draw < HitTails.DRAWS; draw++) {
      long single = HitTails.compare(HitTails.single(1), draw);
      assertThat(!HitTails.isSettled(single) || HitTails.count(single) == 1).isTrue();
      assertThat(HitTails.isSettled(HitTails.compare(HitTails.unknown(1), draw))).isFalse();
    }
  }
}
