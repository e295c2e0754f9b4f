package influence.spark.graph;

import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;

/** What the code that runs in Spark's tasks has in common. */
public final class Tasks {
  private Tasks() {}

  /**
   * A job on one thread, which ends when its task is killed. Spark and the JVM limit its memory.
   */
  public static Job newJob() {
    TaskContext task = TaskContext.get();
    return new Job(
        1,
        new MemoryBudget(Long.MAX_VALUE),
        () -> {
          if (task != null && task.isInterrupted()) {
            throw new CancellationException("The task was killed.");
          }
        });
  }

  /** A job on all processors, which refuses what cannot fit in this JVM's heap. */
  public static Job newDriverJob() {
    return new Job(
        Math.min(Job.MAX_CONCURRENCY, Runtime.getRuntime().availableProcessors()),
        new MemoryBudget(Runtime.getRuntime().maxMemory()),
        () -> {});
  }

  /** How many tasks may share this task's heap. */
  public static int perExecutor() {
    return Math.max(
        1,
        SparkEnv.get()
            .conf()
            .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors()));
  }

  public static <T> Stream<T> stream(Iterator<T> items) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
  }

  /** Runs Spark's actions. What a task refused is thrown as it was, without Spark's wrapping. */
  public static <T> T unwrapping(Supplier<T> actions) {
    try {
      return actions.get();
    } catch (Exception failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof InfluenceException refusal) {
          throw refusal;
        }
      }
      throw failure;
    }
  }
}
