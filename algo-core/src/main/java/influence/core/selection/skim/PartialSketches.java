package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.objective.Candidates;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.Samples;
import influence.core.selection.greedy.CoverageGains;
import influence.core.selection.greedy.SampleScores;
import java.util.Arrays;

/**
 * Each node's sketch: the samples that it lies in and that no seed covers.
 *
 * <p>The paper keeps an index from every sample to its nodes. Here sketches are only counted while
 * they grow. A {@link Round} indexes them, and they learn of its seeds in one scan at its end.
 */
final class PartialSketches {
  /**
   * The rate grows by a factor between these. Small steps add rounds, and large ones draw samples
   * in vain. They affect time, not correctness.
   */
  private static final double MIN_GROWTH = 1.7;

  private static final double MAX_GROWTH = 4;

  private final Ranks ranks;
  private final Samples samples;
  private final SampleIndex index;
  private final Estimator estimator;
  private final Candidates candidates;
  private final double maxWorth;
  private final Job job;
  private final IntList contenders;
  private double top;

  PartialSketches(Ranks ranks, Estimator estimator, Candidates candidates, Model model, Job job) {
    this.ranks = ranks;
    this.estimator = estimator;
    this.candidates = candidates;
    this.job = job;
    samples = ranks.sketches();
    index = new SampleIndex(samples, job);
    maxWorth = model.worth().max();
    contenders = new IntList(job);
  }

  /** The best priority that any sketch shows; before the first ranks, a bound on it. */
  double top() {
    top = ranks.rate() == 0 ? maxWorth : scores().top(candidates);
    return top;
  }

  /** Takes one batch of ranks. */
  void growTowards(double goal) {
    job.check();
    double rate = ranks.rate();
    if (rate >= goal) {
      return;
    }
    if (rate == 0) {
      ranks.growTo(Math.min(ranks.firstRate(), goal));
      return;
    }
    if (top * rate >= SketchSize.PAPER) {
      job.require(2.0 * (double) samples.entryCount() * (goal / rate - 1), "the sketches");
    }
    ranks.growTo(rate * Math.max(MIN_GROWTH, Math.min(MAX_GROWTH, goal / rate)));
  }

  /** Greedy among the candidates that may reach this priority. */
  Round startRound(double floor) {
    SampleScores scores = scores();
    scores.list(candidates, floor, estimator.doubt(), contenders);
    long entries =
        Arrays.stream(contenders.array(), 0, contenders.size()).mapToLong(samples::countOf).sum();
    Estimator reader = estimator.pays(entries) ? estimator : Estimator.COUNTS;
    CoverageGains gains = new CoverageGains(index, scores, contenders, job);

    return new Round(contenders, gains, scores.unit(), reader, candidates, floor, job);
  }

  void endRound(Round round) {
    samples.remove(round.end());
  }

  /** Drops the samples of a seed that was chosen outside a round. */
  void removeCovered(int seed) {
    samples.removeHolding(seed);
  }

  private SampleScores scores() {
    return new SampleScores(
        samples, ranks::own, maxWorth, ranks.rate() == 0 ? 0 : 1 / ranks.rate());
  }
}
