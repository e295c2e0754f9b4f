package influence.core.graph;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What reaching each node is worth. */
public final class Worth {
  /**
   * Totals beyond this factor from 1 risk overflow when squared, or inverted into rates: a square
   * of 1e200 leaves ample room below 1e308.
   */
  private static final double EXTREME = 1e100;

  /**
   * Less than this is not worth sampling for: its inverse square, 1e300, is near the largest
   * double.
   */
  public static final double LEAST = 1e-150;

  private final int nodeCount;
  private final double @Nullable [] values;
  private final double total;
  private final double max;
  private final long positive;

  public Worth(int nodeCount, double @Nullable [] values) {
    this.nodeCount = nodeCount;
    this.values = values;
    this.total = values == null ? nodeCount : Arrays.stream(values, 0, nodeCount).sum();
    this.max = values == null ? 1 : Arrays.stream(values, 0, nodeCount).max().orElse(0);
    this.positive =
        values == null
            ? nodeCount
            : Arrays.stream(values, 0, nodeCount).filter(value -> value > 0).count();
    if (total > EXTREME || (total > 0 && total < 1 / EXTREME)) {
      throw new InfluenceException(
          "The node weights sum to "
              + total
              + ", but must sum to 0 or to between 1e-100 and 1e100. Rescale them.");
    }
  }

  public double of(int node) {
    return values == null ? 1 : values[node];
  }

  /** The worth of these distinct nodes. */
  public double of(int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(this::of).sum();
  }

  public double total() {
    return total;
  }

  public double max() {
    return max;
  }

  /** The mean over the nodes that are worth anything. */
  public double mean() {
    return positive == 0 ? 0 : total / (double) positive;
  }

  public long positiveCount() {
    return positive;
  }

  /** The same, with 0 for the nodes that fail the test. */
  public Worth only(IntPredicate counts, Job job) {
    double[] kept = job.doubles(nodeCount);
    Arrays.setAll(kept, node -> counts.test(node) ? of(node) : 0);
    if (Arrays.stream(kept).sum() < 1 / EXTREME) {
      Arrays.fill(kept, 0);
    }
    return new Worth(nodeCount, kept);
  }

  /** Whether every node is worth 1. */
  public boolean isUnit() {
    return values == null;
  }

  public long sizeInBytes() {
    return values == null ? 0 : 8L * values.length;
  }
}
