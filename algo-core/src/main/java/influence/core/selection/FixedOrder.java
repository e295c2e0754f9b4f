package influence.core.selection;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Seeds that were chosen all at once.
 *
 * @param gains on the samples that chose them
 * @param samples the samples drawn on the way
 */
@SuppressWarnings("ArrayRecordComponent")
public record FixedOrder(int[] nodes, double[] gains, long samples, Method method) {
  public FixedOrder(int[] nodes, double[] gains, long samples) {
    this(nodes, gains, samples, Method.UNNAMED);
  }

  /** Takes up to {@code size} seeds. */
  public static FixedOrder of(SeedOrder order, int size) {
    IntStream.Builder nodes = IntStream.builder();
    DoubleStream.Builder gains = DoubleStream.builder();
    for (int taken = 0; taken < size; taken++) {
      int node = order.next();
      if (node == SeedOrder.NONE) {
        break;
      }
      nodes.add(node);
      gains.add(order.lastGain());
    }
    return new FixedOrder(
        nodes.build().toArray(), gains.build().toArray(), order.samples(), order.method());
  }

  public double spread() {
    return Arrays.stream(gains).sum();
  }

  public FixedOrder afterDrawing(long total) {
    return new FixedOrder(nodes, gains, total, method);
  }

  public FixedOrder by(Method chooser) {
    return new FixedOrder(nodes, gains, samples, chooser);
  }

  public SeedOrder replay() {
    return new SeedOrder() {
      private int taken;

      @Override
      public int next() {
        return taken < nodes.length ? nodes[taken++] : NONE;
      }

      @Override
      public double lastGain() {
        return gains[taken - 1];
      }

      @Override
      public long samples() {
        return samples;
      }

      @Override
      public Method method() {
        return method;
      }
    };
  }
}
