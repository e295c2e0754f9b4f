package influence.benchmarks.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What one call took and gave.
 *
 * @param seeds the chosen nodes in order; empty where the work chooses none
 * @param figures whatever else the call reports, by the name of its column
 */
public record Run(double seconds, List<Integer> seeds, Map<String, Double> figures) {
  /** The spread that the contender claims for its seeds. */
  public static final String REPORTED_SPREAD = "reported spread";

  /** The judged spread that blockers leave. */
  public static final String LEFT = "left";

  /** Peak memory, the graph included. */
  public static final String PEAK_MIB = "peak MiB";

  /** The memory of what was built. */
  public static final String SIZE_MIB = "size MiB";

  public static final double MIB = 1 << 20;

  /** A run that began at a reading of {@link System#nanoTime} and ends now. */
  public static Run since(long startNanos) {
    return of((System.nanoTime() - startNanos) / 1e9);
  }

  public static Run of(double seconds) {
    return new Run(seconds, List.of(), Map.of());
  }

  public Run withSeeds(List<Integer> chosen) {
    return new Run(seconds, chosen, figures);
  }

  public Run with(String figure, double value) {
    Map<String, Double> more = new LinkedHashMap<>(figures);
    more.put(figure, value);
    return new Run(seconds, seeds, more);
  }
}
