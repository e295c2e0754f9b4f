package influence.core.selection.skim;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.objective.Candidates;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.SampleScores;
import org.jspecify.annotations.Nullable;

/**
 * Ends the race for a giant cascade early.
 *
 * <p>Hundreds of nodes set off such a cascade almost surely, so they lie in the same samples, each
 * of which is giant. More samples would hardly tell them apart. A few show that there is such a
 * tie, and that nothing outside it comes close; the tied node with the largest first hop then wins,
 * as the least likely to fail, and the quickest.
 *
 * @param transitive whether reach is, so that the tie is exact
 */
record GiantTie(boolean transitive, OutArcs arcs, FreshSamples fresh) {
  /** Samples that had no part in the tie. Fixed instances have none. */
  @FunctionalInterface
  interface FreshSamples {
    /**
     * At this rate: the largest gain that any node of the bit set would have beside the seeds and
     * one more.
     */
    double largestGainBeside(int seed, long[] nodes, double rate);
  }

  /**
   * A rival that is as good shows in fewer than a quarter as many samples with a chance of 0.0005.
   */
  private static final int SKETCH_SIZE = 12;

  private static final double RIVAL_SHARE = 0.25;

  /**
   * Samples that stop at the winner are cheap, and show whether a tied node adds this share to it:
   * it then lies in about so many. A whole race could hardly tell a smaller lead.
   */
  private static final double LEAD = 0.02;

  private static final double LEAD_HITS = 8;

  /**
   * Under a deadline, nodes reach more or less of the cascade. So it takes more samples, and the
   * tie need not be exact.
   */
  private static final int TIMED_SKETCH_SIZE = 32;

  /**
   * Smaller samples are cheap enough to run the whole race. A round value that affects only time.
   */
  private static final int MIN_SAMPLE_SIZE = 1024;

  /** Chance alone would tie far fewer nodes at the top. */
  private static final int MANY = 128;

  /** Null unless many nodes are near the best, on samples that are giant. */
  static @Nullable GiantTie suggestedBy(
      SampleScores.Top top, double sampleSize, Diffusion diffusion, FreshSamples fresh) {
    OutArcs arcs = diffusion.independentArcs();
    if (arcs == null || top.near() < MANY || sampleSize < MIN_SAMPLE_SIZE) {
      return null;
    }
    return new GiantTie(diffusion.isMemoryless(), arcs, fresh);
  }

  /**
   * The winner; or NONE if too few nodes are within one sample of the {@code best} score, or if
   * there is a rival.
   */
  int winner(SampleScores scores, double best, Candidates candidates, Job job) {
    long[] members = job.longs(Bits.words(scores.samples().nodeCount()));
    double tie = best - 1.5 * scores.unit();
    int tied = 0;
    int winner = SeedOrder.NONE;
    double largestHop = -1;
    for (int node = scores.next(0, tie);
        node < scores.samples().nodeCount();
        node = scores.next(node + 1, tie)) {
      if (scores.of(node) > tie && candidates.allows(node)) {
        tied++;
        Bits.set(members, node);
        double hop = arcs.firstHop(node);
        winner = hop > largestHop ? node : winner;
        largestHop = Math.max(largestHop, hop);
      }
    }
    boolean clear =
        tied >= (transitive ? MANY : 1)
            && scores.unit() * scores.samples().mostWithout(winner) < RIVAL_SHARE * best
            && (!transitive
                || fresh.largestGainBeside(winner, members, LEAD_HITS / (LEAD * best))
                    < LEAD * best);
    job.release(8L * members.length);
    return clear ? winner : SeedOrder.NONE;
  }

  /** The samples that show the tie. */
  int sketchSize() {
    return transitive ? SKETCH_SIZE : TIMED_SKETCH_SIZE;
  }
}
