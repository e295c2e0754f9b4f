package influence.core.diffusion.timed;

import influence.core.diffusion.arcs.GrowingSeeds;
import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import java.util.Arrays;

/** The arcs out of some seeds, listed at their targets. */
final class SeedArcs {
  static final int END = 0;

  private final Adjacency out;
  private final GrowingSeeds seeds;

  /** Links count from 1. Each node has its first, and each link its arc and the next. */
  private final int[] first;

  private final IntList next;
  private final LongList arcs;

  SeedArcs(Adjacency out, Job job) {
    this.out = out;
    seeds = new GrowingSeeds(out, job);
    first = job.ints(out.nodeCount());
    next = new IntList(job);
    arcs = new LongList(job);
  }

  /** Changes to these seeds. That is quick if they only add to the former ones. */
  void setSeeds(int[] wanted) {
    seeds.set(wanted, this::clear, this::add);
  }

  private void clear() {
    Arrays.fill(first, END);
    next.clear();
    arcs.clear();
  }

  private void add(long arc) {
    next.add(first[out.neighbor(arc)]);
    arcs.add(arc);
    first[out.neighbor(arc)] = next.size();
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
