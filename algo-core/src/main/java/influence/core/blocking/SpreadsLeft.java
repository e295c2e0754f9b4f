package influence.core.blocking;

import influence.core.diffusion.Model;
import influence.core.evaluation.Simulation;
import influence.core.evaluation.Trial;
import influence.core.graph.Worth;
import influence.core.outcomes.LiveGraph;
import influence.core.outcomes.LiveGraphs;
import influence.core.outcomes.LiveSearch;
import influence.core.outcomes.Seeding;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.Rng;
import java.util.Arrays;

/**
 * Measures the spread after each of some blockers, on fresh outcomes. One search gives all: it
 * starts with all blocked, and opens them from the last.
 */
final class SpreadsLeft extends Padded {
  private static final int NOT_MET = -1;

  /**
   * A measurement takes so many blockers, or as many as came before it, since each costs a step in
   * every outcome.
   */
  private static final int WINDOW = 256;

  /**
   * All but the first end after so many outcomes. Proving a tiny spread to epsilon, where much
   * could still be reached, would take billions.
   */
  private static final long LATER_RUNS = 1 << 18;

  private final Worth worth;
  private final int[] ranks;
  private final int first;
  private final LiveSearch search;

  /** For each blocker that is measured, its vertex if the search has stopped there. */
  private final int[] met;

  /** So many of those are closed. */
  private int closed;

  private SpreadsLeft(Model model, int[] ranks, int first, int count, Job job) {
    this.ranks = ranks;
    this.first = first;
    worth = model.worth();
    met = job.ints(count);
    search =
        new LiveSearch(
            model.nodeCount(), node -> ranks[node] > first && ranks[node] <= first + closed, job);
  }

  /**
   * The spread without any blocker, and after each. An error is relative to the spread at the start
   * of its measurement, so another starts wherever that has halved.
   */
  static double[] of(Seeding sources, int[] blockers, Simulation simulation, long key, Job job) {
    int[] ranks = job.ints(sources.model().nodeCount());
    for (int i = 0; i < blockers.length; i++) {
      ranks[blockers[i]] = i + 1;
    }
    double[] spreads = job.doubles(blockers.length + 1);
    for (int done = 0; done < spreads.length; ) {
      int first = done;
      int count = Math.min(blockers.length - first, Math.max(WINDOW, first));
      Seeding before = sources.blocking(blockers, first);
      double[] left =
          job.scoped(
              () ->
                  simulation.means(
                      before,
                      count + 1,
                      () -> {
                        LiveGraphs graphs = new LiveGraphs(before, job);
                        SpreadsLeft meter =
                            new SpreadsLeft(sources.model(), ranks, first, count, job);
                        return new Trial(
                            graphs.outcomes(), figures -> meter.measure(graphs.draw(), figures));
                      },
                      first == 0 ? Long.MAX_VALUE : LATER_RUNS,
                      Rng.key(key, first),
                      job));
      for (int i = 0; i < left.length && (i == 0 || 2 * left[i] >= left[0]); i++, done++) {
        spreads[done] = done == 0 ? left[i] : Math.min(spreads[done - 1], left[i]);
      }
    }
    return spreads;
  }

  private void measure(LiveGraph graph, double[] figures) {
    Arrays.fill(met, NOT_MET);
    closed = met.length;
    search.run(graph, 0, graph.seedCount());
    double spread = 0;
    for (int counted = 0, noted = 0; ; ) {
      for (; counted < search.reached().size(); counted++) {
        spread += worth.of(graph.nodes()[search.reached().get(counted)]);
      }
      for (; noted < search.stopped().size(); noted++) {
        int vertex = search.stopped().get(noted);
        met[ranks[graph.nodes()[vertex]] - first - 1] = vertex;
      }
      figures[closed] = spread;
      if (closed == 0) {
        return;
      }
      if (met[--closed] != NOT_MET) {
        search.open(graph, met[closed]);
      }
    }
  }
}
