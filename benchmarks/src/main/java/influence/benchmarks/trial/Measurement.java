package influence.benchmarks.trial;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The result of a trial.
 *
 * @param when the minute in which it was taken
 * @param firstSeconds the time of the first call, which is cold in the first trial of a JVM
 * @param seconds the time of a warm call, averaged over the random seeds
 * @param runs one for each random seed
 */
public record Measurement(String when, double firstSeconds, double seconds, List<Run> runs) {
  public OptionalDouble mean(String figure) {
    return runs.stream()
        .filter(run -> run.figures().containsKey(figure))
        .mapToDouble(run -> run.figures().getOrDefault(figure, 0.0))
        .average();
  }
}
