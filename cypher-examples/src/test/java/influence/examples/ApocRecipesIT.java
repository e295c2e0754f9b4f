package influence.examples;

import static influence.examples.Rows.column;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** The pictures, the batched write and the exports, with the real APOC. */
class ApocRecipesIT {
  private static final Path TRANSFER = ExampleDatabase.RECIPES.resolve("transfer");
  private static final String REACH_BY_NAME_LENGTH =
      """
      MATCH (u:User) WITH size(u.name) AS length, collect(u) AS users
      RETURN length, %s AS spread ORDER BY length
      """;

  private final ExampleDatabase database = ExampleDatabase.shared();

  @ParameterizedTest
  @CsvSource({"seeds, 10, 0, 0", "reach, 3, 24, 24", "cascade, 3, 3, 27", "overlap, 8, 7, 7"})
  void picturesAreSmallAndChangeNothing(String name, int seeds, int fewestArrows, int mostArrows) {
    List<Object> drawn =
        database.run(Path.of("browser", name + ".cypher")).get(0).stream()
            .flatMap(row -> row.values().stream())
            .flatMap(ApocRecipesIT::flatten)
            .toList();
    assertThat(drawn)
        .filteredOn(
            item ->
                item instanceof Node node
                    && node.getLabels().iterator().next().name().equals("Seed"))
        .extracting(node -> ((Node) node).getProperty("name"))
        .hasSize(seeds)
        .contains("user0");
    assertThat(drawn)
        .filteredOn(Relationship.class::isInstance)
        .hasSizeBetween(fewestArrows, mostArrows);
    assertThat(database.query("MATCH (n) WHERE labels(n) <> ['User'] RETURN n", Map.of()))
        .isEmpty();
  }

  @Test
  void batchesWriteEveryRank() {
    assertThat(database.recipe("write-with-apoc"))
        .containsExactly(
            Map.of("batches", 4L, "committedOperations", 200L, "errorMessages", Map.of()));
    assertThat(
            column(
                database.query("MATCH (u:User) RETURN u.influenceRank AS rank", Map.of()), "rank"))
        .hasSize(200)
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }

  @Test
  void everyExportAnswersAlikeInAnotherDatabase(@TempDir Path folder) {
    database.run(TRANSFER.resolve("export.cypher"));
    var expected =
        database.query(
            REACH_BY_NAME_LENGTH.formatted("influence.spread('reach', users)"), Map.of());
    assertThat(expected).hasSize(3);
    String stored =
        REACH_BY_NAME_LENGTH.formatted("influence.sketch.spread([u IN users | u.influenceSketch])");

    try (ExampleDatabase other = new ExampleDatabase(folder)) {
      for (Path script :
          List.of(
              TRANSFER.resolve("import-json.cypher"),
              TRANSFER.resolve("import-csv.cypher"),
              ExampleDatabase.FILES.resolve("sketches.cypher"))) {
        other.query("MATCH (n) DETACH DELETE n", Map.of());
        other.execute(script);
        assertThat(other.query(stored, Map.of())).as("%s", script).isEqualTo(expected);
      }
    }
  }

  private static Stream<Object> flatten(Object value) {
    return value instanceof List<?> list
        ? list.stream().flatMap(ApocRecipesIT::flatten)
        : Stream.of(value);
  }

  @Test
  @Timeout(60)
  void theNightlyJobRefreshesWhatIsStale() {
    Path recipe = ExampleDatabase.RECIPES.resolve("refresh-every-night.cypher");
    database.run(recipe);
    database.query("CREATE (:User)", Map.of());
    List<Script.Statement> statements = Script.read(recipe);
    // Scheduling it again runs it at once.
    database.query(statements.get(2).text(), Map.of());
    String counts =
        "CALL influence.graph.list() YIELD nodeCount AS g CALL influence.oracle.list() YIELD nodeCount AS o RETURN [g, o] AS counts";
    while (!column(database.query(counts, Map.of()), "counts").equals(List.of(List.of(201L, 201L)))
        && !Thread.interrupted()) {
      LockSupport.parkNanos(20_000_000);
    }
    assertThat(database.query("CALL influence.oracle.list() YIELD stale RETURN stale", Map.of()))
        .containsExactly(Map.of("stale", false));
  }
}
