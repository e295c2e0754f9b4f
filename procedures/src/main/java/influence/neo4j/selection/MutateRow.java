package influence.neo4j.selection;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The summary of a selection that was added to a GDS graph. */
public record MutateRow(
    long seedCount,
    double totalSpread,
    long nodeCount,
    long samples,
    long computeMillis,
    Map<String, @Nullable Object> configuration,
    long nodePropertiesWritten,
    long mutateMillis,
    String method) {

  public static MutateRow of(SelectionSummary summary) {
    StatsRow s = summary.stats();
    return new MutateRow(
        s.seedCount(),
        s.totalSpread(),
        s.nodeCount(),
        s.samples(),
        s.computeMillis(),
        s.configuration(),
        summary.propertiesWritten(),
        summary.storeMillis(),
        s.method());
  }
}
