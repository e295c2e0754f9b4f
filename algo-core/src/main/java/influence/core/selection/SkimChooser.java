package influence.core.selection;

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
  private final Job job;
  private final Samples samples;
  private final SampleIndex index;
  private final IntList full;

  /** The choice among the full sketches; a floor of 0 marks the last round. */
  private @Nullable Contest round;

  private double lastGain;
  private @Nullable Chooser rest;
  private double topPriority;

  SkimChooser(SketchSource source, int sketchSize, Candidates candidates, int nodeCount, Job job) {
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
      double floor = Math.min(growSketches(), topPriority);
      Gains exact = floor == 0 ? source.finalGains() : null;
      if (exact == null) {
        round = new Contest(index, source::own, unit(), candidates, floor, full, job);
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

  Samples stored() {
    return samples;
  }

  /** Samples until a sketch is full, and returns the priority of a full one; 0 if sampling ends. */
  private double growSketches() {
    while (true) {
      findTop();
      int size = sketchSize.next(topPriority, samples.entryCount());
      double rate = source.rate();
      double lastRate = source.lastRate(size);
      if (rate >= lastRate) {
        return 0;
      }
      double filled = topPriority * rate;
      if (filled > size) {
        return size / rate;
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

  private void findTop() {
    double unit = unit();

    double best = 0;
    for (int node = 0; node < samples.nodeCount(); node++) {
      double gain = source.own(node) + unit * samples.countOf(node);
      double priority = candidates.priority(node, gain);
      if (priority > best && candidates.allows(node)) {
        best = priority;
      }
    }
    topPriority = best;
  }

  private double unit() {
    return source.rate() == 0 ? 0 : 1 / source.rate();
  }
}
