package influence.neo4j.server;

import com.sun.management.HotSpotDiagnosticMXBean;
import influence.core.runtime.MemoryBudget;
import java.lang.management.ManagementFactory;
import org.neo4j.memory.MemoryGroup;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.memory.MemoryPool;
import org.neo4j.memory.MemoryPools;
import org.neo4j.memory.ScopedMemoryPool;

/**
 * The heap that the budget shares with Neo4j's transactions.
 *
 * <p>Each has a limit, and by default the two add up to more than the heap. So together they get
 * the largest of those limits and 70 % of the heap, which is Neo4j's own default for transactions.
 * What the budget holds beyond the room that the transaction pool leaves under that ceiling is
 * charged to the pool, and Neo4j then refuses a transaction that comes second as we refuse a job.
 * The budget never takes the last of the pool, so that small queries, and a drop, can always run.
 */
final class ServerHeap implements MemoryBudget.Host {
  private static final double USABLE_SHARE = 0.7;
  private static final int ARRAY_HEADER = 16;

  /**
   * A larger limit must leave this much to Neo4j itself, and a tenth of the heap to the collector.
   */
  private static final long SERVER_BYTES = 128 << 20;

  /** A transaction takes its memory 2 MiB at a time. */
  private static final long LEAST_FLOOR = 24 << 20;

  private final MemoryPool transactions;
  private final long ceiling;
  private final long regionSize = regionSize();
  private long charged;
  private long held;

  private ServerHeap(MemoryPool transactions, long ceiling) {
    this.transactions = transactions;
    this.ceiling = ceiling;
  }

  /** The budget of one server; a {@code setting} of 0 means half of the heap. */
  static MemoryBudget budget(long setting, MemoryPool transactions) {
    long heap = Runtime.getRuntime().maxMemory();
    long usual = (long) (USABLE_SHARE * (double) heap);
    long ceiling = Math.max(usual, Math.min(setting, heap - heap / 10 - SERVER_BYTES));
    ServerHeap host = new ServerHeap(transactions, ceiling);
    return new MemoryBudget(
        Math.min(setting == 0 ? heap / 2 : setting, ceiling - host.floor()), host);
  }

  /** The pool of all databases' transactions. */
  static MemoryPool transactionPool(MemoryPools pools) {
    for (ScopedMemoryPool pool : pools.getPools()) {
      if (pool.group() == MemoryGroup.TRANSACTION) {
        return pool;
      }
    }
    return MemoryPools.NO_TRACKING;
  }

  @Override
  public boolean hold(long bytes) {
    long due = Math.max(0, bytes - besidePool());
    if (due > charged) {
      if (due - charged > spare()) {
        return false;
      }
      try {
        transactions.reserveHeap(due - charged);
      } catch (MemoryLimitExceededException full) {
        return false;
      }
    } else if (due < charged) {
      transactions.releaseHeap(charged - due);
    }
    charged = due;
    held = bytes;
    return true;
  }

  @Override
  public long room() {
    return besidePool() + charged + spare();
  }

  private long spare() {
    return Math.max(0, Math.min(ceiling, transactions.free()) - floor());
  }

  /** What stays free in the pool, whatever the budget wants. */
  private long floor() {
    long pool = Math.min(ceiling, transactions.totalSize());
    return Math.min(pool / 2, Math.max(LEAST_FLOOR, pool / 20));
  }

  /** The pool's limit can be changed while the server runs. */
  private long besidePool() {
    return Math.max(0, ceiling - transactions.totalSize());
  }

  /** G1 gives whole regions to an array of half a region or more. */
  @Override
  public long slack(long arrayBytes) {
    long size = arrayBytes + ARRAY_HEADER;
    return regionSize == 0 || size < regionSize / 2 ? 0 : Math.floorMod(-size, regionSize);
  }

  @Override
  public String remedy(boolean crowded) {
    long theirs = Math.max(0, transactions.usedHeap() - charged);
    String holders =
        "Projections, oracles and jobs hold %s, and transactions %s."
            .formatted(MemoryBudget.format(held), MemoryBudget.format(theirs));
    // Small transactions always run, so waiting for those would not help.
    return crowded && theirs > floor()
        ? "Running transactions hold the rest, within dbms.memory.transaction.total.max. "
            + holders
            + " Try again when they have ended, drop projections and oracles that are not in use, or raise the heap."
        : holders
            + " Ask for less work or accuracy, drop projections and oracles that are not in use, or raise the heap and the setting "
            + InfluenceSettings.MEMORY_LIMIT.name()
            + ".";
  }

  /** 0 for other collectors and virtual machines. */
  private static long regionSize() {
    try {
      HotSpotDiagnosticMXBean options =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return options == null || !Boolean.parseBoolean(options.getVMOption("UseG1GC").getValue())
          ? 0
          : Long.parseLong(options.getVMOption("G1HeapRegionSize").getValue());
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return 0;
    }
  }
}
