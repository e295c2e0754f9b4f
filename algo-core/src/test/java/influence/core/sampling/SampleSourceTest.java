package influence.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import influence.core.TestModels;
import influence.core.diffusion.Diffusion;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.oracle.OracleSettings;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.runtime.Job;
import influence.core.selection.Guarantee;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.skim.Skim;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A source that draws elsewhere, as a cluster would, changes no answer. */
class SampleSourceTest {
  private static final Model NETWORK =
      TestModels.powerLaw(1500, 9000, Probability.WEIGHTED_CASCADE);
  private static final Model GIANT = TestModels.powerLaw(6000, 60_000, Probability.constant(0.13));

  private final AtomicLong batches = new AtomicLong();

  /** Three executors with jobs of their own take the batches in turn, last first. */
  private SampleSource.Passes elsewhere(Diffusion diffusion, Job driver) {
    List<BatchSampler> executors =
        Stream.generate(() -> new BatchSampler(diffusion, TestModels.job(1))).limit(3).toList();
    SampleBuffer buffer = new SampleBuffer(driver);
    return (pass, sink) -> {
      PassCounts counts = new PassCounts();
      for (long batch = pass.batches() - 1; batch >= 0; batch--) {
        executors.get((int) (batch % 3)).draw(pass, batch, buffer);
        counts.add(buffer);
        sink.accept(0, pass.end(batch), buffer);
        buffer.clear();
        batches.incrementAndGet();
      }
      return counts;
    };
  }

  static Stream<Arguments> runs() {
    Guarantee loose = new Guarantee(0.2, 0);
    return Stream.of(
        Arguments.of(Skim.DEFAULT, NETWORK),
        Arguments.of(Skim.DEFAULT, GIANT),
        Arguments.of(Dssa.DEFAULT, NETWORK),
        Arguments.of(new Imm(loose, Sampling.RIS), NETWORK));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void seedsAreTheSame(SelectionAlgorithm algorithm, Model model) {
    Selection remote =
        algorithm.select(new Objective(model, Limits.of(20), this::elsewhere), 4, TestModels.job());
    assertThat(TestModels.drain(remote)).isEqualTo(TestModels.select(algorithm, model, 20, 4));
    assertThat(batches.get() * ReverseSampler.BATCH).isGreaterThanOrEqualTo(remote.samples());
  }

  @Test
  void sketchesAreTheSame() {
    for (OracleSettings settings :
        List.of(
            new SampleOracle(Sampling.SKIS, new SampleOracle.Factor(2)),
            new ReachabilityOracle(8, 0))) {
      batches.set(0);
      assertThat(
              settings.build(NETWORK, this::elsewhere, 4, 0, TestModels.job()).sketch(7).encode())
          .isEqualTo(settings.build(NETWORK, 4, 0, TestModels.job()).sketch(7).encode());
      assertThat(batches).hasPositiveValue();
    }
  }
}
