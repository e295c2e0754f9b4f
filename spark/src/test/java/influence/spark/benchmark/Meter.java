package influence.spark.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.sql.SparkSession;

/** Times a piece of work, and counts Spark's shuffles during it. */
final class Meter extends SparkListener {
  private final SparkSession session;
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong shuffles = new AtomicLong();
  private final List<Long> ends = new CopyOnWriteArrayList<>();
  private final AtomicLong lostExecutors = new AtomicLong();

  Meter(SparkSession session) {
    this.session = session;
    session.sparkContext().addSparkListener(this);
  }

  @Override
  public void onStageCompleted(SparkListenerStageCompleted stage) {
    long written = stage.stageInfo().taskMetrics().shuffleWriteMetrics().bytesWritten();
    bytes.addAndGet(written);
    shuffles.addAndGet(written > 0 ? 1 : 0);
    if (written > 0) {
      ends.add((Long) stage.stageInfo().completionTime().get());
    }
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    lostExecutors.incrementAndGet();
  }

  /** The mean time between two shuffles in each quarter of the last work. */
  void showSteps() {
    int quarter = (ends.size() - 1) / 4;
    System.out.println(
        "  ms a step, by quarter: "
            + IntStream.range(0, 4)
                .mapToObj(at -> (ends.get((at + 1) * quarter) - ends.get(at * quarter)) / quarter)
                .toList());
  }

  <T> T measure(String what, Supplier<T> work) throws TimeoutException {
    Stream.of(bytes, shuffles, lostExecutors).forEach(counter -> counter.set(0));
    ends.clear();
    long start = System.nanoTime();
    T result = work.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    session.sparkContext().listenerBus().waitUntilEmpty();
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, %s shuffles of %.0f MiB, %s executors lost%n",
        what,
        seconds,
        shuffles,
        (double) bytes.get() / (1 << 20),
        lostExecutors);
    return result;
  }
}
