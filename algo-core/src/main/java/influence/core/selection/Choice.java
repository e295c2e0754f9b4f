package influence.core.selection;

import java.util.Arrays;

/**
 * Seeds that were chosen all at once.
 *
 * @param gains on the samples that chose them
 * @param samples the samples drawn on the way
 */
@SuppressWarnings("ArrayRecordComponent")
record Choice(int[] nodes, double[] gains, long samples) {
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
