package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.objective.Candidates;
import influence.core.runtime.Job;
import influence.core.selection.Method;
import influence.core.selection.SeedOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loop of the SKIM paper's Algorithm 1: take ranks until a sketch is full, make its node a
 * seed, and go on with the residual problem. Nothing here depends on the number of seeds wanted, so
 * shorter answers are prefixes of longer ones.
 */
final class SketchOrder implements SeedOrder {
  private final Ranks ranks;
  private final PartialSketches sketches;
  private final SketchSize size;
  private final List<Shortcut> shortcuts;
  private final Candidates candidates;

  /** Greedy on the ranks so far; null after they or the sketches have changed. */
  private @Nullable Round round;

  /** No priority was above this when the last round ended. */
  private double ceiling = Double.POSITIVE_INFINITY;

  private @Nullable SeedOrder rest;
  private double lastGain;

  SketchOrder(
      Ranks ranks,
      PartialSketches sketches,
      SketchSize size,
      List<Shortcut> shortcuts,
      Candidates candidates) {
    this.ranks = ranks;
    this.sketches = sketches;
    this.size = size;
    this.shortcuts = shortcuts;
    this.candidates = candidates;
  }

  /** The paper's algorithm alone: counts, and no shortcut. */
  static SketchOrder plain(
      Ranks ranks, SketchSize size, Candidates candidates, Model model, Job job) {
    PartialSketches sketches = new PartialSketches(ranks, Estimator.COUNTS, candidates, model, job);
    return new SketchOrder(ranks, sketches, size, List.of(), candidates);
  }

  @Override
  public int next() {
    while (rest == null && candidates.any()) {
      double goal = fullRate();
      if (round != null && ranks.rate() >= goal) {
        return take(round.takeLeader());
      }
      Round ended = round;
      endRound();
      Shortcut.Pick pick = tryShortcuts(ended, goal);
      if (pick != null) {
        sketches.removeCovered(pick.node());
        return take(pick);
      }
      sketches.growTowards(goal);
      rest = ranks.finalOrder(candidates);
    }
    return rest == null ? NONE : rest.next();
  }

  /** The rate at which the best sketch is full. Unless that is far off, it starts a round. */
  private double fullRate() {
    while (round == null || !round.hasLeader()) {
      endRound();
      double top = sketches.top();
      double least = size.leastRate(top);
      if (ranks.rate() < least) {
        return least;
      }
      round = sketches.startRound(size.floor(Math.min(top, ceiling)));
    }
    return size.fullRate(round);
  }

  private Shortcut.@Nullable Pick tryShortcuts(@Nullable Round ended, double goal) {
    for (Shortcut shortcut : shortcuts) {
      Shortcut.Pick pick = shortcut.pick(ended, goal);
      if (pick != null) {
        return pick;
      }
    }
    return null;
  }

  /** The samples that the round's seeds cover leave every sketch. */
  private void endRound() {
    if (round != null) {
      ceiling = round.ceiling();
      sketches.endRound(round);
      round = null;
    }
  }

  /** The residual problem: no later rank adds a sample that this seed covers. */
  private int take(Shortcut.Pick seed) {
    candidates.take(seed.node());
    ranks.cover(seed.node());
    size.recordSeed(candidates.priority(seed.node(), seed.gain()), seed.gain());
    lastGain = seed.gain();
    return seed.node();
  }

  @Override
  public double lastGain() {
    return rest == null ? lastGain : rest.lastGain();
  }

  @Override
  public long samples() {
    return ranks.samples();
  }

  @Override
  public Method method() {
    return Method.SKIM;
  }
}
