package influence.formats.network;

import java.util.SplittableRandom;
import java.util.function.IntSupplier;

/** Random graphs without self loops, which depend only on their arguments. Arcs may repeat. */
public final class RandomArcs {
  /** A prime above every node count, so that multiplying by it permutes the nodes. */
  private static final long SCATTER = 2_654_435_761L;

  private RandomArcs() {}

  /**
   * Streams a Chung-Lu graph whose degrees follow a power law of exponent 2.5, in constant memory.
   * Hubs are scattered over the node numbers, since neighbouring hubs would flatter the cache.
   */
  public static void powerLaw(int nodes, long arcs, long seed, ArcSink sink) {
    SplittableRandom random = new SplittableRandom(seed);
    IntSupplier endpoint =
        () -> {
          double u = random.nextDouble();
          long rank = (long) (u * u * u * nodes);
          return (int) ((rank + 1) * SCATTER % nodes);
        };
    between(nodes, arcs, endpoint, sink);
  }

  /** Streams arcs whose ends are drawn independently. */
  public static void between(int nodes, long arcs, IntSupplier endpoint, ArcSink sink) {
    if (nodes < 2 && arcs > 0) {
      throw new IllegalArgumentException("Arcs need at least two nodes, but got " + nodes);
    }
    long emitted = 0;
    while (emitted < arcs) {
      int source = endpoint.getAsInt();
      int target = endpoint.getAsInt();
      if (source != target) {
        sink.accept(source, target);
        emitted++;
      }
    }
  }
}
