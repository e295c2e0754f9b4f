package influence.core.instances;

import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import org.jspecify.annotations.Nullable;

/** One worker's breadth-first search inside instances. */
public final class VertexSearch extends Padded {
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

  /**
   * Lists {@code start} and what it reaches along the arcs that are live in this one instance, up
   * to the first node of the bit set {@code stop}.
   */
  IntList from(int start, PackedArcs arcs, long instance, long[] stop) {
    long[] words = arcs.words;
    queue.clear();
    boolean goesOn = enter(start, stop);
    for (int head = 0; goesOn && head < queue.size(); head++) {
      job.checkAt(steps + head);
      int node = queue.get(head);
      for (int arc = arcs.offsets[node], end = arcs.offsets[node + 1]; arc < end; arc++) {
        if ((words[arc] & instance) != 0
            && !Bits.has(seen, arcs.neighbors[arc])
            && !enter(arcs.neighbors[arc], stop)) {
          goesOn = false;
          break;
        }
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      seen[queue.get(i) >>> 6] = 0;
    }
    steps += queue.size();
    return queue;
  }

  /** Returns whether the search goes on. */
  private boolean enter(int node, long[] stop) {
    Bits.set(seen, node);
    queue.add(node);
    return !Bits.has(stop, node);
  }

  /** Appends what the last search's vertices reach in turn, and returns the whole list. */
  public IntList extend(Instance.Arcs arcs, long @Nullable [] closed) {
    long[] marks = seen;
    long[] barred = closed == null ? marks : closed;
    int[] found = queue.array();
    int size = queue.size();
    for (int i = 0; i < size; i++) {
      Bits.set(marks, found[i]);
    }
    for (int head = 0; head < size; head++) {
      job.checkAt(steps + head);
      int start = arcs.start(found[head]);
      int end = arcs.end(found[head]);
      if (end - start > found.length - size) {
        queue.resize(size);
        found = queue.room(end - start);
      }
      for (int arc = start; arc < end; arc++) {
        int next = arcs.neighbor(arc);
        if (((marks[next >>> 6] | barred[next >>> 6]) >>> next & 1) == 0) {
          Bits.set(marks, next);
          found[size++] = next;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      marks[found[i] >>> 6] = 0;
    }
    steps += size;
    queue.resize(size);
    return queue;
  }

  /** The vertices visited by all searches. */
  public long steps() {
    return steps;
  }
}
