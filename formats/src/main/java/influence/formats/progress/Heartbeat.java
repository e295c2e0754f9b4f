package influence.formats.progress;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** Says every few seconds that a step is still running, so that no wait is silent. */
public final class Heartbeat implements AutoCloseable {
  private final PrintWriter progress;
  private final long periodMillis;
  private final Timer timer = new Timer("progress", /* isDaemon= */ true);
  private @Nullable TimerTask beat;
  private volatile String detail = "";

  public Heartbeat(PrintWriter progress, Duration period) {
    this.progress = progress;
    periodMillis = period.toMillis();
  }

  /** Ends the step before. {@code doing} follows the word "still". */
  public void step(String doing) {
    pause();
    detail = "";
    long start = System.nanoTime();
    beat =
        new TimerTask() {
          @Override
          public void run() {
            progress.printf(
                "  still %s, after %s s%s%n",
                doing, Duration.ofNanos(System.nanoTime() - start).toSeconds(), detail);
          }
        };
    timer.schedule(beat, periodMillis, periodMillis);
  }

  /** How far the step has come. Any thread may say. */
  public void detail(String text) {
    detail = ": " + text;
  }

  public void pause() {
    if (beat != null) {
      beat.cancel();
    }
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
