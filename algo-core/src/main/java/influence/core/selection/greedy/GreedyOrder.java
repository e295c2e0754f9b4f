package influence.core.selection.greedy;

import influence.core.selection.Method;
import influence.core.selection.SeedOrder;

/** Greedy over every node, on gains that need no further samples. */
public final class GreedyOrder implements SeedOrder {
  private final LazyGreedy greedy;
  private final long samples;
  private final Method method;

  public GreedyOrder(LazyGreedy greedy, long samples, Method method) {
    this.method = method;
    this.greedy = greedy;
    this.samples = samples;
  }

  @Override
  public int next() {
    return greedy.takeBest(Double.NEGATIVE_INFINITY);
  }

  @Override
  public double lastGain() {
    return Math.max(0, greedy.lastGain());
  }

  /** The same, but below 0 where a noisy estimate falls as a node is added. */
  public double lastChange() {
    return greedy.lastGain();
  }

  @Override
  public long samples() {
    return samples;
  }

  @Override
  public Method method() {
    return method;
  }
}
