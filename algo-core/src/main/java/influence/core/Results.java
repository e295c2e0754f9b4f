package influence.core;

import influence.core.diffusion.arcs.Arc;
import influence.core.evaluation.Variation;
import influence.core.learning.Backtest;
import influence.core.learning.Learner;
import influence.core.runtime.MemoryRange;
import influence.core.selection.Selection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results are interfaces, so that they can gain methods. These records implement them. */
final class Results {
  private Results() {}

  record Seeds(
      List<InfluenceGraph.RankedSeed> seeds,
      long samples,
      OptionalDouble errorBound,
      Optional<String> method)
      implements SeedSet {}

  record Bounded(double spread, double lowerBound, double upperBound) implements SpreadEstimate {}

  record Simulated(
      double spread, double lowerBound, double upperBound, long simulations, Variation variation)
      implements SimulatedSpread {
    @Override
    public double standardDeviation() {
      return variation.standardDeviation();
    }

    @Override
    public double percentile(int percent) {
      return variation.percentiles().get(Checks.within("percent", percent, 0, 100));
    }
  }

  record Credited(int node, double alone, double share, double loss) implements SeedCredit {}

  record Blocked(int node, double saving, double spread) implements RankedBlocker {}

  record Certified(double spread, double lowerBound, double optimumUpperBound, double approximation)
      implements Certificate {}

  static Stream<InfluenceGraph.RankedSeed> lazily(Selection selection) {
    return Stream.generate(selection::next)
        .takeWhile(Objects::nonNull)
        .map(seed -> new InfluenceGraph.RankedSeed(seed.node(), seed.gain(), seed.spread()));
  }

  static SeedSet of(Selection selection, boolean boundsError) {
    List<InfluenceGraph.RankedSeed> seeds = lazily(selection).toList();
    return new Seeds(
        seeds,
        selection.samples(),
        boundsError ? selection.errorBound() : OptionalDouble.empty(),
        Optional.of(selection.method()).filter(name -> !name.isEmpty()));
  }

  static MemoryEstimate of(MemoryRange range) {
    return new MemoryEstimate(range.min(), range.max());
  }

  record Scores(
      int itemCount,
      long exposureCount,
      double logLoss,
      double baselineLogLoss,
      double predictedFollowers,
      long observedFollowers,
      double chanceFollowers,
      OptionalDouble causedFollowers,
      OptionalDouble noInfluenceLogLoss)
      implements BacktestScores {}

  record Learned(
      InfluenceGraph graph,
      double spontaneousShare,
      double meanProbability,
      Optional<BacktestScores> validation,
      OptionalDouble weightedCascadeLogLoss,
      OptionalDouble causedShare)
      implements LearnedGraph {}

  record Listed(
      int source, int target, OptionalDouble probability, OptionalDouble delay, OptionalLong time)
      implements ArcView {}

  static BacktestScores scores(Backtest.Result result) {
    return new Scores(
        result.itemCount(),
        result.exposureCount(),
        result.logLoss(),
        result.baselineLogLoss(),
        result.predictedFollowers(),
        result.observedFollowers(),
        result.chanceFollowers(),
        unlessNull(result.causedFollowers()),
        unlessNull(result.noInfluenceLogLoss()));
  }

  static LearnedGraph learned(Learner.Result result) {
    Optional<Learner.Validation> validation = Optional.ofNullable(result.validation());
    return new Learned(
        new InfluenceGraph(result.model(), result.activity()),
        result.spontaneousShare(),
        result.meanProbability(),
        validation.map(found -> scores(found.backtest())),
        validation.stream().mapToDouble(Learner.Validation::weightedCascadeLogLoss).findAny(),
        unlessNull(result.causedShare()));
  }

  static ArcView view(Arc arc) {
    return new Listed(
        arc.source(),
        arc.target(),
        unlessNaN(arc.probability()),
        unlessNaN(arc.delay()),
        arc.time() == null ? OptionalLong.empty() : OptionalLong.of(arc.time().toLong()));
  }

  private static OptionalDouble unlessNull(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static OptionalDouble unlessNaN(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
