package influence.core.outcomes;

import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Clock;
import influence.core.diffusion.search.LiveArcs;
import influence.core.diffusion.search.Outcomes;
import influence.core.diffusion.search.TimeQueue;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws one worker's {@link LiveGraph}s: breadth first, or with a clock in order of arrival. */
public final class LiveGraphs extends Padded {
  private static final int UNREACHED = -1;
  private static final int BLOCKED = -2;

  private final int[] seeds;
  private final LiveArcs arcs;
  private final @Nullable TimeQueue queue;
  private final Job job;
  private final int[] vertices;
  private final IntList nodes;
  private final IntList starts;
  private long work;

  public LiveGraphs(Seeding seeding, Job job) {
    int nodeCount = seeding.model().nodeCount();
    this.job = job;
    seeds = seeding.seeds();
    arcs = seeding.model().diffusion().newLiveArcs(job);
    queue = arcs.clock == null ? null : new TimeQueue(nodeCount, job);
    vertices = job.ints(nodeCount);
    Arrays.fill(vertices, UNREACHED);
    Arrays.stream(seeding.blocked()).forEach(node -> vertices[node] = BLOCKED);
    nodes = new IntList(job);
    starts = new IntList(job);
  }

  /** Chooses the outcome that {@link #draw} gives. */
  public Outcomes outcomes() {
    return arcs;
  }

  /** The graph is valid until the next is drawn. */
  public LiveGraph draw() {
    nodes.clear();
    starts.clear();
    arcs.targets.clear();
    arcs.times.clear();
    for (int seed : seeds) {
      number(seed);
    }
    if (queue == null || arcs.clock == null) {
      searchBreadthFirst();
    } else {
      searchInTime(queue, arcs.clock);
    }
    starts.add(arcs.targets.size());
    int[] heads = arcs.targets.array();
    for (int arc = 0; arc < arcs.targets.size(); arc++) {
      heads[arc] = vertices[heads[arc]];
    }
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      vertices[nodes.get(vertex)] = UNREACHED;
    }
    return new LiveGraph(
        seeds.length,
        nodes.size(),
        nodes.array(),
        starts.array(),
        heads,
        arcs.times.array(),
        arcs.clock);
  }

  private void searchBreadthFirst() {
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      for (int arc = list(vertex, 0); arc < arcs.targets.size(); arc++) {
        number(arcs.targets.get(arc));
      }
    }
  }

  private void searchInTime(TimeQueue pending, Clock clock) {
    pending.clear();
    for (int seed : seeds) {
      pending.offer(seed, 0, Cascade.NONE);
    }
    for (int vertex = 0; ; vertex++) {
      while (vertex == nodes.size() && pending.advance()) {
        number(pending.node());
      }
      if (vertex == nodes.size()) {
        return;
      }
      double time = pending.arrival(nodes.get(vertex));
      for (int arc = list(vertex, time); arc < arcs.targets.size(); arc++) {
        pending.offer(
            arcs.targets.get(arc),
            clock.arrival(time, Double.longBitsToDouble(arcs.times.get(arc))),
            vertex);
      }
    }
  }

  /** Lists a vertex's arcs to nodes that are not blocked, and returns the first. */
  private int list(int vertex, double time) {
    int first = arcs.targets.size();
    starts.add(first);
    work += 1 + arcs.list(nodes.get(vertex), time);
    if (work > 1 << 16) {
      work = 0;
      job.check();
    }
    int[] targets = arcs.targets.array();
    int kept = first;
    for (int arc = first; arc < arcs.targets.size(); arc++) {
      if (vertices[targets[arc]] != BLOCKED) {
        if (queue != null) {
          arcs.times.array()[kept] = arcs.times.get(arc);
        }
        targets[kept++] = targets[arc];
      }
    }
    arcs.targets.resize(kept);
    arcs.times.resize(queue == null ? 0 : kept);
    return first;
  }

  private void number(int node) {
    if (vertices[node] == UNREACHED) {
      vertices[node] = nodes.size();
      nodes.add(node);
    }
  }
}
