package influence.neo4j.server;

import influence.core.runtime.Job;
import influence.neo4j.config.CommonKeys;
import influence.neo4j.config.Config;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.neo4j.logging.Log;
import org.neo4j.procedure.TerminationGuard;

/** A job as its user and the log see it, from its start until it is closed. */
public final class RunningJob implements AutoCloseable {
  private static final long MILLIS_BETWEEN_LOG_LINES = 5_000;

  private final String id;
  private final String user;
  private final String task;
  private final @Nullable Log log;
  private final TerminationGuard guard;
  private final Set<RunningJob> registry;
  private final Job job;
  private final Stopwatch watch = new Stopwatch();
  private final AtomicLong lastLogLine = new AtomicLong();

  private RunningJob(Caller caller, String task, Config config) {
    this.id = config.get(CommonKeys.JOB_ID);
    this.user = caller.user();
    this.task = task;
    this.log = config.get(CommonKeys.LOG_PROGRESS) ? caller.log() : null;
    this.guard = caller.guard();
    this.registry = caller.state().jobs();
    this.job = new Job(config.get(CommonKeys.CONCURRENCY), caller.state().budget(), this::check);
  }

  /** Starts a job under the common keys of {@code config}. */
  public static RunningJob start(Caller caller, String task, Config config) {
    RunningJob running = new RunningJob(caller, task, config);
    running.log("started");
    running.registry.add(running);
    return running;
  }

  public Job job() {
    return job;
  }

  public String id() {
    return id;
  }

  public String user() {
    return user;
  }

  /** The call, and the phase that it is in. */
  public String taskName() {
    return task + ": " + job.phaseName();
  }

  /** The share of the phase that is done, as a percentage. */
  public String progress() {
    double share = job.progress();
    return Double.isNaN(share) ? "n/a" : (int) (100 * share) + "%";
  }

  public long elapsedMillis() {
    return watch.millis();
  }

  /**
   * Jobs check for termination often, so progress is logged from here, with no thread of its own.
   */
  private void check() {
    guard.check();
    long last = lastLogLine.get();
    long now = watch.millis();
    if (now - last >= MILLIS_BETWEEN_LOG_LINES && lastLogLine.compareAndSet(last, now)) {
      log(job.phaseName() + " " + progress());
    }
  }

  private void log(String event) {
    if (log != null) {
      log.info("%s [%s] %s", task, id.replaceAll("\\R|\\p{Cntrl}", " "), event);
    }
  }

  @Override
  public void close() {
    if (registry.remove(this)) {
      job.close();
      log("ended after " + watch.millis() + " ms");
    }
  }
}
