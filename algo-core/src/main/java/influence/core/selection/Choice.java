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
record Choice(int[] nodes, double[] gains, long samples) {
  /** Takes up to {@code size} seeds. */
  static Choice of(Chooser chooser, int size) {
    IntStream.Builder nodes = IntStream.builder();
    DoubleStream.Builder gains = DoubleStream.builder();
    for (int taken = 0; taken < size; taken++) {
      int node = chooser.next();
      if (node == Chooser.NONE) {
        break;
      }
      nodes.add(node);
      gains.add(chooser.lastGain());
    }
    return new Choice(nodes.build().toArray(), gains.build().toArray(), chooser.samples());
  }

  double spread() {
    return Arrays.stream(gains).sum();
  }

  Choice afterDrawing(long total) {
    return new Choice(nodes, gains, total);
  }

  Chooser replay() {
    return new Chooser() {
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
    };
  }
}
