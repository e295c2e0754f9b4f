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
      double errorBound) {

    public static Stats of(Outcome outcome) {
      StatsRow s = outcome.stats();
      return new Stats(
          s.seedCount(),
          s.totalSpread(),
          s.nodeCount(),
          s.samples(),
          s.computeMillis(),
          s.configuration(),
          outcome.errorBound());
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
      long writeMillis) {

    public static Write of(Outcome outcome) {
      StatsRow s = outcome.stats();
      return new Write(
          s.seedCount(),
          s.totalSpread(),
          s.nodeCount(),
          s.samples(),
          s.computeMillis(),
          s.configuration(),
          outcome.errorBound(),
          outcome.propertiesWritten(),
          outcome.storeMillis());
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
      long mutateMillis) {

    public static Mutate of(Outcome outcome) {
      StatsRow s = outcome.stats();
      return new Mutate(
          s.seedCount(),
          s.totalSpread(),
          s.nodeCount(),
          s.samples(),
          s.computeMillis(),
          s.configuration(),
          outcome.errorBound(),
          outcome.propertiesWritten(),
          outcome.storeMillis());
    }
  }
}
