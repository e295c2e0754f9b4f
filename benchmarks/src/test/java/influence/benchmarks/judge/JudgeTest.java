package influence.benchmarks.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Rule;
import influence.benchmarks.cases.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgeTest {
  /** Five standard errors. */
  private static final Percentage CLOSE = withinPercentage(0.5);

  /** 0 reaches 3 through 1 or 2. The loop and the repeat must count for nothing. */
  private static final int[][] DIAMOND = {{0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 3}, {1, 3}};

  @TempDir Path work;

  @Test
  void matchesTheClosedFormAtAConstantProbability() {
    double viaOneSide = 0.3 * 0.3;
    assertThat(spread(Diffusion.constant(0.3), List.of(List.of(0))))
        .isCloseTo(1 + 2 * 0.3 + 1 - Math.pow(1 - viaOneSide, 2), CLOSE);
  }

  @Test
  void matchesTheClosedFormOfTheWeightedCascade() {
    assertThat(spread(Diffusion.WEIGHTED_CASCADE, List.of(List.of(0)))).isCloseTo(3.75, CLOSE);
  }

  @Test
  void averagesSetsAndCountsARepeatedSeedOnce() {
    assertThat(spread(Diffusion.constant(1), List.of(List.of(0, 0), List.of(3), List.of(3))))
        .isEqualTo(2);
  }

  @Test
  void keepsTheVerdictsOfDifferentDiffusionsApart() {
    assertThat(spread(Diffusion.constant(1), List.of(List.of(0)))).isEqualTo(4);
    assertThat(spread(Diffusion.constant(0), List.of(List.of(0)))).isEqualTo(1);
  }

  @Test
  void thresholdsAddWeightsWhereCascadesCombineChances() {
    Diffusion threshold = Diffusion.constant(0.5).under("lt", new Rule.Threshold());
    assertThat(spread(threshold, List.of(List.of(0)))).isCloseTo(1 + 2 * 0.5 + 0.5, CLOSE);
  }

  @Test
  void matchesTheClosedFormOfExponentialDelays() {
    Diffusion timed = Diffusion.constant(1).under("timed", new Rule.Timed(1, 1));
    double oneHopInTime = 1 - Math.exp(-1);
    double twoHopsLate = 2 * Math.exp(-1);
    assertThat(spread(timed, List.of(List.of(0))))
        .isCloseTo(1 + 2 * oneHopInTime + 1 - twoHopsLate * twoHopsLate, CLOSE);
  }

  @Test
  void constantDelaysLimitTheHops() {
    Rule oneHop = new Rule.Timed(1, Double.POSITIVE_INFINITY);
    assertThat(spread(Diffusion.constant(1).under("hop", oneHop), List.of(List.of(0))))
        .isEqualTo(3);
  }

  @Test
  void manyTracesComeNearTheModelThatDrewThem() {
    Diffusion traces = Diffusion.WEIGHTED_CASCADE.under("traces", new Rule.Traces(1_000_000));
    assertThat(spread(traces, List.of(List.of(0)))).isCloseTo(3.75, CLOSE);
  }

  @Test
  void addsUpTheWorthOfWhatIsReached() {
    Diffusion unequal = Diffusion.constant(1).withUnequalWorth();
    assertThat(spread(unequal, List.of(List.of(1))))
        .isCloseTo(unequal.worth(1) + unequal.worth(3), CLOSE);
  }

  private double spread(Diffusion diffusion, List<List<Integer>> seedSets) {
    var graph = new Graph(4, sink -> List.of(DIAMOND).forEach(arc -> sink.accept(arc[0], arc[1])));
    Case problem = Case.of(new Dataset("diamond", () -> graph), diffusion, 1);
    return new Judge(new Workspace(work), 0.001).meanSpread(problem, seedSets);
  }
}
