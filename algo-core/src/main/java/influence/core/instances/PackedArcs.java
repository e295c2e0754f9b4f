package influence.core.instances;

import influence.core.graph.Adjacency;
import influence.core.runtime.Job;

/**
 * Arcs with the instances in which they are live: one bit for each of 64, after Gokturk and Kaya,
 * "Boosting Parallel Influence-Maximization Kernels for Undirected Networks with Fusing and
 * Vectorization", 2021. Arcs that are live in none are left out.
 */
final class PackedArcs {
  final int[] offsets;
  final int[] neighbors;
  final long[] words;

  private PackedArcs(int[] offsets, Job job) {
    this.offsets = offsets;
    neighbors = job.ints(offsets[offsets.length - 1]);
    words = job.longs(neighbors.length);
  }

  /** The arcs whose word is not 0. There must be fewer than 2^31 arcs. */
  static PackedArcs of(Adjacency arcs, long[] words, Job job) {
    int[] offsets = job.ints(arcs.nodeCount() + 1);
    for (int node = 0, live = 0; node < arcs.nodeCount(); node++) {
      job.checkAt(node);
      for (int arc = (int) arcs.start(node), end = (int) arcs.end(node); arc < end; arc++) {
        live += (int) ((words[arc] | -words[arc]) >>> 63);
      }
      offsets[node + 1] = live;
    }
    PackedArcs packed = new PackedArcs(offsets, job);
    for (int arc = 0, live = 0; live < packed.words.length; arc++) {
      job.checkAt(arc);
      packed.neighbors[live] = arcs.neighbor(arc);
      packed.words[live] = words[arc];
      live += (int) ((words[arc] | -words[arc]) >>> 63);
    }
    return packed;
  }

  /** The same arcs, listed at their other end. */
  PackedArcs transpose(Job job) {
    int nodeCount = offsets.length - 1;
    int[] ends = job.ints(offsets.length);
    for (int neighbor : neighbors) {
      ends[neighbor]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      ends[node + 1] += ends[node];
    }
    PackedArcs other = new PackedArcs(ends, job);
    for (int node = nodeCount - 1; node >= 0; node--) {
      job.checkAt(node);
      for (int arc = offsets[node + 1] - 1; arc >= offsets[node]; arc--) {
        int to = --ends[neighbors[arc]];
        other.neighbors[to] = node;
        other.words[to] = words[arc];
      }
    }
    return other;
  }

  /** For each node, the instances in which it has any live arc. */
  long[] unions(Job job) {
    long[] unions = job.longs(offsets.length - 1);
    for (int node = 0; node < unions.length; node++) {
      job.checkAt(node);
      long union = 0;
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        union |= words[arc];
      }
      unions[node] = union;
    }
    return unions;
  }
}
