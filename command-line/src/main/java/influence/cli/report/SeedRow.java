package influence.cli.report;

import java.util.Map;

/** A row of {@code influence.skim}, with its node's name. */
public record SeedRow(long rank, String name, double gain, double spread) {
  public static SeedRow of(Map<String, Object> row) {
    return new SeedRow(
        (long) Database.number(row, "rank"),
        String.valueOf(row.get("name")),
        Database.number(row, "marginalGain"),
        Database.number(row, "spread"));
  }
}
