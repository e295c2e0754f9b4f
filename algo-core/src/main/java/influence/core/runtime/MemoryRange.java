package influence.core.runtime;

/** The least and the most bytes that some work is expected to hold at its peak. */
public record MemoryRange(long min, long max) {
  /** Rounds the bounds, which saturate at the largest long. */
  public static MemoryRange of(double min, double max) {
    return new MemoryRange((long) min, (long) Math.max(min, max));
  }

  public MemoryRange plus(MemoryRange other) {
    return of((double) min + other.min, (double) max + other.max);
  }
}
