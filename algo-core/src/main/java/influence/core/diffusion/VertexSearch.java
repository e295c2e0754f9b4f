package influence.core.diffusion;

import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/** One worker's breadth-first search inside instances. */
public final class VertexSearch {
  private final Job job;
  private final IntList queue;
  private final long[] seen;
  private long steps;

  public VertexSearch(int maxVertices, Job job) {
    this.job = job;
    queue = new IntList(job);
    seen = job.longs(Bits.words(maxVertices));
  }

  /**
   * Lists {@code start} and what it reaches along {@code arcs}, never entering a vertex of the bit
   * set {@code closed}. The caller may overwrite the list, which is valid until the next search.
   */
  public IntList from(int start, Instance.Arcs arcs, long @Nullable [] closed) {
    queue.clear();
    queue.add(start);
    return extend(arcs, closed);
  }

  /** Appends what the last search's vertices reach in turn, and returns the whole list. */
  public IntList extend(Instance.Arcs arcs, long @Nullable [] closed) {
    for (int i = 0; i < queue.size(); i++) {
      Bits.set(seen, queue.get(i));
    }
    for (int head = 0; head < queue.size(); head++) {
      job.checkAt(++steps);
      int vertex = queue.get(head);
      for (int arc = arcs.start(vertex), end = arcs.end(vertex); arc < end; arc++) {
        int next = arcs.neighbor(arc);
        if (!Bits.has(seen, next) && (closed == null || !Bits.has(closed, next))) {
          Bits.set(seen, next);
          queue.add(next);
        }
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      seen[queue.get(i) >>> 6] = 0;
    }
    return queue;
  }

  /** The vertices visited by all searches. */
  public long steps() {
    return steps;
  }
}
