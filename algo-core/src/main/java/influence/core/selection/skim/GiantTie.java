package influence.core.selection.skim;

import influence.core.diffusion.arcs.OutArcs;
import influence.core.runtime.Job;
import influence.core.sampling.Samples;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Ends the race for a giant cascade early. Hundreds of nodes set it off almost surely, and telling
 * them apart takes hundreds of giant samples. But no rival is better than a node by more than it
 * would add to that node, and samples that stop at the node are small. So this tries the tied node
 * with the largest first hop, as the least likely to fail. A call for 50 seeds of Epinions at
 * probability 0.1 is 2.8 times as fast.
 */
final class GiantTie implements Shortcut {
  /** A rival that adds as much as a seed may lose lies in so many of those samples. */
  private static final int HITS = 24;

  /** A node that loses a duel hands over to the winner, so many times at most. */
  private static final int DUELS = 4;

  private final OutArcs arcs;
  private final ModelRanks ranks;
  private final Job job;

  /** The number of seeds at the last try. */
  private int tried = -1;

  GiantTie(OutArcs arcs, ModelRanks ranks, Job job) {
    this.arcs = arcs;
    this.ranks = ranks;
    this.job = job;
  }

  @Override
  public @Nullable Pick pick(@Nullable Round round, double goal) {
    if (round == null
        || round.field().length < 2
        || tried == ranks.seeds().size()
        || !ranks.isInEveryGiant(round.leader().node())) {
      return null;
    }
    tried = ranks.seeds().size();
    int leader = round.leader().node();
    int surest =
        Arrays.stream(round.field())
            .filter(
                node ->
                    ranks.sketches().countOf(node) >= ranks.sketches().countOf(leader) - 1
                        && round.priority(node, 1) >= round.priority(leader, 1))
            .boxed()
            .max(Comparator.comparingDouble(arcs::firstHop))
            .orElseThrow();
    for (int duel = 0; duel < DUELS; duel++) {
      int holder = surest;
      surest = job.scoped(() -> challenger(holder, round));
      if (surest == holder) {
        return new Pick(holder, round.leader().gain());
      }
    }
    return null;
  }

  /**
   * The rival that may lead this node the most, or the node itself if none may. A rival's lead is
   * what it adds to the node, less what the node adds to it.
   */
  private int challenger(int node, Round round) {
    double rate = HITS / round.allowed();
    Samples beside = ranks.drawBeside(new int[] {node}, rate);
    int[] strong =
        Arrays.stream(round.field()).filter(rival -> mayLead(beside.countOf(rival), 0)).toArray();
    int ours = strong.length == 0 ? 0 : ranks.drawBeside(strong, rate).countOf(node);

    return Arrays.stream(strong)
        .filter(rival -> mayLead(beside.countOf(rival), ours))
        .boxed()
        .max(Comparator.comparingInt(beside::countOf).thenComparingDouble(arcs::firstHop))
        .orElse(node);
  }

  private static boolean mayLead(int theirs, int ours) {
    return theirs - ours + Round.DEVIATIONS * Math.sqrt(theirs + ours) > HITS;
  }
}
