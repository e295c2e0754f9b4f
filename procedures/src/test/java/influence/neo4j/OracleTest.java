package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OracleTest extends DatabaseTest {
  private static final String HUBS = "MATCH (a {name: 'a'}), (b {name: 'b'}), (leaf {name: 'a1'}) ";

  @BeforeEach
  void project() {
    projectStars();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{sizeFactor: 2000}",
        "{type: 'ris', samples: 100000}",
        "{epsilon: 0.02, delta: 0.01, minSpread: 2}",
        "{type: 'REACHABILITY', sketchSize: 20000}",
        "{type: 'REACHABILITY', instances: 4}"
      })
  void answersWithoutItsProjectionAndFromStoredSketches(String keys) {
    run("CALL influence.oracle.build('o', 'g', " + keys + ")");
    run("CALL influence.graph.drop('g')");
    String live =
        "[influence.spread('o', [a, b, a]), influence.gain('o', [a, b], leaf), influence.similarity('o', a, leaf)]";

    List<?> answers = (List<?>) value(HUBS + "RETURN " + live);

    assertThat((double) answers.get(0)).isCloseTo(10, withinPercentage(4));
    assertThat((double) answers.get(1)).isCloseTo(9, withinPercentage(4));
    assertThat((double) answers.get(2)).isCloseTo(1 / 6.0, withinPercentage(8));
    var bounded =
        row(
            HUBS
                + "CALL influence.oracle.query('o', [a, b], {delta: 0.001}) YIELD spread, lowerBound, upperBound RETURN *");
    assertThat(bounded).containsEntry("spread", answers.get(0));
    assertThat(10.0)
        .isBetween((double) bounded.get("lowerBound"), (double) bounded.get("upperBound"));

    assertThat(row("CALL influence.oracle.write('o', {writeProperty: 's'})"))
        .containsEntry("nodePropertiesWritten", 12L);
    assertThat(
            column("CALL influence.oracle.sketches('o') YIELD node, sketch RETURN node.s = sketch"))
        .hasSize(12)
        .containsOnly(true);
    run("CALL influence.oracle.drop('o')");
    assertThat(
            value(
                HUBS
                    + "RETURN [influence.sketch.spread([a.s, b.s, a.s]), influence.sketch.gain([a.s, b.s], leaf.s), influence.sketch.similarity(a.s, leaf.s)]"))
        .isEqualTo(answers);
  }

  @Test
  void takesNodesInEveryForm() {
    run("CALL influence.oracle.build('o', 'g')");
    run(HUBS + "SET a.ids = [id(a), id(b)], a.elementIds = [elementId(a), elementId(b)]");

    assertThat(
            column(
                HUBS
                    + "UNWIND [[b, id(a)], [elementId(a), toFloat(id(b))], a.ids, a.elementIds] AS seeds RETURN influence.spread('o', seeds)"))
        .containsOnly(value(HUBS + "RETURN influence.spread('o', [a, b])"));
    assertThat(
            value(
                "RETURN [influence.spread('o', []), influence.similarity('o', [], []), influence.spread('o', null), influence.spread(null, []), influence.gain('o', [], null)]"))
        .isEqualTo(Arrays.asList(0.0, 0.0, null, null, null));
  }

  @Test
  void listsWhatItBuilt() {
    var built = row("CALL influence.oracle.build('o', {}, {type: 'RIS', samples: 500})");

    assertThat(built)
        .containsEntry("type", "RIS")
        .containsEntry("samples", 500L)
        .containsEntry("nodeCount", 12L);
    assertThat(row("CALL influence.oracle.list()"))
        .containsAllEntriesOf(built)
        .containsKey("creationTime");
    run("CALL influence.graph.drop('g')");
    assertThat(built).containsEntry("sizeInBytes", reservedBytes());
  }

  @Test
  void aDeletedNodeCountsButIsNeverReturned() {
    run("CALL influence.oracle.build('o', 'g')");
    run("CALL influence.graph.drop('g')");
    var before =
        row(
            "MATCH (a {name: 'a'}) RETURN id(a) AS id, elementId(a) AS elementId, influence.spread('o', a) AS spread");
    run("MATCH (a {name: 'a'}) DETACH DELETE a");

    assertThat(run("RETURN influence.spread('o', [$id, $elementId]) AS spread", before).get(0))
        .containsEntry("spread", before.get("spread"));
    createUntilReused(before.get("id"));
    assertRefused(
            "MATCH (n) WHERE id(n) = " + before.get("id") + " RETURN influence.spread('o', n)")
        .hasMessageContaining("outside the projection");
    assertThat(run("CALL influence.oracle.sketches('o')")).hasSize(11);
    assertThat(row("CALL influence.oracle.write('o')")).containsEntry("nodePropertiesWritten", 11L);
  }

  @Test
  void concurrentQueriesGetTheirOwnAnswers() {
    run("CALL influence.oracle.build('o', 'g')");
    String query = "MATCH (n), (m) RETURN influence.gain('o', n, m) ORDER BY id(n), id(m)";
    List<Object> alone = column(query);

    assertThat(IntStream.range(0, 8).mapToObj(i -> inBackground(() -> column(query))).toList())
        .allSatisfy(answers -> assertThat(answers.join()).isEqualTo(alone));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CALL influence.oracle.build('o', 'g')                  | CALL influence.oracle.drop('o')
          CALL influence.oracle.build('p', 'g', {samples: 5, epsilon: 0.1}) | `samples` and `epsilon` exclude each other
          CALL influence.oracle.build('p', 'g', {delta: 0.1})    | no effect without `epsilon`
          CALL influence.oracle.build('p', 'g', {sketchSize: 8}) | needs type: 'REACHABILITY'
          CALL influence.oracle.build('p', 'g', {type: 'reachability', samples: 8}) | sizes SKIS and RIS
          CALL influence.oracle.build('p', 'g', {epsilon: 1})    | above 0 and below 1
          CALL influence.oracle.build('p', 'g', {epsilon: 1e-9}) | Not enough memory
          CREATE (n) WITH n CALL influence.oracle.build('p', {}) YIELD type RETURN type | Commit first
          CALL influence.oracle.write('o', {writeProperty: 'name'}) | another type of value
          CALL influence.oracle.query('o', null)                 | `seeds` holds null
          CALL influence.oracle.sketches(null)                   | `oracleName` is null
          RETURN influence.spread('g', [])                       | Known oracles: 'o'. Make one with influence.oracle.build
          RETURN influence.spread('o', 'a')                      | holds 'a', which is no node
          RETURN influence.spread('o', '4:x:1')                  | no node
          RETURN influence.spread('o', '4:00000000-0000-0000-0000-000000000000:1') | no node of this database
          MATCH ()-[r]->() RETURN influence.spread('o', elementId(r)) | no node
          RETURN influence.spread('o', [null])                   | holds null
          RETURN influence.gain('o', [], 987654321)              | `seeds` holds the node with id 987654321
          """)
  void badInputNamesCauseAndRemedy(String query, String message) {
    run("CALL influence.oracle.build('o', 'g')");

    assertRefused(query).hasMessageContaining(message);
    assertThat(run("CALL influence.oracle.list()")).hasSize(1);
  }
}
