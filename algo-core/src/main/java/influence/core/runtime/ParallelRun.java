package influence.core.runtime;

import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One parallel loop. The caller works too, and waits only for helpers that have started, so the
 * loop ends even when no helper thread can be had.
 */
final class ParallelRun {
  /**
   * An idle helper waits this long for the next loop, which spares starting a thread. A round value
   * that affects only time (suite skim).
   */
  private static final int IDLE_MILLIS = 250;

  /**
   * Spinning spares a wake-up when helpers are about to end, and wastes a core when not. A round
   * value that affects only time (suite skim).
   */
  private static final int SPINS = 2000;

  private static final ThreadPoolExecutor HELPERS =
      new ThreadPoolExecutor(
          0,
          Job.MAX_CONCURRENCY,
          IDLE_MILLIS,
          TimeUnit.MILLISECONDS,
          new SynchronousQueue<>(),
          ParallelRun::newHelper,
          new ThreadPoolExecutor.DiscardPolicy());

  private final Job job;
  private final int tasks;
  private final Job.Task task;
  private final AtomicLong next = new AtomicLong();
  private final AtomicInteger helping = new AtomicInteger();
  private boolean finished;
  private @Nullable Throwable failure;

  ParallelRun(Job job, int tasks, Job.Task task) {
    this.job = job;
    this.tasks = tasks;
    this.task = task;
  }

  void run() {
    try {
      for (int i = 1; i < Math.min(tasks, job.concurrency()); i++) {
        int worker = i;
        if (!job.helpers().offer(worker, this)) {
          HELPERS.execute(() -> helpAndLinger(worker));
        }
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    work(0);
    for (int i = 0; i < SPINS && helping.get() > 0; i++) {
      Thread.onSpinWait();
    }
    finish();
  }

  private void helpAndLinger(int worker) {
    for (ParallelRun run = this; run != null; run = job.helpers().await(worker)) {
      run.help(worker);
    }
  }

  private void help(int worker) {
    synchronized (this) {
      if (finished) {
        return;
      }
      helping.incrementAndGet();
    }
    work(worker);
    synchronized (this) {
      helping.decrementAndGet();
      notifyAll();
    }
  }

  private void work(int worker) {
    try {
      for (long i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
        job.check();
        task.run(worker, (int) i);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    job.stop();
  }

  private synchronized void finish() {
    finished = true;
    boolean interrupted = false;
    while (helping.get() > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }

  private static Thread newHelper(Runnable work) {
    Thread thread = new Thread(work, "influence-worker");
    thread.setDaemon(true);
    return thread;
  }
}
