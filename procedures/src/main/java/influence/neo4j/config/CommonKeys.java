package influence.neo4j.config;

import influence.core.runtime.Job;
import java.util.Optional;
import java.util.UUID;

/** The keys of every call that runs a job. */
public final class CommonKeys {
  private static final int DEFAULT_CONCURRENCY =
      Math.min(4, Runtime.getRuntime().availableProcessors());

  public static final Key<Long> RANDOM_SEED = Key.withDefault("randomSeed", ValueTypes.LONG, 0L);
  public static final Key<Integer> CONCURRENCY =
      Key.withDefault(
          "concurrency", ValueTypes.integer(1, Job.MAX_CONCURRENCY), DEFAULT_CONCURRENCY);
  public static final Key<String> JOB_ID =
      new Key<>("jobId", ValueTypes.NAME, () -> Optional.of(UUID.randomUUID().toString()));
  public static final Key<Boolean> LOG_PROGRESS =
      Key.withDefault("logProgress", ValueTypes.BOOLEAN, true);

  public static final KeyGroup GROUP =
      KeyGroup.of("to calls that compute", RANDOM_SEED, CONCURRENCY, JOB_ID, LOG_PROGRESS);

  private CommonKeys() {}
}
