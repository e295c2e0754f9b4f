package influence.core.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import influence.core.TestModels;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.runtime.Job;
import influence.core.sampling.PassCounts;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import influence.core.selection.skim.Skim;
import influence.fixtures.exact.Exact;
import influence.fixtures.exact.SmallGraph;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactHopsTest {
  private static final int NODES = 8;
  private static final int SAMPLES = 1 << 17;

  private static double[] measure(Model model, int[] batch, double samples, long key) {
    Job job = TestModels.job();
    int[] precedence = new int[model.nodeCount()];
    IntStream.range(0, batch.length).forEach(i -> precedence[batch[i]] = batch.length - i);
    Sampler sampler = new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, job);
    return new ExactHops(model, sampler, batch, precedence, job)
        .measure(new Precision(model.worth().total()), samples, Double.POSITIVE_INFINITY, key);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyGainIsThatOfEnumeration(int seed) {
    SmallGraph graph = SmallGraph.random(NODES, 14, seed);
    double[] worth = {0, 3, 0.5, 1, 2, 0.25, 2, 1};
    Exact exact = Exact.independentCascade(graph).withWorth(worth);
    Model model =
        TestModels.builder(graph, IndependentCascade.Settings.of(Probability.FROM_WEIGHTS))
            .build(NODES, worth, null);
    int[] batch = {seed, (seed + 3) % NODES, (seed + 4) % NODES};
    double[] gains = measure(model, batch, SAMPLES, seed);
    for (int i = 0; i < batch.length; i++) {
      assertThat(gains[i])
          .isCloseTo(
              exact.gain(Exact.set(batch[i]), Exact.set(Arrays.copyOf(batch, i))),
              within(TestModels.tolerance(model.roots().mass(), SAMPLES)));
    }
  }

  @Test
  void aFirstHopNeedsNoLuck() {
    double[] gains = measure(TestModels.stars(1000, 0.25, 40, 8), new int[] {0, 41}, 1024, 0);
    assertThat(gains[0] + gains[1]).isCloseTo(2 + 0.25 * 48, within(1e-6));
  }

  @Test
  void theSumKeepsThePromisedPrecisionOnANetwork() {
    Model model = TestModels.powerLaw(5000, 30_000, Probability.WEIGHTED_CASCADE);
    int[] batch = TestModels.nodes(TestModels.select(Skim.DEFAULT, model, 10, 0));
    double truth = TestModels.forwardSpread(model, batch, 20_000);
    int runs = 60;
    double squares = 0;
    for (int run = 0; run < runs; run++) {
      squares += Math.pow(Arrays.stream(measure(model, batch, 1024, run)).sum() / truth - 1, 2);
    }
    // A root mean square of 60 errors exceeds its expectation by 40 % with a chance below 0.0001.
    assertThat(Math.sqrt(squares / runs)).isLessThan(1.4 * Precision.RELATIVE);
  }

  @Test
  void itGivesUpOnGiantSamplesAfterAFew() {
    Model model = TestModels.powerLaw(20_000, 200_000, Probability.constant(0.3));
    Job job = TestModels.job();
    int[] precedence = new int[model.nodeCount()];
    precedence[0] = 1;
    LongAdder visits = new LongAdder();
    SampleSource counting =
        (diffusion, ofJob) -> {
          SampleSource.Passes passes = SampleSource.LOCAL.open(diffusion, ofJob);
          return (pass, sink) -> {
            PassCounts counts = passes.draw(pass, sink);
            visits.add(counts.visits());
            return counts;
          };
        };
    ExactHops hops =
        new ExactHops(
            model,
            new Sampler(model, Sampling.SKIS, counting, job),
            new int[] {0},
            precedence,
            job);
    assertThat(hops.measure(new Precision(20_000), 10_000, 1e6, 0)).isNull();
    assertThat(visits.sum()).isBetween(1000L, 10L * model.nodeCount());
  }
}
