package influence.spark;

import influence.core.runtime.InfluenceException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * How many seeds to choose, and among whom. Sets of nodes are tables with the column {@code id}, or
 * {@code node} as in a table of seeds. Immutable.
 */
public final class SparkCampaign {
  final int size;
  final @Nullable Dataset<Row> candidates;
  final @Nullable Dataset<Row> excluded;
  final @Nullable Dataset<Row> existingSeeds;

  private SparkCampaign(
      int size,
      @Nullable Dataset<Row> candidates,
      @Nullable Dataset<Row> excluded,
      @Nullable Dataset<Row> existingSeeds) {
    this.size = size;
    this.candidates = candidates;
    this.excluded = excluded;
    this.existingSeeds = existingSeeds;
  }

  /** Up to this many seeds. */
  public static SparkCampaign ofSize(int seedSetSize) {
    if (seedSetSize < 1) {
      throw new InfluenceException("seedSetSize is " + seedSetSize + ", but must be 1 or more.");
    }
    return new SparkCampaign(seedSetSize, null, null, null);
  }

  /** Only these nodes may be seeds. */
  public SparkCampaign withCandidates(Dataset<Row> nodes) {
    return new SparkCampaign(size, nodes, excluded, existingSeeds);
  }

  /** These nodes may not be seeds. */
  public SparkCampaign withExcluded(Dataset<Row> nodes) {
    return new SparkCampaign(size, candidates, nodes, existingSeeds);
  }

  /** These nodes are seeded already. Gains count only what is added to their reach. */
  public SparkCampaign withExistingSeeds(Dataset<Row> nodes) {
    return new SparkCampaign(size, candidates, excluded, nodes);
  }
}
