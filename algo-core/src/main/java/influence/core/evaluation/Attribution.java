package influence.core.evaluation;

import influence.core.outcomes.LiveGraphs;
import influence.core.outcomes.Seeding;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one seed is worth to its set. In one outcome, each reached node's worth is split equally
 * among the seeds that reach it, and the mean of that is the Shapley value of the spread (Shapley,
 * 1953): in a random order of the seeds, each of them is as likely to be the first.
 *
 * @param alone its own spread
 * @param share its Shapley value
 * @param loss what the set loses without it: the worth that no other seed reaches
 */
public record Attribution(int node, double alone, double share, double loss) {
  /** A record of 40 bytes, and up to 8 for its place in a list. */
  private static final int BYTES = 48;

  /** One for each seed, the largest share first. */
  public static List<Attribution> of(
      Seeding seeding, Simulation simulation, long randomSeed, Job job) {
    int[] seeds = seeding.seeds();
    double[] means =
        simulation.means(
            seeding,
            Credits.at(seeds.length),
            () -> {
              LiveGraphs graphs = new LiveGraphs(seeding, job);
              Credits credits = new Credits(seeding.model(), job);
              return new Trial(
                  graphs.outcomes(), figures -> credits.divide(graphs.draw(), figures));
            },
            Long.MAX_VALUE,
            Purpose.SIMULATION.key(randomSeed),
            job);
    job.reserve((long) BYTES * seeds.length, "the seeds");
    return IntStream.range(0, seeds.length)
        .mapToObj(
            i ->
                new Attribution(
                    seeds[i],
                    means[Credits.at(i) + Credits.ALONE],
                    means[Credits.at(i) + Credits.SHARE],
                    means[Credits.at(i) + Credits.LOSS]))
        .sorted(Comparator.comparingDouble(Attribution::share).reversed())
        .toList();
  }
}
