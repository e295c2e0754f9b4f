package influence.core.blocking;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.evaluation.Simulation;
import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.outcomes.LiveGraph;
import influence.core.outcomes.Seeding;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A node to take out.
 *
 * @param saving what it saves beside those before it
 * @param spread what the sources still reach, themselves included
 */
public record Blocker(int node, double saving, double spread) {
  /** A record of 32 bytes, up to 8 for its place in a list, and what choosing holds for it. */
  private static final int BYTES = 128;

  /**
   * Chooses blockers, and measures them afresh. No guarantee holds for the choice.
   *
   * @param limits their number, which is cut to that of the candidates, and the candidates. Sources
   *     are none.
   * @param simulation the precision of the spreads. A fixed number of cascades holds for choosing
   *     too.
   */
  public static List<Blocker> choose(
      Seeding sources, Limits limits, Simulation simulation, long randomSeed, Job job) {
    Model model = sources.model();
    Candidates candidates = Candidates.withoutCosts(model.nodeCount(), limits);
    IntStream.concat(Arrays.stream(sources.seeds()), Arrays.stream(sources.blocked()))
        .forEach(candidates::close);
    int count = Math.min(limits.seedSetSize(), candidates.count());
    if (count == 0) {
      return List.of();
    }
    job.reserve((long) BYTES * count, "the blockers");
    int[] nodes = new int[count];
    long key = Purpose.BLOCKING.key(randomSeed);
    for (int done = 0; done < count; ) {
      int first = done;
      job.phase("choosing blockers", 0);
      Seeding rest = sources.blocking(nodes, first);
      List<Integer> more =
          job.scoped(
              () -> {
                List<LiveGraph> pool =
                    OutcomePool.draw(rest, simulation.simulations(), Rng.key(key, first), job);
                List<Integer> best =
                    BlockerChoice.of(
                        new Savings(model, pool, job), candidates::allows, count - first);
                return best.isEmpty() ? unreached(rest, candidates, count - first, job) : best;
              });
      for (int node : more) {
        nodes[done++] = node;
        candidates.close(node);
      }
    }
    double[] spreads =
        SpreadsLeft.of(sources, nodes, simulation, Purpose.MEASUREMENT.key(randomSeed), job);
    return IntStream.range(0, count)
        .mapToObj(i -> new Blocker(nodes[i], spreads[i] - spreads[i + 1], spreads[i + 1]))
        .toList();
  }

  /**
   * Candidates that no outcome reached: first those that a rarer one could, from the sources
   * outwards.
   */
  private static List<Integer> unreached(
      Seeding sources, Candidates candidates, int count, Job job) {
    Cascade possible = sources.possible(job);
    return IntStream.concat(
            IntStream.range(0, possible.size()).map(possible::node),
            IntStream.range(0, sources.model().nodeCount()))
        .filter(candidates::allows)
        .distinct()
        .limit(count)
        .boxed()
        .toList();
  }
}
