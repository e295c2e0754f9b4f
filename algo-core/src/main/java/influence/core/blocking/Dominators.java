package influence.core.blocking;

import influence.core.outcomes.LiveGraph;
import influence.core.outcomes.LiveSearch;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import java.util.Arrays;

/**
 * One worker's dominator trees, by the simple version of Lengauer and Tarjan (1979). The root
 * stands for all seeds. Vertices are known by their <i>position</i> in a depth-first search, the
 * root's being 0.
 */
final class Dominators extends Padded {
  private static final int NONE = -1;

  private final Job job;
  private int size;

  /** By vertex: its position, or 0 if it is not reached. */
  private int[] positions = {};

  // By position.
  private int[] vertices = {};
  private int[] parents = {};
  private int[] semis = {};
  private int[] dominators = {};

  /**
   * The forest of {@link #lowest}: an ancestor, and the position with the least semidominator on
   * the way there.
   */
  private int[] ancestors = {};

  private int[] lows = {};

  /** Linked lists of the positions that have the same semidominator. */
  private int[] firstInBucket = {};

  private int[] nextInBucket = {};

  /**
   * Linked lists of the arcs into a position, but for that from its parent: pairs of a tail and the
   * next pair.
   */
  private int[] firstLink = {};

  private final IntList links;
  private final IntList stack;

  Dominators(Job job) {
    this.job = job;
    links = new IntList(job);
    stack = new IntList(job);
  }

  /** Builds the tree of what the seeds reach along the arcs that pass. */
  void build(LiveGraph graph, LiveSearch passage) {
    makeRoom(graph.size() + 1);
    Arrays.fill(positions, 0, graph.size(), 0);
    links.clear();
    size = 0;
    visit(NONE, NONE);
    for (int seed = 0; seed < graph.seedCount(); seed++) {
      searchFrom(seed, graph, passage);
    }
    for (int w = size - 1; w > 0; w--) {
      job.checkAt(w);
      emptyBucket(w);
      findSemidominator(w);
    }
    emptyBucket(0);
    for (int w = 1; w < size; w++) {
      if (dominators[w] != semis[w]) {
        dominators[w] = dominators[dominators[w]];
      }
    }
  }

  /** The number of positions. */
  int size() {
    return size;
  }

  int vertex(int position) {
    return vertices[position];
  }

  /** The position of the immediate dominator, which is a lower one. */
  int dominator(int position) {
    return dominators[position];
  }

  /** The stack holds pairs of a vertex and the position that an arc to it comes from. */
  private void searchFrom(int seed, LiveGraph graph, LiveSearch passage) {
    int[] starts = graph.starts();
    int[] heads = graph.heads();
    stack.add(seed);
    stack.add(0);
    while (stack.size() > 0) {
      int vertex = stack.get(stack.size() - 2);
      int tail = stack.get(stack.size() - 1);
      stack.resize(stack.size() - 2);
      int position = positions[vertex];
      if (position > 0) {
        links.add(tail);
        links.add(firstLink[position]);
        firstLink[position] = links.size() - 2;
        continue;
      }
      position = visit(vertex, tail);
      positions[vertex] = position;
      job.checkAt(position);
      for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        if (heads[arc] >= graph.seedCount() && passage.passes(graph, vertex, arc)) {
          stack.add(heads[arc]);
          stack.add(position);
        }
      }
    }
  }

  private int visit(int vertex, int parent) {
    vertices[size] = vertex;
    parents[size] = parent;
    ancestors[size] = parent;
    lows[size] = size;
    firstLink[size] = NONE;
    firstInBucket[size] = NONE;
    return size++;
  }

  private void findSemidominator(int w) {
    int semi = parents[w];
    for (int link = firstLink[w]; link != NONE; link = links.get(link + 1)) {
      int tail = links.get(link);
      semi = Math.min(semi, tail <= w ? tail : semis[lowest(tail, w)]);
    }
    semis[w] = semi;
    if (semi == parents[w]) {
      dominators[w] = semi;
    } else {
      nextInBucket[w] = firstInBucket[semi];
      firstInBucket[semi] = w;
    }
  }

  /**
   * Each position whose semidominator is w gets its dominator, or another position that has the
   * same.
   */
  private void emptyBucket(int w) {
    for (int v = firstInBucket[w]; v != NONE; v = nextInBucket[v]) {
      int low = lowest(v, w);
      dominators[v] = semis[low] < semis[v] ? low : w;
    }
  }

  /** Of v and its ancestors beyond w, that with the least semidominator. It compresses the path. */
  private int lowest(int v, int w) {
    for (int u = v; ancestors[u] > w; u = ancestors[u]) {
      stack.add(u);
    }
    for (int i = stack.size() - 1; i >= 0; i--) {
      int u = stack.get(i);
      int above = ancestors[u];
      if (semis[lows[above]] < semis[lows[u]]) {
        lows[u] = lows[above];
      }
      ancestors[u] = ancestors[above];
    }
    stack.clear();
    return lows[v];
  }

  private void makeRoom(int needed) {
    if (needed > vertices.length) {
      int length = needed + needed / 2;
      positions = replace(positions, length);
      vertices = replace(vertices, length);
      parents = replace(parents, length);
      semis = replace(semis, length);
      dominators = replace(dominators, length);
      ancestors = replace(ancestors, length);
      lows = replace(lows, length);
      firstInBucket = replace(firstInBucket, length);
      nextInBucket = replace(nextInBucket, length);
      firstLink = replace(firstLink, length);
    }
  }

  private int[] replace(int[] old, int length) {
    job.release(4L * old.length);
    return job.ints(length);
  }
}
