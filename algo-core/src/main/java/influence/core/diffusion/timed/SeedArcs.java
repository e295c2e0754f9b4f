package influence.core.diffusion.timed;

import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import java.util.Arrays;

/** The arcs out of some seeds, listed at their targets. */
final class SeedArcs {
  static final int END = 0;

  private final Adjacency out;
  private final Job job;

  /** Links count from 1. Each node has its first, and each link its arc and the next. */
  private final int[] first;

  private final IntList next;
  private final LongList arcs;
  private int[] seeds = {};

  SeedArcs(Adjacency out, Job job) {
    this.out = out;
    this.job = job;
    first = job.ints(out.nodeCount());
    next = new IntList(job);
    arcs = new LongList(job);
  }

  /** Changes to these seeds. That is quick if they only add to the former ones. */
  void setSeeds(int[] wanted) {
    int known = seeds.length;
    if (known > wanted.length || !Arrays.equals(seeds, 0, known, wanted, 0, known)) {
      Arrays.fill(first, END);
      next.clear();
      arcs.clear();
      known = 0;
    }
    for (int i = known; i < wanted.length; i++) {
      for (long arc = out.start(wanted[i]), end = out.end(wanted[i]); arc < end; arc++) {
        job.checkAt(arc);
        next.add(first[out.neighbor(arc)]);
        arcs.add(arc);
        first[out.neighbor(arc)] = next.size();
      }
    }
    seeds = wanted;
  }

  int first(int node) {
    return first[node];
  }

  int next(int link) {
    return next.get(link - 1);
  }

  /** The link's position among the out-arcs. */
  long arc(int link) {
    return arcs.get(link - 1);
  }
}
