package influence.core.selection;

import influence.core.diffusion.Model;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.Samples;
import org.jspecify.annotations.Nullable;

/**
 * SKIM's loop (Cohen, Delling, Pajor and Werneck, 2014): grow the partial sketches until one is
 * full, take its node, drop what that covers, and go on.
 *
 * <p>Sketches grow in rounds, so that workers can share one and the answer does not depend on them.
 * Only a node whose sketch is full at the end of a round can be taken before the next, so only
 * those are indexed, and the other sketches learn of covered samples in one scan between rounds.
 * Nothing here depends on the number of seeds wanted, so shorter answers are prefixes of longer
 * ones.
 */
final class SkimChooser implements Chooser {
  private static final double MIN_GROWTH = 1.35;
  private static final double MAX_GROWTH = 6;

  /** Aims past the predicted rate, so that a round seldom falls just short. */
  private static final double MARGIN = 1.1;

  private final SketchSource source;
  private final SketchSize sketchSize;
  private final Candidates candidates;
  private final double maxOwn;
  private final Job job;
  private final Samples samples;
  private final SampleIndex index;
  private final IntList full;

  /** The choice among the full sketches; a floor of 0 marks the last round. */
  private @Nullable Contest round;

  private double lastGain;
  private @Nullable Chooser rest;
  private Scores.Top top = new Scores.Top(0, 0);

  SkimChooser(SketchSource source, int sketchSize, Candidates candidates, Model model, Job job) {
    int nodeCount = model.nodeCount();
    maxOwn = model.worth().max();
    this.source = source;
    this.sketchSize = new SketchSize(sketchSize, nodeCount);
    this.candidates = candidates;
    this.job = job;
    samples = new Samples(nodeCount, job);
    index = new SampleIndex(samples, job);
    full = new IntList(job);
  }

  @Override
  public int next() {
    while (rest == null) {
      if (round != null) {
        int seed = round.greedy.takeBest(round.floor);
        if (seed != NONE) {
          lastGain = round.greedy.lastGain();
          sketchSize.recordSeed(candidates.priority(seed, lastGain));
          if (round.floor > 0) {
            source.cover(seed);
          }
          return seed;
        }
        if (round.floor == 0) {
          return NONE;
        }
        samples.remove(round.gains.covered());
        round.release();
      }
      if (candidates.next(0) < 0) {
        round = null;
        return NONE;
      }
      double floor = growSketches();
      Gains exact = floor == 0 ? source.finalGains() : null;
      if (exact == null) {
        round = Contest.from(index, scores(), candidates, floor, full, job);
      } else {
        rest = GreedyChooser.over(exact, samples.nodeCount(), new int[0], candidates, 0, job);
      }
    }
    return rest.next();
  }

  @Override
  public double lastGain() {
    return rest == null ? lastGain : rest.lastGain();
  }

  @Override
  public long samples() {
    return source.samples();
  }

  /** The best priorities when the current round began. */
  Scores.Top top() {
    return top;
  }

  Samples stored() {
    return samples;
  }

  /** Samples until a sketch is full, and returns the priority of a full one; 0 if sampling ends. */
  private double growSketches() {
    while (true) {
      top = scores().top(candidates, full);
      int size = sketchSize.next(top, samples.entryCount());
      double rate = source.rate();
      double lastRate = source.lastRate(size);
      if (rate >= lastRate) {
        return 0;
      }
      double filled = top.priority() * rate;
      if (filled > size) {
        return Math.min(size / rate, top.priority());
      }
      double growth = MARGIN * size / filled;
      double next =
          rate == 0
              ? source.firstRate()
              : rate * Math.max(MIN_GROWTH, Math.min(MAX_GROWTH, growth));
      if (filled >= Skim.MIN_SKETCH_SIZE) {
        double factor = Math.min(growth, lastRate / rate);
        job.require(2.0 * (double) samples.entryCount() * (factor - 1), "sketches of size " + size);
      }
      sketchSize.recordRound(source.growTo(Math.min(next, lastRate), samples));
      samples.commit();
    }
  }

  private Scores scores() {
    return new Scores(samples, source::own, maxOwn, source.rate() == 0 ? 0 : 1 / source.rate());
  }
}
