package influence.core.outcomes;

import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.TimeQueue;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One worker's search within a {@link LiveGraph}. It stops at closed nodes, and can go on from one
 * that is opened.
 */
public final class LiveSearch extends Padded {
  private static final byte UNSEEN = 0;
  private static final byte STOPPED = 1;
  private static final byte REACHED = 2;

  private final IntPredicate isClosed;
  private final Job job;
  private final byte[] states;
  private final IntList reached;
  private final IntList causes;
  private final IntList stopped;
  private @Nullable TimeQueue queue;
  private int expanded;
  private long steps;

  /** {@code isClosed} is asked about nodes, and may change its mind between searches. */
  public LiveSearch(int nodeCount, IntPredicate isClosed, Job job) {
    this.isClosed = isClosed;
    this.job = job;
    states = job.bytes(nodeCount);
    reached = new IntList(job);
    causes = new IntList(job);
    stopped = new IntList(job);
  }

  /** Searches anew, from the seeds {@code from} (inclusive) to {@code to} (exclusive). */
  public void run(LiveGraph graph, int from, int to) {
    forget(reached);
    forget(stopped);
    causes.clear();
    expanded = 0;
    if (graph.clock() != null) {
      queue = queue == null ? new TimeQueue(states.length, job) : queue;
      queue.clear();
    }
    for (int seed = from; seed < to; seed++) {
      arrive(graph, seed, 0, Cascade.NONE);
    }
    finish(graph);
  }

  /** Goes on through one of the {@link #stopped} vertices. */
  public void open(LiveGraph graph, int vertex) {
    states[vertex] = REACHED;
    reached.add(vertex);
    causes.add(Cascade.NONE);
    if (queue != null) {
      expand(graph, vertex);
    }
    finish(graph);
  }

  /** The vertices that were reached, each after its cause. */
  public IntList reached() {
    return reached;
  }

  /** The vertex that was the first to reach the one at this position of {@link #reached}. */
  public int cause(int position) {
    return causes.get(position);
  }

  /** The closed vertices that some arc has led to. */
  public IntList stopped() {
    return stopped;
  }

  /**
   * Whether an arc out of a reached vertex leads to an open one, and in time. Only under a clock
   * does this need a search first.
   */
  public boolean passes(LiveGraph graph, int vertex, int arc) {
    return !isClosed.test(graph.nodes()[graph.heads()[arc]])
        && (queue == null || graph.arrival(queue.arrival(vertex), arc) < Double.POSITIVE_INFINITY);
  }

  private void finish(LiveGraph graph) {
    if (queue == null) {
      while (expanded < reached.size()) {
        expand(graph, reached.get(expanded++));
      }
      return;
    }
    // After an opening, a reached vertex may come up again, at an earlier time.
    while (queue.advance()) {
      settle(graph, queue.node(), queue.cause());
      if (states[queue.node()] == REACHED) {
        expand(graph, queue.node());
      }
    }
  }

  private void expand(LiveGraph graph, int vertex) {
    job.checkAt(++steps);
    double time = queue == null ? 0 : queue.arrival(vertex);
    for (int arc = graph.starts()[vertex]; arc < graph.starts()[vertex + 1]; arc++) {
      arrive(graph, graph.heads()[arc], graph.arrival(time, arc), vertex);
    }
  }

  private void arrive(LiveGraph graph, int vertex, double time, int cause) {
    if (queue == null) {
      settle(graph, vertex, cause);
    } else {
      queue.offer(vertex, time, cause);
    }
  }

  private void settle(LiveGraph graph, int vertex, int cause) {
    if (states[vertex] != UNSEEN) {
      return;
    }
    if (isClosed.test(graph.nodes()[vertex])) {
      states[vertex] = STOPPED;
      stopped.add(vertex);
    } else {
      states[vertex] = REACHED;
      reached.add(vertex);
      causes.add(cause);
    }
  }

  private void forget(IntList vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      states[vertices.get(i)] = UNSEEN;
    }
    vertices.clear();
  }
}
