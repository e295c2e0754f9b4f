package influence.core.blocking;

import influence.core.instances.Instances;
import influence.core.outcomes.LiveGraph;
import influence.core.outcomes.LiveGraphs;
import influence.core.outcomes.Seeding;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws the outcomes on which blockers are chosen. */
final class OutcomePool {
  /** The number that Xie and others use. */
  private static final int USUAL = 10_000;

  /**
   * Small cascades get more, while they hold few vertices and arcs in all. Round values that trade
   * time against the spread left (suite blocking).
   */
  private static final int MOST = 1 << 16;

  private static final long CHEAP_ENTRIES = 1 << 21;

  /** Large cascades get fewer, so that they take about 130 MiB. */
  private static final long MAX_ENTRIES = 1 << 24;

  private static final int LEAST = 64;

  private OutcomePool() {}

  /** So many outcomes; for 0, all that were observed, or as many as suit their size. */
  static List<LiveGraph> draw(Seeding sources, long count, long key, Job job) {
    Instances observed = sources.model().diffusion().observed();
    boolean replays = count == 0 && observed != null;
    long fixed = observed != null && replays ? observed.count() : count;
    if (fixed > Job.MAX_ARRAY_LENGTH) {
      throw new InfluenceException(
          "simulations is "
              + count
              + ", but blocking holds its cascades, and so takes under 2^31. Leave it out.");
    }
    PerWorker<LiveGraphs> drawers = new PerWorker<>(job, () -> new LiveGraphs(sources, job));
    List<LiveGraph> pool = new ArrayList<>();
    long entries = 0;
    for (long wanted = fixed > 0 ? fixed : LEAST;
        pool.size() < wanted;
        wanted = fixed > 0 ? fixed : sizeFor((double) entries / pool.size())) {
      int first = pool.size();
      LiveGraph[] more = new LiveGraph[(int) Math.min(wanted - first, Math.max(LEAST, 3L * first))];
      job.parallelRanges(
          more.length,
          more.length / Job.MAX_CONCURRENCY + 1,
          (worker, from, to) -> {
            LiveGraphs drawer = drawers.get(worker);
            for (int i = from; i < to; i++) {
              if (replays) {
                drawer.outcomes().replay(first + i);
              } else {
                drawer.outcomes().restart(Rng.key(key, first + i));
              }
              more[i] = drawer.draw().copy(job);
            }
          });
      pool.addAll(Arrays.asList(more));
      entries +=
          Arrays.stream(more).mapToLong(graph -> (long) graph.size() + graph.arcCount()).sum();
    }
    return pool;
  }

  private static long sizeFor(double meanEntries) {
    double usual = Math.max(USUAL, Math.min(MOST, CHEAP_ENTRIES / meanEntries));
    return (long) Math.max(LEAST, Math.min(usual, MAX_ENTRIES / meanEntries));
  }
}
