package influence.core.diffusion.cascade;

import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.search.Lanes;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.graph.Adjacency;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Expands the wide frontier of giant reverse samples in the order of the nodes, each in all its
 * {@link Lanes} at once. Arcs are then read in order, and a live one costs one random access.
 */
final class NodeSweep {
  /**
   * A sweep looks at every node, so it needs a frontier of one entry for this many nodes, and of 64
   * times this many in all. A round value that affects only time (suite campaigns).
   */
  private static final int NODES_PER_ENTRY = 16;

  private final Lanes lanes;
  private final InArcCoins coins;
  private final @Nullable GeometricSkips skips;
  private final Job job;
  private final IntList positions;
  private final int[] active = new int[ReverseSampler.BATCH];

  /** The lanes in which each node has been expanded; made when first needed. */
  private long[] expanded = {};

  NodeSweep(Lanes lanes, InArcCoins coins, @Nullable GeometricSkips skips, Job job) {
    this.lanes = lanes;
    this.coins = coins;
    this.skips = skips;
    this.job = job;
    positions = new IntList(job);
  }

  boolean pays(long frontier) {
    return frontier
        > Math.max(NODES_PER_ENTRY * ReverseSampler.BATCH, lanes.visited.length / NODES_PER_ENTRY);
  }

  /**
   * Visits the frontier and what it leads to, until that is narrow again, and leaves the new
   * frontier in its place. Returns the lanes that have met a stop.
   */
  long run(LongList frontier, long[] stop, long stoppedBefore, Rng rng) {
    long[] visited = lanes.visited;
    long[] done = expanded.length == 0 ? job.longs(visited.length) : expanded;
    expanded = done;
    System.arraycopy(visited, 0, done, 0, done.length);
    for (int i = 0; i < frontier.size(); i++) {
      visited[Lanes.node(frontier.get(i))] |= 1L << frontier.get(i);
    }
    long stopped = stoppedBefore;
    int before;
    do {
      before = lanes.queue.size();
      for (int node = 0; node < done.length; node++) {
        long fresh = visited[node] & ~done[node] & ~stopped;
        if (fresh != 0) {
          job.checkAt(node);
          done[node] |= fresh;
          int count = append(node, fresh, lanes.queue);
          if (Bits.has(stop, node)) {
            stopped |= fresh;
          } else {
            markSources(node, count, rng);
          }
        }
      }
      job.check();
    } while (pays(4L * (lanes.queue.size() - before)));
    frontier.clear();
    for (int node = 0; node < done.length; node++) {
      if (visited[node] != done[node]) {
        append(node, visited[node] & ~done[node] & ~stopped, frontier);
        visited[node] = done[node];
      }
    }
    return stopped;
  }

  /** Appends the node in these lanes, lists them in {@link #active}, and returns their number. */
  private int append(int node, long bits, LongList list) {
    int count = Long.bitCount(bits);
    long[] entries = list.room(count);
    int size = list.size();
    long rest = bits;
    for (int i = 0; i < count; i++, rest &= rest - 1) {
      active[i] = Long.numberOfTrailingZeros(rest);
      entries[size + i] = Lanes.entry(node, active[i]);
    }
    list.resize(size + count);
    return count;
  }

  /**
   * Marks the source of each in-arc in those of the {@code count} active lanes in which the arc is
   * live.
   */
  private void markSources(int node, int count, Rng rng) {
    Adjacency in = coins.in;
    long[] words = lanes.visited;
    long start = in.start(node);
    if (skips == null) {
      for (int i = 0; i < count; i++) {
        positions.clear();
        if (rng.nextDouble() < coins.gamma(node)) {
          coins.drawLive(node, rng, positions);
        }
        for (int j = 0; j < positions.size(); j++) {
          words[in.neighbor(start + positions.get(j))] |= 1L << active[i];
        }
      }
      return;
    }
    // Jumps over a grid with a row for each arc and a column for each lane.
    long cells = (long) in.degree(node) * count;
    double perLane = 1.0 / count;
    long state = rng.nextLong();
    for (long cell = skips.of(Rng.mix(state)); cell < cells; cell += 1 + skips.of(Rng.mix(state))) {
      long row = (long) (((double) cell + 0.5) * perLane);
      words[in.neighbor(start + row)] |= 1L << active[(int) (cell - row * count)];
      state += Rng.STEP;
    }
  }
}
