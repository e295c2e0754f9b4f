package influence.core.selection.skim;

import influence.core.diffusion.OutArcs;
import influence.core.objective.Candidates;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.SampleScores;

/**
 * Ends the race for a giant cascade early.
 *
 * <p>Thousands of nodes set off such a cascade almost surely, so they lie in the same samples, each
 * of which is giant. More samples would hardly tell them apart. A few show that there is such a
 * tie, and that nothing outside it comes close; the tied node with the largest first hop then wins,
 * as the least likely to fail. This needs transitive reach, without which the tie would be only
 * apparent.
 */
final class GiantTie {
  /**
   * A rival that is as good then shows in fewer than a quarter as many samples with a chance of
   * 0.0005.
   */
  static final int SKETCH_SIZE = 12;

  private static final double RIVAL_SHARE = 0.25;

  /**
   * Smaller samples are cheap enough to run the whole race. A round value that affects only time.
   */
  private static final int MIN_SAMPLE_SIZE = 1024;

  /** Chance alone would tie far fewer nodes at the top. */
  private static final int MIN_TIED = 256;

  private GiantTie() {}

  static boolean isLikely(SampleScores.Top top, double sampleSize) {
    return top.near() >= MIN_TIED && sampleSize >= MIN_SAMPLE_SIZE;
  }

  /**
   * The winner; or NONE if too few nodes are within one sample of the {@code best} score, or if
   * there is a rival.
   */
  static int winner(SampleScores scores, double best, Candidates candidates, OutArcs arcs) {
    double tie = best - 1.5 * scores.unit();
    int tied = 0;
    int winner = SeedOrder.NONE;
    double largestHop = -1;
    for (int node = scores.next(0, tie);
        node < scores.samples().nodeCount();
        node = scores.next(node + 1, tie)) {
      if (scores.of(node) > tie && candidates.allows(node)) {
        tied++;
        double hop = arcs.firstHop(node);
        winner = hop > largestHop ? node : winner;
        largestHop = Math.max(largestHop, hop);
      }
    }
    if (tied < MIN_TIED) {
      return SeedOrder.NONE;
    }
    return scores.unit() * scores.samples().mostWithout(winner) >= RIVAL_SHARE * best
        ? SeedOrder.NONE
        : winner;
  }
}
