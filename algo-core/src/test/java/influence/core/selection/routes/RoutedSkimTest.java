package influence.core.selection.routes;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.evaluation.Certifier;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.selection.FixedOrder;
import influence.core.selection.Selection;
import influence.core.selection.skim.Skim;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoutedSkimTest {
  private static final Model MODEL = TestModels.powerLaw(3000, 9000, Probability.WEIGHTED_CASCADE);
  private static final Objective OBJECTIVE = new Objective(MODEL, Limits.of(60));
  private static final Skim SKIM = new Skim(0, 0, 0.05, 0);

  @Test
  void theCertificateSparesMostOfTheMemory() {
    Job routed = TestModels.job();
    Job plain = TestModels.job();
    int[] seeds =
        TestModels.nodes(TestModels.drain(new RoutedSkim(SKIM).select(OBJECTIVE, 0, routed)));
    int[] others = TestModels.nodes(TestModels.drain(SKIM.select(OBJECTIVE, 0, plain)));
    assertThat(routed.peakBytes()).isLessThan(plain.peakBytes() / 4);
    assertThat(TestModels.forwardSpread(MODEL, seeds, 4000))
        .isGreaterThan(0.98 * TestModels.forwardSpread(MODEL, others, 4000));
  }

  @Test
  void theErrorBoundIsTightenedWhenItIsAskedFor() {
    // It cannot fall below the seeds' true shortfall, which a sketch size lowers.
    assertThat(errorBound(SKIM)).isPositive().isLessThan(errorBound(Skim.DEFAULT) / 2);
    assertThat(errorBound(new Skim(1024, 0, 0.05, 0))).isPositive().isLessThanOrEqualTo(0.05);
  }

  private static double errorBound(Skim skim) {
    Selection seeds = new RoutedSkim(skim).select(OBJECTIVE, 0, TestModels.job());
    assertThat(TestModels.drain(seeds)).hasSize(60);
    return seeds.errorBound().orElseThrow();
  }

  @Test
  void aFailedProofLeavesTheGuaranteeToTheErrorBound() {
    Skim loose = new Skim(0, 0, 0.06, 0);
    AtomicInteger asked = new AtomicInteger();
    Selection seeds =
        loose.select(
            OBJECTIVE, (order, exponent) -> asked.incrementAndGet() < 0, 0, TestModels.job());
    assertThat(asked).hasValue(1);
    assertThat(seeds.errorBound().orElseThrow()).isLessThanOrEqualTo(0.06);
  }

  @Test
  void poorSeedsAreNotProven() {
    FixedOrder good =
        FixedOrder.of(Skim.order(OBJECTIVE, OBJECTIVE.candidates(), 0, 0, TestModels.job()), 60);
    int[] weak =
        IntStream.range(0, 3000)
            .filter(node -> MODEL.diffusion().independentArcs().firstHop(node) == 0)
            .limit(60)
            .toArray();
    assertThat(Certifier.proves(OBJECTIVE, good, 0.05, 8, 0, TestModels.job())).isTrue();
    assertThat(
            Certifier.proves(
                OBJECTIVE, new FixedOrder(weak, good.gains(), 0), 0.05, 8, 0, TestModels.job()))
        .isFalse();
  }
}
