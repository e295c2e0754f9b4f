package influence.core.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * One call's workers, cancellation, progress and memory account. Every large allocation is reserved
 * here first, so work is refused before the heap runs out, and {@link #close} gives all of it back.
 */
public final class Job implements AutoCloseable {
  /** A round cap on threads, since each worker holds arrays as long as the node count. */
  public static final int MAX_CONCURRENCY = 256;

  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private static final String SCRATCH = "working arrays";

  /** One piece of parallel work. No two running tasks have the same {@code worker}. */
  @FunctionalInterface
  public interface Task {
    void run(int worker, int task);
  }

  /** Parallel work on the items {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface RangeTask {
    void run(int worker, int from, int to);
  }

  private final int concurrency;
  private final MemoryAccount memory;
  private final IdleHelpers helpers;
  private final Runnable checkTermination;
  private final AtomicLong done = new AtomicLong();
  private volatile String phaseName = "starting";
  private volatile long total;
  private volatile boolean stopped;

  /** {@code checkTermination} cancels the job by throwing; it is called from every worker. */
  public Job(int concurrency, MemoryBudget budget, Runnable checkTermination) {
    if (concurrency < 1 || concurrency > MAX_CONCURRENCY) {
      throw new InfluenceException(
          "concurrency is " + concurrency + ", but must be from 1 to " + MAX_CONCURRENCY + ".");
    }
    this.concurrency = concurrency;
    this.memory = new MemoryAccount(budget);
    this.helpers = new IdleHelpers(concurrency);
    this.checkTermination = checkTermination;
  }

  public int concurrency() {
    return concurrency;
  }

  /** Throws if the job was cancelled or closed, or if one of its workers failed. */
  public void check() {
    checkTermination.run();
    if (stopped) {
      throw ended();
    }
  }

  /** Calls {@link #check} once in many steps, for loops whose steps are short. */
  public void checkAt(long step) {
    if ((step & 0x3FFF) == 0) {
      check();
    }
  }

  IdleHelpers helpers() {
    return helpers;
  }

  void stop() {
    stopped = true;
  }

  /** Runs every task on the calling thread and its helpers, and rethrows the first failure. */
  public void parallel(int tasks, Task task) {
    new ParallelRun(this, tasks, task).run();
  }

  /** Splits {@code items} into ranges of {@code step} and runs them in parallel. */
  public void parallelRanges(int items, int step, RangeTask task) {
    parallel(
        (int) ((items + (long) step - 1) / step),
        (worker, i) -> task.run(worker, i * step, (int) Math.min(items, (i + 1L) * step)));
  }

  public void reserve(long bytes, String what) {
    memory.reserve(bytes, what);
  }

  /** Refuses now what is bound to need {@code bytes} more later. */
  public void require(double bytes, String what) {
    memory.require(bytes, what);
  }

  public void release(long bytes) {
    memory.release(bytes);
  }

  /** Moves bytes out of this job's account, so that they stay reserved after it closes. */
  public Reservation keep(long bytes) {
    return memory.keep(bytes);
  }

  /**
   * Runs work whose result is small, then releases all that it reserved. Nothing made before may
   * grow during it.
   */
  public <T> T scoped(Supplier<T> work) {
    Runnable release = memory.mark();
    T result = work.get();
    release.run();
    return result;
  }

  public long heldBytes() {
    return memory.held();
  }

  public long peakBytes() {
    return memory.peak();
  }

  public byte[] bytes(int length) {
    reserve(length, SCRATCH);
    return new byte[length];
  }

  public int[] ints(int length) {
    reserve(4L * length, SCRATCH);
    return new int[length];
  }

  public float[] floats(int length) {
    reserve(4L * length, SCRATCH);
    return new float[length];
  }

  public long[] longs(int length) {
    reserve(8L * length, SCRATCH);
    return new long[length];
  }

  public double[] doubles(int length) {
    reserve(8L * length, SCRATCH);
    return new double[length];
  }

  /** Starts a phase of {@code total} units, or of unknown length if that is 0. */
  public void phase(String name, long total) {
    done.set(0);
    this.total = total;
    phaseName = name;
  }

  public void advance(long units) {
    done.addAndGet(units);
  }

  public String phaseName() {
    return phaseName;
  }

  /** The share of the phase that is done, or NaN if its length is unknown. */
  public double progress() {
    long length = total;
    return length <= 0 ? Double.NaN : Math.min(1, (double) done.get() / length);
  }

  @Override
  public void close() {
    stopped = true;
    memory.close();
  }

  static CancellationException ended() {
    return new CancellationException("The job has ended.");
  }
}
