package influence.core.diffusion.search;

import influence.core.graph.Worth;
import influence.core.runtime.Job;
import java.util.Arrays;

/**
 * A cascade by Dijkstra's search. A later seed can reach an active node sooner, which is then
 * expanded again.
 */
public abstract class TimedCascade extends Cascade {
  /** A visit to the heap counts as this many arcs. */
  private static final int VISIT_WORK = 8;

  protected final TimeQueue queue;
  private final double seedTime;

  protected TimedCascade(int nodeCount, double seedTime, Worth worth, Job job) {
    super(nodeCount, worth, job);
    this.seedTime = seedTime;
    queue = new TimeQueue(nodeCount, job);
  }

  @Override
  public void restart(long key) {
    super.restart(key);
    queue.clear();
  }

  @Override
  public double time(int activation, double parentTime) {
    return queue.arrival(node(activation));
  }

  @Override
  protected final void spread(int[] seeds, int from, int to) {
    for (int i = from; i < to; i++) {
      queue.offer(seeds[i], seedTime, NONE);
    }
    while (queue.advance()) {
      hit(queue.node(), queue.cause());
      applyHits();
      spend(VISIT_WORK + expand(queue.node(), size() - 1));
    }
  }

  @Override
  public void block(int[] closed) {
    super.block(closed);
    Arrays.stream(closed).forEach(queue::block);
  }
}
