package influence.spark.partitioned;

import java.util.function.Supplier;

/**
 * Spark cannot compute again what was cut from its lineage. But coins are keyed, so the driver can
 * draw the same samples anew.
 */
public final class Recovery {
  private static final int MOST_LOSSES = 8;

  private Recovery() {}

  /** For work that draws its own samples, and can be done over. */
  public static void repeating(Runnable work) {
    repeating(
        () -> {
          work.run();
          return true;
        },
        () -> {});
  }

  /** Runs the work until it loses nothing, with {@code restore} before each further try. */
  static <T> T repeating(Supplier<T> work, Runnable restore) {
    for (int losses = 0; ; losses++) {
      try {
        if (losses > 0) {
          restore.run();
        }
        return work.get();
      } catch (Exception failure) {
        // The driver gets a task's error as text.
        if (losses == MOST_LOSSES
            || !String.valueOf(failure.getMessage()).contains("Checkpoint block")) {
          throw failure;
        }
      }
    }
  }
}
