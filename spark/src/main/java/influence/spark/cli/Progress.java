package influence.spark.cli;

import influence.formats.progress.Heartbeat;
import java.io.PrintWriter;
import java.time.Duration;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.SparkSession;

/** Says every few seconds which step is running, and what its latest Spark job says of itself. */
final class Progress extends SparkListener implements AutoCloseable {
  private final SparkSession session;
  private final Heartbeat heartbeat;

  Progress(SparkSession session, PrintWriter out) {
    this.session = session;
    heartbeat = new Heartbeat(out, Duration.ofSeconds(5));
    session.sparkContext().addSparkListener(this);
  }

  void step(String doing) {
    heartbeat.step(doing);
  }

  @Override
  public void onJobStart(SparkListenerJobStart job) {
    String description =
        job.properties() == null ? null : job.properties().getProperty("spark.job.description");
    if (description != null) {
      heartbeat.detail(description);
    }
  }

  @Override
  public void close() {
    session.sparkContext().removeSparkListener(this);
    heartbeat.close();
  }
}
