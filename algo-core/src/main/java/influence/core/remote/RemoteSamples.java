package influence.core.remote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * SKIS samples that stay with the nodes that they hold. Only what is asked for comes here. They
 * have the ids 0, 1, 2 and so on.
 */
public interface RemoteSamples extends AutoCloseable {
  /** A node with its own term, and the number of samples that it lies in. */
  record Score(int node, double own, int count) {
    public double gain(double unit) {
      return own + unit * count;
    }

    /** The largest gain first, and of equal ones the lowest node. */
    public static Comparator<Score> order(double unit) {
      return Comparator.comparingDouble((Score score) -> -score.gain(unit))
          .thenComparingInt(Score::node);
    }
  }

  /**
   * Adds samples: each node is the root of {@code rate} times its mass, rounded at random. So a
   * node of gain g lies in {@code rate} times its sampled part, in the mean. One that meets a stop
   * keeps its id, but holds no node.
   *
   * @return the number that met a stop
   */
  int draw(double rate, long key, int[] stops);

  int count();

  /**
   * The first so many nodes in {@link Score#order}, but for the closed ones, on the samples that
   * are not covered.
   */
  List<Score> best(double unit, BitSet covered, BitSet closed, int limit);

  /** For each node, its samples that are not covered, ascending. */
  List<int[]> samplesOf(int[] nodes, BitSet covered);

  /** The number of samples from this id on that hold any of the nodes. */
  default int countHolding(int[] nodes, int firstId) {
    BitSet ids = new BitSet();
    ids.set(0, firstId);
    samplesOf(nodes, (BitSet) ids.clone())
        .forEach(samples -> Arrays.stream(samples).forEach(ids::set));
    return ids.cardinality() - firstId;
  }

  @Override
  void close();
}
