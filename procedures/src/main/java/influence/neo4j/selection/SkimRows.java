package influence.neo4j.selection;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** SKIM's summaries: those of every algorithm, with the error bound. */
public final class SkimRows {
  private SkimRows() {}

  /** See {@link StatsRow}. */
  public record Stats(
      long seedCount,
      double totalSpread,
      long nodeCount,
      long samples,
      long computeMillis,
      Map<String, @Nullable Object> configuration,
      double errorBound,
      String method) {

    public static Stats of(SelectionSummary summary) {
      StatsRow s = summary.stats();
      return new Stats(
          s.seedCount(),
          s.totalSpread(),
          s.nodeCount(),
          s.samples(),
          s.computeMillis(),
          s.configuration(),
          summary.errorBound(),
          s.method());
    }
  }

  /** See {@link WriteRow}. */
  public record Write(
      long seedCount,
      double totalSpread,
      long nodeCount,
      long samples,
      long computeMillis,
      Map<String, @Nullable Object> configuration,
      double errorBound,
      long nodePropertiesWritten,
      long writeMillis,
      String method) {

    public static Write of(SelectionSummary summary) {
      StatsRow s = summary.stats();
      return new Write(
          s.seedCount(),
          s.totalSpread(),
          s.nodeCount(),
          s.samples(),
          s.computeMillis(),
          s.configuration(),
          summary.errorBound(),
          summary.propertiesWritten(),
          summary.storeMillis(),
          s.method());
    }
  }

  /** See {@link MutateRow}. */
  public record Mutate(
      long seedCount,
      double totalSpread,
      long nodeCount,
      long samples,
      long computeMillis,
      Map<String, @Nullable Object> configuration,
      double errorBound,
      long nodePropertiesWritten,
      long mutateMillis,
      String method) {

    public static Mutate of(SelectionSummary summary) {
      StatsRow s = summary.stats();
      return new Mutate(
          s.seedCount(),
          s.totalSpread(),
          s.nodeCount(),
          s.samples(),
          s.computeMillis(),
          s.configuration(),
          summary.errorBound(),
          summary.propertiesWritten(),
          summary.storeMillis(),
          s.method());
    }
  }
}
