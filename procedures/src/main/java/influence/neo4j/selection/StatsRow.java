package influence.neo4j.selection;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The summary of a selection. */
public record StatsRow(
    long seedCount,
    double totalSpread,
    long nodeCount,
    long samples,
    long computeMillis,
    Map<String, @Nullable Object> configuration,
    String method) {}
