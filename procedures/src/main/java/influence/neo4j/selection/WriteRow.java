package influence.neo4j.selection;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The summary of a selection that was written to the database. */
public record WriteRow(
    long seedCount,
    double totalSpread,
    long nodeCount,
    long samples,
    long computeMillis,
    Map<String, @Nullable Object> configuration,
    long nodePropertiesWritten,
    long writeMillis,
    String method) {

  public static WriteRow of(SelectionSummary summary) {
    StatsRow stats = summary.stats();
    return new WriteRow(
        stats.seedCount(),
        stats.totalSpread(),
        stats.nodeCount(),
        stats.samples(),
        stats.computeMillis(),
        stats.configuration(),
        summary.propertiesWritten(),
        summary.storeMillis(),
        stats.method());
  }
}
