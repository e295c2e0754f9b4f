package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContactsTest extends DatabaseTest {
  private static final String SURE = "model: 'CONTACTS', timeProperty: 'at', probability: 1";

  /** a, b, c, d in time order; then a tie, and a contact that comes too soon. */
  private static void createChain(String timeOfT) {
    run(
        "CREATE (:P {name: 'a'}), (:P {name: 'b'}), (:P {name: 'c'}), (:P {name: 'd'}), (:P {name: 'tie'}), (:P {name: 'early'})");
    run(
        "UNWIND [['a', 'b', 1], ['b', 'c', 2], ['c', 'd', 4], ['c', 'tie', 2], ['d', 'early', 3]] AS row WITH row, row[2] AS t"
            + " MATCH (x {name: row[0]}), (y {name: row[1]}) CREATE (x)-[:M {at: "
            + timeOfT
            + "}]->(y)");
  }

  private static List<Object> cascade(String graph) {
    return column(
        "MATCH (a {name: 'a'}) CALL influence.cascade("
            + graph
            + ", a) YIELD target, time RETURN target.name + ' ' + round(time, 9)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      t                                                                   | 1
      1700000000000000000 + t                                             | 1
      CASE t % 2 WHEN 0 THEN t / 2 ELSE t / 2.0 END                       | 0.5
      date('2024-02-27') + duration({days: t})                            | 86400
      localdatetime('2024-01-01T00:00') + duration({milliseconds: t})     | 0.001
      datetime({epochSeconds: 60 * t, timezone: '-0' + t + ':00'})        | 60
      [t]                                                                 | 1
      """)
  void everyKindOfTimeKeepsItsOrderAndComesBack(String time, double step) {
    createChain(time);
    assertThat(cascade("{" + SURE + "}"))
        .containsExactly("a 0.0", "b 0.0", "c " + step, "d " + 3 * step);
    assertThat(
            column(
                "CALL influence.graph.relationships({"
                    + SURE
                    + "}) YIELD source, target, probability, delay, time MATCH (source)-[r]->(target)"
                    + " WITH *, ([] + r.at)[0] AS at RETURN probability = 1 AND delay IS NULL AND CASE WHEN at IS :: ZONED DATETIME THEN at.epochMillis = time.epochMillis ELSE at = time END"))
        .hasSize(5)
        .containsOnly(true);
  }

  @Test
  void listsAreSeveralContactsAndTheRangeIncludesItsEnds() {
    run(
        "CREATE (a {name: 'a'})-[:M {at: [5, 1, 9], s: 1}]->(b {name: 'b'}), (a)-[:M {at: []}]->(), (:X)-[:M {at: 5, s: 2}]->(b), (b)-[:M {at: 5}]->(b)");
    assertThat(
            row(
                "CALL influence.graph.project('g', '*', '*', {model: 'CONTACTS', timeProperty: 'at', startTime: 5, endTime: 9})"))
        .containsEntry("relationshipCount", 3L)
        .containsEntry("relationshipsMerged", 0L)
        .containsEntry("selfLoopsDropped", 1L);
    assertThat(
            number(
                "MATCH (a {name: 'a'}) CALL influence.simulate('g', a) YIELD spread RETURN spread"))
        .isCloseTo(2 - 4.0 / 9, withinPercentage(1));
    assertThat(cascade("{" + SURE + ", startTime: 2}")).containsExactly("a 0.0", "b 3.0");
    assertThat(
            column(
                "CALL influence.graph.relationships({model: 'CONTACTS', timeProperty: 'at', startTime: 5, probability: 'WEIGHTED_CASCADE', relationshipWeightProperty: 's'}) YIELD probability RETURN probability"))
        .containsExactlyInAnyOrder(0.25, 0.25, 0.5);
  }

  @Test
  void rowsGdsAndARefreshGiveTheSameContacts() {
    createChain("t");
    List<Object> expected = cascade("{" + SURE + "}");
    run(
        "MATCH (x)-[r]->(y) RETURN influence.graph.project('rows', x, y, {time: r.at}, {model: 'CONTACTS', probability: 1})");
    run("CALL influence.graph.project('g', '*', '*', {" + SURE + "})");
    run("CALL influence.graph.refresh('g')");
    run("CALL gds.graph.project('gds', '*', '*', {relationshipProperties: 'at'})");
    assertThat(
            List.of(cascade("'rows'"), cascade("'g'"), cascade("{gdsGraph: 'gds', " + SURE + "}")))
        .containsOnly(expected);
    run("CALL gds.graph.drop('gds') YIELD graphName RETURN 1");
    run("MATCH ()-[r]->() SET r.at = r.at + 1700000000000000000");
    assertThat(row("CALL influence.graph.list('g')")).containsEntry("stale", true);
    run("CALL gds.graph.project('gds', '*', '*', {relationshipProperties: 'at'})");
    assertRefused("CALL influence.skim({gdsGraph: 'gds', " + SURE + "})")
        .hasMessageContaining("beyond 2^53");
    run("CALL gds.graph.drop('gds') YIELD graphName RETURN 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      t                                          | skim({model: 'CONTACTS'})                 | CONTACTS needs `timeProperty`
      t                                          | skim({timeProperty: 'at'})                | needs model: 'CONTACTS'
      t                                          | skim({%s, aggregation: 'COUNT'})          | each contact counts on its own
      t                                          | pmc({%s})                                 | not transitive
      t                                          | skim({%s}, {instances: 4})                | not transitive
      t                                          | skim({%s, startTime: 3, endTime: 2})      | Swap them
      t                                          | skim({%s, startTime: date('2024-01-01')}) | datetime({epochSeconds: t})
      t                                          | skim({%s, endTime: '2024'})               | Convert text with datetime()
      toString(t)                                | skim({%s})                                | Convert text with datetime()
      CASE t WHEN 3 THEN null ELSE t END         | skim({%s})                                | is missing
      CASE t WHEN 3 THEN 0.0 / 0 ELSE t END      | skim({%s})                                | finite number
      CASE t WHEN 3 THEN date() ELSE datetime() END | skim({%s})                             | datetime({date: t})
      """)
  void badInputNamesCauseAndRemedy(String time, String call, String message) {
    createChain(time);
    assertRefused("CALL influence." + call.formatted(SURE)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1704153600",
        "1704153600.0",
        "1704153600000",
        "1704153600000000",
        "1704153600000000000",
        "20240102"
      })
  void theAdviceForANumberGivesTheDayThatItMeans(String number) {
    createChain("CASE t WHEN 3 THEN " + number + " ELSE datetime() END");
    String message = assertRefused("CALL influence.skim({" + SURE + "})").actual().getMessage();
    String advice = message.replaceAll(".*a number t by (.*)\\.$", "$1");
    assertThat(value("WITH " + number + " AS t RETURN toString(" + advice + ")"))
        .asString()
        .startsWith("2024-01-02T00:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      relationshipWeightProperty: 'p'                              | [0.1, null], [0.25, null]
      orientation: 'NATURAL'                                       | [0.5, null], [0.5, null]
      model: 'LT', relationshipWeightProperty: 'p'                 | [0.1, null], [0.25, null]
      model: 'CONTINUOUS_TIME', deadline: 1, delayProperty: 'p'    | [1.0, 0.1], [1.0, 0.25]
      model: 'CONTINUOUS_TIME', deadline: duration('P1D'), delay: duration('PT1M'), relationshipWeightProperty: 'p' | [0.1, PT1M], [0.25, PT1M]
      model: 'TRACES', traceProperty: 'seen'                       | [null, null], [null, null]
      """)
  void theRelationshipsOfEveryModelCanBeRead(String keys, String expected) {
    run("CREATE ({name: 'a'})-[:R {p: 0.1, seen: 1}]->({name: 'c'})<-[:R {p: 0.25}]-({name: 'b'})");
    assertThat(
            column(
                "CALL influence.graph.relationships({"
                    + keys
                    + "}) YIELD source, target, probability, delay, time"
                    + " WHERE target.name = 'c' AND time IS NULL RETURN [probability, delay] ORDER BY source.name"))
        .hasToString("[" + expected + "]");
  }
}
