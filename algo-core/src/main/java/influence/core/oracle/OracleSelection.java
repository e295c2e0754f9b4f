package influence.core.oracle;

import influence.core.selection.Seed;
import influence.core.selection.SeedOrder;
import influence.core.selection.Selection;
import influence.core.selection.greedy.GreedyOrder;
import org.jspecify.annotations.Nullable;

/** Greedy on an oracle, with the oracle's own gains: no model is left to measure them on. */
final class OracleSelection implements Selection {
  private final GreedyOrder order;
  private int left;
  private double estimate;
  private double spread;

  OracleSelection(GreedyOrder order, int seedSetSize) {
    this.order = order;
    this.left = seedSetSize;
  }

  @Override
  public @Nullable Seed next() {
    int node = left > 0 ? order.next() : SeedOrder.NONE;
    if (node == SeedOrder.NONE) {
      return null;
    }
    left--;
    // A noisy estimate can fall as nodes are added. The rows then wait for it to recover.
    estimate += order.lastChange();
    double gain = Math.max(0, estimate - spread);
    spread += gain;
    return new Seed(node, gain, spread);
  }

  @Override
  public long samples() {
    return order.samples();
  }

  @Override
  public String method() {
    return order.method().name();
  }
}
