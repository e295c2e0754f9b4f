package influence.core.runtime;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The helpers of a job that have just ended a loop. Waking a thread takes longer than many loops
 * do, so each looks out for the job's next one for a moment before it goes to sleep.
 */
final class IdleHelpers {
  /** A round value that trades idle spinning against wake-ups. It affects only time (suite pmc). */
  private static final long NANOS = 200_000;

  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final Object WAITING = new Object();

  /** For each worker: null, {@link #WAITING}, or the loop that it was handed. */
  private final AtomicReferenceArray<@Nullable Object> slots;

  IdleHelpers(int concurrency) {
    slots = new AtomicReferenceArray<>(concurrency);
  }

  /** Hands the loop to this worker, if a helper is waiting in its place. */
  boolean offer(int worker, ParallelRun run) {
    return slots.compareAndSet(worker, WAITING, run);
  }

  /** The next loop; or null if none comes soon, or if spinning could keep a core from real work. */
  @Nullable ParallelRun await(int worker) {
    if (slots.length() > CORES || !slots.compareAndSet(worker, null, WAITING)) {
      return null;
    }
    long start = System.nanoTime();
    while (slots.get(worker) == WAITING && System.nanoTime() - start < NANOS) {
      Thread.onSpinWait();
    }
    return slots.getAndSet(worker, null) instanceof ParallelRun run ? run : null;
  }
}
