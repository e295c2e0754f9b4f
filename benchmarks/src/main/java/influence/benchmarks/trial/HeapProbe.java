package influence.benchmarks.trial;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * Measures live heap by collecting garbage again and again while work runs. That checks the
 * product's own accounts from outside, but slows the work, so a probed call is never timed.
 */
public final class HeapProbe {
  private static final int PROBES = 25;

  private HeapProbe() {}

  /** The most that the live heap was seen to grow during work of about the given length. */
  static long peakGrowth(Runnable work, double seconds) {
    long before = liveBytes();
    long peak = before;
    CompletableFuture<Void> running = CompletableFuture.runAsync(work);
    while (!running.isDone()) {
      LockSupport.parkNanos((long) (seconds * 1e9 / PROBES));
      peak = Math.max(peak, liveBytes());
    }
    running.join();
    return peak - before;
  }

  /** The heap in use at the end of a full collection. */
  public static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .mapToLong(usage -> usage == null ? 0 : usage.getUsed())
        .sum();
  }
}
