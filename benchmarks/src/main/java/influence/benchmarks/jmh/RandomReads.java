package influence.benchmarks.jmh;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The machine's time for one random read of memory: the floor under a graph search. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RandomReads.READS)
@Fork(1)
@Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class RandomReads {
  static final int READS = 1 << 16;

  /** About what a search touches in the two graphs of {@link Loops}. */
  @Param({"5", "500"})
  public int mebibytes;

  private final SplittableRandom random = new SplittableRandom(1);
  private int[] next = {};
  private int position;

  /** Sattolo's shuffle, which makes one cycle through all entries. */
  @Setup
  public void shuffle() {
    next = new int[mebibytes << 18];
    Arrays.setAll(next, i -> i);
    for (int i = next.length - 1; i > 0; i--) {
      int j = random.nextInt(i);
      int swapped = next[i];
      next[i] = next[j];
      next[j] = swapped;
    }
  }

  /** Each read waits for the one before: the latency. */
  @Benchmark
  public int dependent() {
    for (int i = 0; i < READS; i++) {
      position = next[position];
    }
    return position;
  }

  /** The processor overlaps as many reads as it can: the throughput. */
  @Benchmark
  public int independent() {
    int sum = 0;
    long state = random.nextLong();
    for (int i = 0; i < READS; i++) {
      state = state * 6364136223846793005L + 1;
      sum += next[(int) (((state >>> 32) * next.length) >>> 32)];
    }
    return sum;
  }
}
