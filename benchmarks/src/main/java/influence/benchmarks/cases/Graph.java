package influence.benchmarks.cases;

import influence.formats.network.ArcSink;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A simple directed graph as out-adjacency lists. Every contender and the judge start from the same
 * one, so that a node has one number everywhere. It shares no code with the product.
 */
public final class Graph {
  private final int[] firstArc;
  private final int[] targets;
  private final int[] inDegrees;

  /** Drops self loops and repeated arcs. It asks for the arcs twice. */
  public Graph(int nodeCount, Consumer<ArcSink> arcs) {
    firstArc = new int[nodeCount + 1];
    arcs.accept((source, target) -> firstArc[source + 1]++);
    Arrays.parallelPrefix(firstArc, Math::addExact);
    int[] listed = new int[firstArc[nodeCount]];
    int[] end = Arrays.copyOf(firstArc, nodeCount);
    arcs.accept((source, target) -> listed[end[source]++] = target);

    inDegrees = new int[nodeCount];
    int kept = 0;
    for (int source = 0; source < nodeCount; source++) {
      int from = firstArc[source];
      Arrays.sort(listed, from, end[source]);
      firstArc[source] = kept;
      int previous = -1;
      for (int arc = from; arc < end[source]; arc++) {
        int target = listed[arc];
        if (target != source && target != previous) {
          listed[kept++] = target;
          inDegrees[target]++;
        }
        previous = target;
      }
    }
    firstArc[nodeCount] = kept;
    targets = listed;
  }

  public int nodeCount() {
    return inDegrees.length;
  }

  public int arcCount() {
    return firstArc[nodeCount()];
  }

  /** The arcs out of a node run from its first arc up to that of the next node. */
  public int firstArc(int node) {
    return firstArc[node];
  }

  public int target(int arc) {
    return targets[arc];
  }

  public int inDegree(int node) {
    return inDegrees[node];
  }

  public int outDegree(int node) {
    return firstArc[node + 1] - firstArc[node];
  }

  public Graph reversed() {
    return new Graph(
        nodeCount(), sink -> forEachArc((source, target) -> sink.accept(target, source)));
  }

  public void forEachArc(ArcSink sink) {
    for (int source = 0; source < nodeCount(); source++) {
      for (int arc = firstArc[source]; arc < firstArc[source + 1]; arc++) {
        sink.accept(source, targets[arc]);
      }
    }
  }
}
