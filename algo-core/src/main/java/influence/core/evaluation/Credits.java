package influence.core.evaluation;

import influence.core.diffusion.Model;
import influence.core.graph.Worth;
import influence.core.outcomes.LiveGraph;
import influence.core.outcomes.LiveSearch;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.runtime.Padded;
import java.util.Arrays;

/**
 * Finds which seeds reach each vertex of an outcome, 64 seeds to a word, and divides its worth
 * among them. For one worker.
 */
final class Credits extends Padded {
  static final int ALONE = 0;
  static final int SHARE = 1;
  static final int LOSS = 2;

  private final Worth worth;
  private final Job job;
  private final LiveSearch search;

  /**
   * For each vertex, those of the current 64 seeds that reach it, and the number of all that do.
   */
  private final long[] words;

  private final int[] counts;

  /** The vertices whose words have grown since they were last passed on. */
  private final boolean[] pending;

  private final IntList queue;

  /**
   * For each 64 seeds in turn: the vertices that they reach, with their words, and where those end.
   */
  private final IntList vertices;

  private final LongList vertexWords;
  private final IntList ends;

  Credits(Model model, Job job) {
    this.job = job;
    worth = model.worth();
    search = new LiveSearch(model.nodeCount(), node -> false, job);
    words = job.longs(model.nodeCount());
    counts = job.ints(model.nodeCount());
    job.reserve(model.nodeCount(), "working arrays");
    pending = new boolean[model.nodeCount()];
    queue = new IntList(job);
    vertices = new IntList(job);
    vertexWords = new LongList(job);
    ends = new IntList(job);
  }

  /** Where the three figures of a seed start. The spread comes before them all. */
  static int at(int seed) {
    return 1 + 3 * seed;
  }

  void divide(LiveGraph graph, double[] figures) {
    vertices.clear();
    vertexWords.clear();
    ends.clear();
    for (int first = 0; first < graph.seedCount(); first += Long.SIZE) {
      int last = Math.min(graph.seedCount(), first + Long.SIZE);
      if (graph.clock() == null) {
        markTogether(graph, first, last);
      } else {
        markInTurn(graph, first, last);
      }
      for (int i = vertexWords.size(); i < vertices.size(); i++) {
        int vertex = vertices.get(i);
        vertexWords.add(words[vertex]);
        counts[vertex] += Long.bitCount(words[vertex]);
        words[vertex] = 0;
      }
      ends.add(vertices.size());
    }
    Arrays.fill(figures, 0);
    for (int group = 0; group < ends.size(); group++) {
      credit(graph, group, figures);
    }
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      figures[0] += worth.of(graph.nodes()[vertex]);
      counts[vertex] = 0;
    }
  }

  /** Passes words along the arcs until none grows. */
  private void markTogether(LiveGraph graph, int first, int last) {
    int[] starts = graph.starts();
    int[] heads = graph.heads();
    queue.clear();
    for (int seed = first; seed < last; seed++) {
      mark(seed, 1L << seed);
      enqueue(seed);
    }
    for (int next = 0; next < queue.size(); next++) {
      job.checkAt(next + 1);
      int vertex = queue.get(next);
      long word = words[vertex];
      pending[vertex] = false;
      for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        if ((word & ~words[heads[arc]]) != 0) {
          mark(heads[arc], word);
          enqueue(heads[arc]);
        }
      }
    }
  }

  /** Under a clock, reach is not transitive, so each seed needs a search of its own. */
  private void markInTurn(LiveGraph graph, int first, int last) {
    for (int seed = first; seed < last; seed++) {
      search.run(graph, seed, seed + 1);
      for (int i = 0; i < search.reached().size(); i++) {
        mark(search.reached().get(i), 1L << seed);
      }
    }
  }

  private void mark(int vertex, long seeds) {
    if (words[vertex] == 0) {
      vertices.add(vertex);
    }
    words[vertex] |= seeds;
  }

  private void enqueue(int vertex) {
    if (!pending[vertex]) {
      pending[vertex] = true;
      queue.add(vertex);
    }
  }

  /** Neighbours in the list mostly have the same seeds, so their worth is summed first. */
  private void credit(LiveGraph graph, int group, double[] figures) {
    int end = ends.get(group);
    for (int i = group == 0 ? 0 : ends.get(group - 1); i < end; ) {
      long word = vertexWords.get(i);
      int count = counts[vertices.get(i)];
      double sum = 0;
      for (; i < end && vertexWords.get(i) == word && counts[vertices.get(i)] == count; i++) {
        sum += worth.of(graph.nodes()[vertices.get(i)]);
      }
      double share = sum / count;
      for (; word != 0; word &= word - 1) {
        int at = at(Long.SIZE * group + Long.numberOfTrailingZeros(word));
        figures[at + ALONE] += sum;
        figures[at + SHARE] += share;
        figures[at + LOSS] += count == 1 ? sum : 0;
      }
    }
  }
}
