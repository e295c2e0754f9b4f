package influence.core.evaluation;

import influence.core.graph.Adjacency;
import influence.core.graph.CountingSort;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * For each sample, how many of some picked nodes it holds. The picks change little from one step to
 * the next, so only the samples of those that change are visited, through an index of the nodes
 * that have come near to being picked.
 */
final class PickedHits {

  private final SampleIndex index;
  private final Job job;
  private final int[] hits;
  private final long[] counted;

  /**
   * Nodes are indexed a few at a time. For each, the number of its index from 1, or 0; and its list
   * there.
   */
  private final int[] indexOf;

  private final int[] listOf;
  private final List<Adjacency> indexes = new ArrayList<>();
  private final IntList nodes;

  PickedHits(Samples samples, Job job) {

    this.job = job;
    index = new SampleIndex(samples, job);
    hits = job.ints(samples.count());
    counted = job.longs(Bits.words(samples.nodeCount()));
    indexOf = job.ints(samples.nodeCount());
    listOf = job.ints(samples.nodeCount());
    nodes = new IntList(job);
  }

  int of(int sample) {
    return hits[sample];
  }

  /**
   * Changes to the nodes of this bit set. If one is new to the index, the {@code likely} ones enter
   * it too.
   */
  void pick(long[] picked, IntPredicate likely) {
    listChanges(picked);
    if (IntStream.range(0, nodes.size()).anyMatch(i -> indexOf[nodes.get(i)] == 0)) {
      extendIndex(node -> Bits.has(picked, node) || likely.test(node));
      listChanges(picked);
    }
    int parts = job.concurrency();
    job.parallel(
        parts,
        (worker, part) -> {
          int from = (int) CountingSort.start(hits.length, part, parts);
          int to = (int) CountingSort.start(hits.length, part + 1, parts);
          for (int i = 0; i < nodes.size(); i++) {
            job.checkAt(64L * i);
            add(nodes.get(i), Bits.has(picked, nodes.get(i)) ? 1 : -1, from, to);
          }
        });
    System.arraycopy(picked, 0, counted, 0, counted.length);
  }

  private void listChanges(long[] picked) {
    nodes.clear();
    for (int word = 0; word < picked.length; word++) {
      for (long bits = picked[word] ^ counted[word]; bits != 0; bits &= bits - 1) {
        nodes.add(word << 6 | Long.numberOfTrailingZeros(bits));
      }
    }
  }

  private void extendIndex(IntPredicate wanted) {
    nodes.clear();
    for (int node = 0; node < indexOf.length; node++) {
      if (indexOf[node] == 0 && wanted.test(node)) {
        indexOf[node] = indexes.size() + 1;
        listOf[node] = nodes.size();
        nodes.add(node);
      }
    }
    indexes.add(index.of(nodes));
  }

  /** Adds to the hits of the node's samples within a range of ids. */
  private void add(int node, int change, int from, int to) {
    Adjacency lists = indexes.get(indexOf[node] - 1);
    long end = lists.firstFrom(listOf[node], to);
    for (long at = lists.firstFrom(listOf[node], from); at < end; at++) {
      hits[lists.neighbor(at)] += change;
    }
  }
}
