package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.objective.Candidates;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.Samples;
import influence.core.selection.Pilot;
import influence.core.selection.greedy.MaxCoverage;
import influence.core.selection.greedy.SampleScores;
import org.jspecify.annotations.Nullable;

/**
 * Each node's sketch: the samples that it lies in and that no seed covers.
 *
 * <p>The paper keeps an index from every sample to its nodes. Here only a node whose sketch is full
 * at the end of a round can be taken before the next, so only those are indexed, and the other
 * sketches learn of covered samples in one scan between rounds.
 */
final class PartialSketches {
  /**
   * The rate grows by a factor between these in a round. Small steps add scans of all nodes, and
   * large ones draw samples in vain. Round values that affect time, not correctness (suite skim).
   */
  private static final double MIN_GROWTH = 1.35;

  private static final double MAX_GROWTH = 6;

  /**
   * Aims past the predicted rate, so that a round seldom falls just short. A round value that
   * affects time, not correctness (suite skim).
   */
  private static final double MARGIN = 1.1;

  /** A round value that trades scans against the risk of too small a size (suite skim). */
  private static final int CROWD = 200;

  private final Ranks ranks;
  private final SketchSize sketchSize;
  private final Candidates candidates;
  private final Model model;
  private final Job job;
  private final Samples samples;
  private final SampleIndex index;
  private final IntList indexed;
  private SampleScores.Top top = new SampleScores.Top(0, 0, 0, 1);

  PartialSketches(Ranks ranks, SketchSize sketchSize, Candidates candidates, Model model, Job job) {
    this.ranks = ranks;
    this.sketchSize = sketchSize;
    this.candidates = candidates;
    this.model = model;
    this.job = job;
    samples = ranks.newSamples();
    index = new SampleIndex(samples, job);
    indexed = new IntList(job);
  }

  /**
   * How far the sketches are from a full one.
   *
   * @param top the best priority
   * @param size that of a full sketch
   * @param lastRate at which the ranks run out
   */
  record Outlook(double top, int size, double lastRate) {
    boolean isFull(double rate) {
      return top * rate > size;
    }

    Outlook withSize(int other) {
      return new Outlook(top, other, lastRate);
    }

    /** The rate at which a sketch should be full. */
    double fullRate() {
      return size / top;
    }

    /** The priority of a full sketch. */
    double threshold(double rate) {
      return Math.min(size / rate, top);
    }
  }

  Outlook look() {
    // Before the first round, a plain campaign is spared the scan: a bound will do.
    top =
        ranks.rate() == 0 && !sketchSize.isRestricted()
            ? new SampleScores.Top(model.worth().max(), 1, 1, 1)
            : scores().top(candidates, indexed);
    int size = sketchSize.next(top, samples.entryCount());
    // A size that is small for now must not end the sampling for later seeds, which may need more.
    int lasting = sketchSize.adapts() ? Math.max(SketchSize.MIN, size) : size;
    return new Outlook(top.priority(), size, ranks.lastRate(lasting, sketchSize.spread()));
  }

  /** The {@link GiantTie} that the last {@link #look} suggests, or null. */
  @Nullable GiantTie likelyTie() {
    return sketchSize.adapts() && ranks instanceof GiantTie.FreshSamples fresh
        ? GiantTie.suggestedBy(top, sketchSize.sampleSize(), model.diffusion(), fresh)
        : null;
  }

  /** The tie's winner, or NONE. */
  int breakTie(GiantTie tie) {
    return tie.winner(scores(), top.priority(), candidates, job);
  }

  double gain(int node) {
    return scores().of(node);
  }

  /** Takes one batch of ranks, towards a full sketch but not beyond {@code maxRate}. */
  void grow(Outlook outlook, double maxRate) {
    double rate = ranks.rate();
    double limit = Math.min(maxRate, outlook.lastRate);
    double growth = MARGIN * outlook.size / (outlook.top * rate);
    double next =
        rate == 0 ? ranks.firstRate() : rate * Math.max(MIN_GROWTH, Math.min(MAX_GROWTH, growth));
    if (outlook.top * rate >= SketchSize.MIN) {
      double factor = Math.min(growth, limit / rate);
      job.require(
          2.0 * (double) samples.entryCount() * (factor - 1), "sketches of size " + outlook.size);
    }
    sketchSize.recordRound(ranks.growTo(Math.min(next, limit), samples), ranks.rate() - rate);
    samples.commit();
  }

  /** Drops the samples of a seed that was chosen in another way. */
  void removeCovered(int seed) {
    indexed.clear();
    indexed.add(seed);
    MaxCoverage alone = new MaxCoverage(index, scores(), candidates, 0, indexed, job);
    alone.gains.take(0);
    removeCovered(alone);
  }

  /**
   * Greedy among the full sketches. An adaptive size is rough anyway, so then those near the best
   * count as full too, which spares many rounds of a few seeds each. Where a crowd stands below
   * those, the round ends there, since the size was not chosen for it.
   */
  MaxCoverage startRound(Outlook outlook) {
    double threshold = outlook.threshold(ranks.rate());
    if (!sketchSize.adapts()) {
      return from(threshold);
    }
    double edge = SampleScores.NEAR * outlook.top;
    return from(top.below() > CROWD ? edge : Math.min(threshold, edge));
  }

  /** Greedy among the sketches that reach this priority. */
  MaxCoverage from(double threshold) {
    return MaxCoverage.from(index, scores(), candidates, threshold, indexed, job);
  }

  void recordSeed(int seed, double gain) {
    sketchSize.recordSeed(candidates.priority(seed, gain), gain);
  }

  /** Ends a round. */
  void removeCovered(MaxCoverage round) {
    samples.remove(round.gains.covered());
    round.release();
  }

  /** The sum of the gains so far. */
  double spread() {
    return sketchSize.spread();
  }

  int nodeCount() {
    return samples.nodeCount();
  }

  /** The state at the start of this round, for a seed of this priority. */
  Pilot.Step describe(double priority) {
    double unit = unit();
    return new Pilot.Step(
        priority, top.near(), unit * samples.count(), unit * (double) samples.entryCount());
  }

  private SampleScores scores() {
    return new SampleScores(samples, ranks::own, model.worth().max(), unit());
  }

  private double unit() {
    return ranks.rate() == 0 ? 0 : 1 / ranks.rate();
  }
}
