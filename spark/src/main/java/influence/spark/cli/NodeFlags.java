package influence.spark.cli;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import influence.core.runtime.InfluenceException;
import influence.formats.TableException;
import influence.spark.SparkCampaign;
import influence.spark.graph.Ids;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name files of nodes. */
final class NodeFlags {
  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "Nodes that count even without an edge: id, and perhaps worth.")
  private @Nullable String nodes;

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description = "Only these nodes may be seeds.")
  private @Nullable String candidates;

  @Option(names = "--excluded", paramLabel = "FILE", description = "These nodes may not be seeds.")
  private @Nullable String excluded;

  @Option(
      names = "--existing-seeds",
      paramLabel = "FILE",
      description = "These nodes are seeded already.")
  private @Nullable String existingSeeds;

  @Option(
      names = "--simulate",
      paramLabel = "FILE",
      description = "Measure the spread of these nodes. Seeds are then chosen only with --seeds.")
  private @Nullable String simulated;

  /** By path. */
  private final Map<String, Dataset<Row>> tables = new HashMap<>();

  List<String> inputs() {
    return Stream.of(nodes, candidates, excluded, existingSeeds, simulated)
        .filter(Objects::nonNull)
        .toList();
  }

  boolean limitsCampaign() {
    return candidates != null || excluded != null || existingSeeds != null;
  }

  boolean simulates() {
    return simulated != null;
  }

  /** Before the edges, which take far longer. */
  void read(SparkSession session, Consumer<String> notes) throws IOException {
    for (String place : inputs()) {
      try {
        tables.put(place, NodeFile.read(InputFiles.at(session, place), place.equals(nodes), notes));
      } catch (TableException e) {
        throw new TableException(place + ": " + e.getMessage(), e);
      }
    }
  }

  /** Null without {@code --nodes}. */
  @Nullable Dataset<Row> nodes() {
    return nodes == null ? null : tables.get(nodes);
  }

  SparkCampaign campaign(int size, DataType type) {
    SparkCampaign campaign = SparkCampaign.ofSize(size);
    campaign = candidates == null ? campaign : campaign.withCandidates(table(candidates, type));
    campaign = excluded == null ? campaign : campaign.withExcluded(table(excluded, type));
    return existingSeeds == null
        ? campaign
        : campaign.withExistingSeeds(table(existingSeeds, type));
  }

  /** Null without {@code --simulate}. */
  @Nullable Dataset<Row> simulated(DataType type) {
    return simulated == null ? null : table(simulated, type);
  }

  private Dataset<Row> table(String place, DataType type) {
    Dataset<Row> table = Objects.requireNonNull(tables.get(place));
    for (Row row : type instanceof StringType ? List.<Row>of() : misfits(table).takeAsList(1)) {
      throw new InfluenceException(
          "%s holds %s, but the graph's nodes are integers. Remove it or, if it is a header, write id."
              .formatted(place, Ids.show(row.get(0))));
    }
    return table.withColumn("id", col("id").cast(type));
  }

  /** The rows whose id would change as an integer. */
  static Dataset<Row> misfits(Dataset<Row> table) {
    return table.filter(expr("NOT (cast(try_cast(id AS long) AS string) <=> cast(id AS string))"));
  }
}
