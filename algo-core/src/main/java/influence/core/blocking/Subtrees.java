package influence.core.blocking;

import influence.core.outcomes.LiveGraph;
import influence.core.outcomes.LiveSearch;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.runtime.Padded;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * What blocking each vertex of an outcome would save, for one worker.
 *
 * <p>That is its subtree in the dominator tree. Under a clock this is only the least, since another
 * path may exist and come too late. The most is its subtree in the tree of earliest arrivals: all
 * other vertices keep their paths.
 */
final class Subtrees extends Padded {
  /** For each node, the sum of these bounds over the outcomes, as far as this worker changed it. */
  final long[] least;

  final long[] most;

  private final IntToLongFunction weights;
  private final LiveSearch search;
  private final Dominators tree;
  private final LongList sums;

  /**
   * An outcome, and the bounds of its vertices: 0 for one that is not reached. Without a clock the
   * two arrays are one. Single precision is enough, since the sums get back exactly what they were
   * given.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Bounds(LiveGraph graph, float[] least, float[] most) {
    static Bounds of(LiveGraph graph, Job job) {
      boolean timed = graph.clock() != null;
      job.reserve(64 + (timed ? 8L : 4L) * graph.size(), "the cascades");
      float[] least = new float[graph.size()];
      return new Bounds(graph, least, timed ? new float[graph.size()] : least);
    }
  }

  Subtrees(
      int nodeCount, boolean timed, IntToLongFunction weights, IntPredicate isBlocked, Job job) {
    this.weights = weights;
    least = job.longs(nodeCount);
    most = timed ? job.longs(nodeCount) : least;
    search = new LiveSearch(nodeCount, isBlocked, job);
    tree = new Dominators(job);
    sums = new LongList(job);
  }

  /**
   * Brings an outcome's bounds up to date with the blocked nodes, and returns the weight that is
   * reached.
   */
  long update(Bounds outcome) {
    LiveGraph graph = outcome.graph();
    if (graph.clock() != null) {
      search.run(graph, 0, graph.seedCount());
      long[] below = zeros(graph);
      for (int i = search.reached().size() - 1; i >= 0; i--) {
        gather(graph, below, search.reached().get(i), search.cause(i));
      }
      replace(graph, below, outcome.most(), most);
    }
    tree.build(graph, search);
    long[] below = zeros(graph);
    for (int i = tree.size() - 1; i > 0; i--) {
      gather(graph, below, tree.vertex(i), tree.vertex(tree.dominator(i)));
    }
    replace(graph, below, outcome.least(), least);
    return below[graph.size()];
  }

  /** The weight that the seeds reach past the blocked nodes, by a search. */
  long reach(LiveGraph graph) {
    search.run(graph, 0, graph.seedCount());
    long sum = 0;
    for (int i = 0; i < search.reached().size(); i++) {
      sum += weights.applyAsLong(graph.nodes()[search.reached().get(i)]);
    }
    return sum;
  }

  private long[] zeros(LiveGraph graph) {
    long[] below = sums.room(graph.size() + 1);
    Arrays.fill(below, 0, graph.size() + 1, 0);
    return below;
  }

  /** Children come before their parents. The root's sum stands after those of the vertices. */
  private void gather(LiveGraph graph, long[] below, int vertex, int parent) {
    below[vertex] += weights.applyAsLong(graph.nodes()[vertex]);
    below[parent < 0 ? graph.size() : parent] += below[vertex];
  }

  private static void replace(LiveGraph graph, long[] below, float[] bounds, long[] byNode) {
    for (int vertex = graph.seedCount(); vertex < graph.size(); vertex++) {
      float bound = (float) below[vertex];
      if (bound != bounds[vertex]) {
        byNode[graph.nodes()[vertex]] += (long) bound - (long) bounds[vertex];
        bounds[vertex] = bound;
      }
    }
  }
}
