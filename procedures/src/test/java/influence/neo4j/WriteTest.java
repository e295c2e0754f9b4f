package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

class WriteTest extends DatabaseTest {
  private static final String RANKED =
      "MATCH (n) WHERE n.influenceRank IS NOT NULL RETURN n.name ORDER BY n.influenceRank, n.name";

  @BeforeEach
  void project() {
    projectStars();
  }

  @Test
  void writesWhatTheStreamGives() {
    assertThat(row("CALL influence.skim.write('g', {seedSetSize: 2, writeLabel: 'Seed'})"))
        .containsEntry("seedCount", 2L)
        .containsEntry("nodePropertiesWritten", 4L);

    assertThat(
            column(
                "MATCH (n:Seed) RETURN [n.name, n.influenceRank, n.influenceGain] ORDER BY n.name"))
        .isEqualTo(
            column(
                """
                CALL influence.skim('g', {seedSetSize: 2}) YIELD rank, node, marginalGain
                RETURN [node.name, rank, marginalGain]
                """));
  }

  @Test
  void aRewriteClearsEarlierSeedsAndNothingElse() {
    run("CALL influence.skim.write('g', {seedSetSize: 3, writeLabel: 'Seed'})");
    run("CREATE (:Seed {name: 'outside', influenceRank: 9})");
    run("MATCH (n {name: 'a1'}) SET n:Seed, n.influenceGain = 0.5");

    run("CALL influence.skim.write('g', {seedSetSize: 1, writeLabel: 'Seed'})");

    assertThat(column(RANKED)).containsExactly("a", "outside");
    assertThat(column("MATCH (n:Seed) RETURN n.name"))
        .containsExactlyInAnyOrder("a", "a1", "outside");
    assertThat(column("MATCH (n) WHERE n.influenceGain > 0 RETURN n.name"))
        .containsExactlyInAnyOrder("a", "a1");
    assertThat(value("MATCH (n:User {name: 'b'}) RETURN properties(n)"))
        .isEqualTo(Map.of("name", "b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'g', {writeLabel: 'User'}    | which the projection selects on
          'g', {writeProperty: 'name'} | holds another type of value
          'g', {rankProperty: 'name'}  | holds another type of value
          'g', {rankProperty: 'x', writeProperty: 'x'} | Give each its own name
          {relationshipWeightProperty: 'p', defaultWeight: 1}, {writeProperty: 'p'} | which the projection reads
          """)
  void refusesToOverwriteTheUsersData(String arguments, String message) {
    assertRefused("CALL influence.skim.write(" + arguments + ")").hasMessageContaining(message);
  }

  @Test
  void runsInTheCallersTransaction() {
    try (Transaction tx = DB.beginTx()) {
      Result result =
          tx.execute(
              """
              MATCH (n {name: 'a'}) SET n.x = 1
              WITH n CALL influence.skim.write('g', {seedSetSize: 1}) YIELD seedCount
              RETURN n.influenceRank AS rank
              """);
      assertThat(result.next()).containsEntry("rank", 1L);
      tx.rollback();
    }
    assertThat(column(RANKED)).isEmpty();
  }

  @Test
  void concurrentWritesLeaveOneOfTheirResults() {
    List<CompletableFuture<?>> writes = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      String write =
          "CALL influence.skim.write({probability: 0.1}, {seedSetSize: 5, instances: 1, randomSeed: "
              + seed
              + "})";
      writes.add(inBackground(() -> run(write)));
    }
    writes.forEach(CompletableFuture::join);

    assertThat(column("MATCH (n) WHERE n.influenceRank > 0 RETURN n.influenceRank"))
        .containsExactlyInAnyOrder(1L, 2L, 3L, 4L, 5L);
  }

  @Test
  void aStreamCanBeWrittenInBatches() {
    run(
        """
        CALL influence.skim('g') YIELD rank, node
        CALL (rank, node) { SET node.influenceRank = rank } IN TRANSACTIONS OF 5 ROWS
        """);

    assertThat(column(RANKED)).hasSize(12).startsWith("a", "b", "c");
  }
}
