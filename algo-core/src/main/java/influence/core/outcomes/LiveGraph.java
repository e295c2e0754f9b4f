package influence.core.outcomes;

import influence.core.diffusion.search.Clock;
import influence.core.runtime.Job;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What some seeds reach in one outcome, and the live arcs within it. Its <i>vertices</i> are
 * numbered from 0, the seeds first. Fewer seeds, or more blocked nodes, reach a part of it along a
 * part of its arcs. The arrays may be longer than they need be.
 *
 * @param nodes each vertex's node
 * @param starts where each vertex's arcs start, and where the last one's end
 * @param heads the vertex that each arc leads to
 * @param times with a clock, the bits of each arc's own time
 */
@SuppressWarnings("ArrayRecordComponent")
public record LiveGraph(
    int seedCount,
    int size,
    int[] nodes,
    int[] starts,
    int[] heads,
    long[] times,
    @Nullable Clock clock) {
  /** The record and the headers of its arrays. */
  private static final int OVERHEAD = 120;

  public int arcCount() {
    return starts[size];
  }

  /** A node's vertex, or -1. */
  public int vertexOf(int node) {
    for (int vertex = 0; vertex < size; vertex++) {
      if (nodes[vertex] == node) {
        return vertex;
      }
    }
    return -1;
  }

  /** When an arc reaches its head, if its tail is reached at this time. */
  public double arrival(double start, int arc) {
    return clock == null ? start : clock.arrival(start, Double.longBitsToDouble(times[arc]));
  }

  /** A copy that shares no array with its maker. */
  public LiveGraph copy(Job job) {
    int timed = clock == null ? 0 : arcCount();
    job.reserve(OVERHEAD + 8L * size + 4L * arcCount() + 8L * timed, "the cascades");
    return new LiveGraph(
        seedCount,
        size,
        Arrays.copyOf(nodes, size),
        Arrays.copyOf(starts, size + 1),
        Arrays.copyOf(heads, arcCount()),
        Arrays.copyOf(times, timed),
        clock);
  }
}
