package influence.neo4j.server;

import java.util.concurrent.TimeUnit;

/** The time since it was made. */
public final class Stopwatch {
  private final long start = System.nanoTime();

  public long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }
}
