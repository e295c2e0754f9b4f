package influence.core.diffusion.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.diffusion.search.Targets;
import influence.core.runtime.Bits;
import influence.core.runtime.Rng;
import influence.fixtures.graph.Generators;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Samples that try the seeds' arcs early, against forward cascades. */
class TimedSamplerTest {
  private static final int NODES = 300;
  private static final int SAMPLES = 1 << 14;
  private static final int RUNS = 4000;

  static Stream<Timing> timings() {
    return Stream.of(
        new Timing(0.4, 1, false, Timing.Distribution.EXPONENTIAL, 1),
        new Timing(1.2, 1, true, Timing.Distribution.WEIBULL, 2),
        new Timing(2, 1, true, Timing.Distribution.CONSTANT, 1));
  }

  @ParameterizedTest
  @MethodSource("timings")
  void theyMeetTheSeedsAsOftenAsTheSeedsReachTheirRoots(Timing timing) {
    ModelBuilder builder =
        new ModelBuilder(
            new ContinuousTime.Settings(Weighting.of(Probability.constant(0.6)), timing),
            TestModels.job());
    Generators.powerLaw(
        NODES,
        6000,
        1,
        (source, target) -> builder.add(source, target, 0.5 + (source + 2 * target) % 4));
    Model model = builder.build(NODES, null, null);
    ReverseSampler sampler = model.diffusion().newMeetingSampler(TestModels.job());
    // The second set adds to the first, and the third does not.
    for (int[] seeds : List.of(new int[] {20}, new int[] {20, 7, 150}, new int[] {1})) {
      long[] stop = new long[Bits.words(NODES)];
      Arrays.stream(seeds).forEach(seed -> Bits.set(stop, seed));
      sampler.aim(new Targets(seeds, null, /* firstOnly= */ false));
      SampleBuffer missed = new SampleBuffer(TestModels.job());
      Rng rng = new Rng(3);
      for (int sample = 0; sample < SAMPLES; sample++) {
        sampler.draw(new int[] {model.roots().at(rng.nextDouble())}, 1, stop, rng, missed);
      }
      double spread =
          Arrays.stream(seeds).mapToDouble(model::own).sum()
              + model.roots().mass() * (SAMPLES - missed.count()) / SAMPLES;
      double truth = TestModels.forwardSpread(model, seeds, RUNS);
      // Either draw lies in [0, NODES], so its variance is at most NODES times its mean.
      assertThat(spread)
          .isCloseTo(truth, within(4 * Math.sqrt(NODES * truth * (1.0 / SAMPLES + 1.0 / RUNS))));
      assertThat(missed.countMeeting(stop)).isZero();
    }
  }
}
