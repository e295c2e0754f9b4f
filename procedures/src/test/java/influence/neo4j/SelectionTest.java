package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.fixtures.graph.Generators;
import influence.fixtures.neo4j.NetworkLoader;
import influence.neo4j.selection.AlgorithmKeys;
import influence.neo4j.text.Wording;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Result;

class SelectionTest extends DatabaseTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          skim | sketchSize: 256
          skim | instances: 8
          skim | epsilon: 0.1
          dssa | epsilon: null
          dssa | stoppingRule: 'static', sampling: 'RIS'
          imm  | delta: 0.001
          pmc  | instances: 3
          """)
  void everyModeGivesTheSameSeeds(String algorithm, String keys) {
    projectStars();
    String call = "CALL influence." + algorithm + "%s('g', {seedSetSize: 3, " + keys + "})";
    String columns = " YIELD rank, node, marginalGain, spread RETURN *, node.name AS name";

    var rows = run(call.formatted("") + columns);

    assertThat(rows).extracting(row -> row.get("name")).containsExactly("a", "b", "c");
    assertThat(rows).extracting(row -> row.get("rank")).containsExactly(1L, 2L, 3L);
    double sum = 0;
    for (var row : rows) {
      sum += (double) row.get("marginalGain");
      assertThat(row).containsEntry("spread", sum);
    }
    assertThat(sum).isCloseTo(12, withinPercentage(2));
    assertThat(run(call.formatted(".stream") + columns)).isEqualTo(rows);
    assertThat(row(call.formatted(".stats")))
        .containsEntry("totalSpread", sum)
        .containsEntry("seedCount", 3L);
    assertThat(row(call.formatted(".write")))
        .containsEntry("totalSpread", sum)
        .containsEntry("nodePropertiesWritten", 6L);
    assertThat(column("MATCH (n) WHERE n.influenceRank > 0 RETURN n.name ORDER BY n.influenceRank"))
        .containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @EnumSource(AlgorithmKeys.class)
  void takesMoreSeedsThanAnyGraphHasNodes(AlgorithmKeys selector) {
    String algorithm = Wording.fold(selector.name());
    String count =
        "CALL influence."
            + algorithm
            + ".stats({probability: %s}, {seedSetSize: 9223372036854775807})";
    assertThat(row(count.formatted(1))).containsEntry("seedCount", 0L);
    run("CREATE ()");
    assertThat(row(count.formatted(1))).containsEntry("seedCount", 1L);
    createStars();
    for (int probability : new int[] {0, 1}) {
      var stats = row(count.formatted(probability));
      assertThat(stats).containsEntry("seedCount", 13L);
      assertThat((double) stats.get("totalSpread")).isCloseTo(13, within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(AlgorithmKeys.class)
  void answersDependOnTheRandomSeedAlone(AlgorithmKeys selector) {
    String algorithm = Wording.fold(selector.name());
    NetworkLoader.load(DB, Generators.powerLaw(300, 1500, 1), "User", "KNOWS");
    run("CALL influence.graph.project('g')");
    String query =
        "CALL influence."
            + algorithm
            + "(%s, {seedSetSize: 10, %s}) YIELD node, spread RETURN node.name, spread";

    var expected = run(query.formatted("'g'", "concurrency: 1"));

    assertThat(run(query.formatted("{nodeLabels: 'User'}", "concurrency: 3"))).isEqualTo(expected);
    assertThat(run(query.formatted("'g'", "randomSeed: 1"))).isNotEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skim('g', %s)", "pmc('g', %s)", "oracle.seeds('o', %s)"})
  void aFullOrderStartsWithEverySmallerSet(String call) {
    NetworkLoader.load(DB, Generators.powerLaw(300, 1500, 1), "User", "KNOWS");
    run("CALL influence.graph.project('g')");
    run("CALL influence.oracle.build('o', 'g')");
    run("MATCH (n {ordinal: 0}) DETACH DELETE n");
    String query = "CALL influence." + call + " YIELD node RETURN node.name";

    assertThat(column(query.formatted("{}")))
        .hasSize(299)
        .doesNotHaveDuplicates()
        .startsWith(column(query.formatted("{seedSetSize: 10}")).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          skim | delta: null | SKIM
          dssa | delta: null | DSSA
          dssa | stoppingRule: 'STATIC' | SSA
          imm  | delta: null | IMM
          pmc  | instances: null | PMC
          """)
  void theLastColumnSaysWhichMethodChose(String algorithm, String keys, String method) {
    projectStars();
    for (String mode : List.of(".stats", ".write")) {
      String call = "CALL influence." + algorithm + mode + "('g', {seedSetSize: 2, " + keys + "})";
      assertThat(row(call)).containsEntry("method", method);
      assertThat(DB.<List<String>>executeTransactionally(call, Map.of(), Result::columns))
          .endsWith("method");
    }
  }

  @Test
  void theColumnShowsWhereSkimTookOver() {
    NetworkLoader.load(DB, Generators.powerLaw(3000, 45_000, 1), "User", "KNOWS");
    assertThat(
            value(
                "CALL influence.imm.stats({probability: 0.2}, {seedSetSize: 5}) YIELD method RETURN method"))
        .isEqualTo("SKIM");
    run("MATCH (n) DETACH DELETE n");
    // The star is clear on any instances, and the long shot on none.
    run(
        """
        CREATE (star), (shot)-[:R {p: 0.05}]->(hub {barred: true})
        FOREACH (i IN range(1, 50) | CREATE (star)-[:R {p: 1.0}]->())
        FOREACH (i IN range(1, 400) | CREATE (hub)-[:R {p: 1.0}]->())
        """);
    String call =
        """
        MATCH (hub {barred: true})
        CALL influence.pmc.stats({relationshipWeightProperty: 'p'}, {seedSetSize: %d, excluded: [hub]})
        YIELD method RETURN method
        """;
    assertThat(value(call.formatted(1))).isEqualTo("PMC");
    assertThat(value(call.formatted(2))).isEqualTo("PMC+SKIM");
  }

  @ParameterizedTest
  @CsvSource({
    "skim, seedSetSize: 5",
    "skim, budget: 5",
    "skim, targetSpread: 100",
    "dssa, seedSetSize: 5",
    "pmc, seedSetSize: 5"
  })
  void theSeedsAreTheSameWhetherOrNotGainsAreYielded(String algorithm, String limit) {
    NetworkLoader.load(DB, Generators.powerLaw(300, 1200, 1), "User", "KNOWS");
    String call = "CALL influence." + algorithm + "({}, {" + limit + "}) YIELD ";
    assertThat(column(call + "node RETURN id(node)"))
        .isNotEmpty()
        .isEqualTo(column(call + "node, spread WHERE spread > 0 RETURN id(node)"))
        .isEqualTo(column(call + "node, marginalGain AS g WHERE g >= 0 RETURN id(node)"));
  }

  @Test
  void largerSketchesTightenTheErrorBound() {
    NetworkLoader.load(DB, Generators.powerLaw(300, 1500, 1), "User", "KNOWS");
    String call = "CALL influence.skim.%s({}, {seedSetSize: 10, sketchSize: %s})";

    double loose = (double) row(call.formatted("stats", 4)).get("errorBound");

    assertThat(number(call.formatted("write", 1024) + " YIELD errorBound AS e RETURN e"))
        .isBetween(0.0, 0.9 * loose);
  }

  @Test
  void certifiesGoodSeedsAndExposesPoorOnes() {
    projectStars();
    String certify =
        "MATCH (n {name: '%s'}) CALL influence.certify('g', n) YIELD approximation RETURN approximation";

    assertThat(number(certify.formatted("a"))).isBetween(0.97, 1.0);
    assertThat(number(certify.formatted("b"))).isBetween(0.63, 4 / 6.0);
    run("MATCH (n {name: 'a'}) DETACH DELETE n");
    assertThat(number(certify.formatted("b"))).isBetween(0.97, 1.0);
    assertThat(row("CALL influence.certify('g', [])"))
        .containsEntry("spread", 0.0)
        .containsEntry("optimumUpperBound", 0.0);
  }
}
