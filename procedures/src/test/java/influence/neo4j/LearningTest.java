package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.runtime.Reservation;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningTest extends DatabaseTest {
  private static final String USERS =
      "{nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE', nodeWeightProperty: 'worth'}";
  private static final String LOG = "actionType: ['BOUGHT', 'SOLD_TO'], timeProperty: 'at'";
  private static final String LEARN = "CALL influence.learn('g', " + USERS + ", {" + LOG + "})";
  private static final String KEEP = LEARN.replace(LOG, LOG + ", coincidence: 'KEEP'");

  /** Ann buys 100 things. Bob follows her on 80, a day later, and Cy on 10, after three days. */
  @BeforeEach
  void createLog() {
    run(
        """
        CREATE (ann:User {name: 'ann', worth: 1}), (bob:User {name: 'bob', worth: 10})-[:FOLLOWS]->(ann), (cy:User {name: 'cy', worth: 0})-[:FOLLOWS]->(ann), (guest:Guest)
        FOREACH (i IN range(1, 100) |
          CREATE (ann)-[:BOUGHT {at: datetime('2024-05-01T12:00Z')}]->(item:Item {i: i}), (ann)-[:BOUGHT {at: datetime('2024-09-01T12:00Z')}]->(item), (guest)-[:BOUGHT]->(item)
          FOREACH (x IN CASE WHEN i <= 80 THEN [1] ELSE [] END | CREATE (item)-[:SOLD_TO {at: datetime('2024-05-02T14:00+02:00')}]->(bob))
          FOREACH (x IN CASE WHEN i % 10 = 0 THEN [1] ELSE [] END | CREATE (cy)-[:BOUGHT {at: datetime('2024-05-04T12:00Z')}]->(item)))
        """);
  }

  private static double probabilityInto(String name) {
    return number(
        "CALL influence.graph.relationships('g') YIELD target, probability WHERE target.name = '"
            + name
            + "' RETURN probability");
  }

  private static Object stale() {
    return row("CALL influence.graph.list('g')").get("stale");
  }

  @Test
  void learnsAProjectionThatEveryCallCanUse() {
    Map<String, Object> learned = row(KEEP);
    assertThat(learned)
        .containsEntry("nodeCount", 3L)
        .containsEntry("relationshipCount", 2L)
        .containsEntry("itemCount", 100L)
        .containsEntry("actionCount", 190L);
    assertThat((double) learned.get("spontaneousShare")).isCloseTo(100.0 / 190, within(1e-12));
    assertThat(learned.get("validation"))
        .asInstanceOf(InstanceOfAssertFactories.MAP)
        .containsEntry("itemCount", 20L)
        .containsEntry("exposureCount", 40L)
        .containsKey("weightedCascadeLogLoss")
        .containsEntry("causedFollowers", null)
        .containsEntry("noInfluenceLogLoss", null)
        .hasSize(10);
    assertThat(learned).containsEntry("causedShare", null);
    assertThat(probabilityInto("bob")).isCloseTo(0.8, within(0.03));
    assertThat(probabilityInto("cy")).isCloseTo(0.1, within(0.03));
    assertThat(
            number(
                "MATCH (n {name: 'ann'}) CALL influence.pmc('g', {candidates: n}) YIELD spread RETURN spread"))
        .isCloseTo(9, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      randomSeed: 0                        | 100 | 200 | 90
      window: duration('P1D')              | 100 | 190 | 80
      window: duration('PT23H59M59.999S')  | 100 | 110 | 0
      items: COLLECT { MATCH (t:Item) WHERE t.i > 90 RETURN t } | 10 | 20 | 1
      """)
  void aBacktestCountsWhatItsKeysSelect(String keys, long items, long exposures, long followers) {
    Map<String, Object> scores =
        row(
            "CALL influence.backtest({nodeLabels: 'User', relationshipTypes: 'FOLLOWS', orientation: 'REVERSE', probability: 0.5}, {"
                + LOG
                + ", "
                + keys
                + "})");
    assertThat(scores)
        .containsEntry("itemCount", items)
        .containsEntry("exposureCount", exposures)
        .containsEntry("observedFollowers", followers);
    assertThat(scores)
        .containsEntry("causedFollowers", null)
        .containsEntry("noInfluenceLogLoss", null);
    assertThat((double) scores.get("logLoss")).isCloseTo(Math.log(2), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      MATCH (u {name: 'cy'}), (t {i: 1}) CREATE (u)-[:BOUGHT {at: datetime()}]->(t) | true
      MATCH (t {i: 1}) DETACH DELETE t                                  | true
      MATCH ()-[r:SOLD_TO]->() SET r.at = datetime()                    | true
      MATCH (u:User) SET u.worth = 3                                    | true
      MATCH (u:Guest), (t {i: 1}) CREATE (u)-[:BOUGHT]->(t), (:Item)    | false
      MATCH ()-[r:SOLD_TO]->() SET r.price = 1                          | false
      """)
  void itsActionsAndItsBaseMakeItStale(String change, boolean stale) {
    run(LEARN);
    run("CALL influence.oracle.build('o', 'g')");
    run(change);
    assertThat(stale()).isEqualTo(stale);
    assertThat(row("CALL influence.oracle.list()")).containsEntry("stale", stale);
    run("CALL influence.graph.refresh('g')");
    assertThat(stale()).isEqualTo(false);
  }

  /** Bob never buys before Ann. Once he does so as often as after her, she explains nothing. */
  @Test
  void byDefaultCoincidenceIsRemovedAlsoByARefresh() {
    String backtest = "CALL influence.backtest('g', {" + LOG + "})";
    Map<String, Object> learned = row(LEARN);
    assertThat((double) learned.get("causedShare")).isGreaterThan(0.8);
    assertThat(learned.get("configuration"))
        .asInstanceOf(InstanceOfAssertFactories.MAP)
        .containsEntry("coincidence", "REMOVE");
    assertThat(probabilityInto("bob")).isCloseTo(0.8, within(0.05));
    for (Map<?, ?> scores : List.of((Map<?, ?>) learned.get("validation"), row(backtest))) {
      assertThat((double) scores.get("logLoss"))
          .isLessThan((double) scores.get("noInfluenceLogLoss"));
      assertThat((double) scores.get("causedFollowers"))
          .isGreaterThan(0.7 * (long) scores.get("observedFollowers"));
    }

    run("MATCH ()-[r:BOUGHT|SOLD_TO]->() DELETE r");
    run("UNWIND range(1, 20) AS i CREATE (:User {name: 'u' + i, worth: 1})");
    run(
        """
        MATCH (t:Item), (u:User) WITH t, u ORDER BY t.i, u.name
        WITH collect([t, u]) AS pairs, %s AS minutes
        UNWIND range(0, size(pairs) - 1) AS i
        WITH pairs[i][0] AS t, pairs[i][1] AS u, minutes[i] AS minute WHERE minute < 5000
        CREATE (u)-[:BOUGHT {at: datetime('2024-01-01T00:00Z') + duration({minutes: minute})}]->(t)
        """
            .formatted(new Random(1).ints(2300, 0, 10_000).boxed().toList()));
    run("CALL influence.graph.refresh('g')");
    assertThat(probabilityInto("bob")).isLessThan(0.05);
    Map<String, Object> scores = row(backtest);
    assertThat((long) scores.get("observedFollowers")).isGreaterThan(10);
    assertThat((double) scores.get("causedFollowers"))
        .isLessThan(0.2 * (long) scores.get("observedFollowers"));
  }

  @Test
  void coincidenceIsAKeyOfLearningAlone() {
    assertRefused(LEARN.replace(LOG, LOG + ", coincidence: 'DROP'"))
        .hasMessageContainingAll("'REMOVE'", "'KEEP'");
    assertRefused("CALL influence.backtest(" + USERS + ", {" + LOG + ", coincidence: 'KEEP'})")
        .hasMessageContaining("belongs to influence.learn");
  }

  @Test
  void aRefreshLearnsAgainWithoutDeletedItemsOrThoseThatReuseTheirIds() {
    run(
        "CALL influence.graph.project('base', 'User', 'FOLLOWS', {orientation: 'REVERSE', model: 'LT'})");
    run(
        "MATCH (t:Item) WHERE t.i > 70 WITH collect(t) AS items CALL influence.learn('g', 'base', {"
            + LOG
            + ", coincidence: 'keep', items: items}) YIELD itemCount RETURN 1");
    run("CALL influence.oracle.build('o', 'g', {samples: 20000})");
    run("CALL influence.graph.drop('base')");
    assertThat(probabilityInto("bob")).isCloseTo(1.0 / 3, within(0.06));
    Object id =
        column("MATCH (t:Item) WHERE t.i > 80 WITH t, id(t) AS id DETACH DELETE t RETURN id")
            .get(0);
    createUntilReused(id);
    run(
        "MATCH (n {name: 'newcomer'}), (ann {name: 'ann'}) REMOVE n:User CREATE (ann)-[:BOUGHT {at: datetime()}]->(n)");
    run("CALL influence.graph.refresh('g')");
    run("CALL influence.graph.refresh('g')");
    assertThat(probabilityInto("bob")).isGreaterThan(0.85);
    run("CALL influence.oracle.refresh('o')");
    assertThat(number("MATCH (ann {name: 'ann'}) RETURN influence.spread('o', ann)"))
        .isCloseTo(1 + probabilityInto("bob") + probabilityInto("cy"), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      %1$s, {timeProperty: 'at'}                                   | needs `actionType`
      %1$s, {actionType: 'BOUGHT'}                                 | needs `timeProperty`
      %1$s, {actionType: 'BOGHT', timeProperty: 'at'}              | Did you mean 'BOUGHT'?
      %1$s, {actionType: 'BOUGHT', timeProperty: 'when'}           | is missing
      %1$s, {actionType: 'FOLLOWS', timeProperty: 'at'}            | reads the action type 'FOLLOWS' too
      {nodeLabels: 'User'}, {%2$s}                                 | Name the graph's own labels and types
      {relationshipTypes: 'FOLLOWS'}, {%2$s}                       | products would be people
      %1$s, {%2$s, window: 7}                                      | duration({days: 7})
      %1$s, {%2$s, window: duration('P1M')}                        | months
      %1$s, {%2$s, items: 'shoe'}                                  | no node of this database
      %1$s, {%2$s, items: []}                                      | no node of the graph has an action
      %1$s, {actionType: 'SOLD_TO', timeProperty: 'at'}            | Nobody was exposed
      """)
  void badInputNamesCauseAndRemedy(String arguments, String message) {
    assertRefused("CALL influence.learn('g', " + arguments.formatted(USERS, LOG) + ")")
        .hasMessageContaining(message);
    assertRefused("CALL influence.backtest(" + arguments.formatted(USERS, LOG) + ")")
        .hasMessageContaining(message);
  }

  @Test
  void learningKeepsToTheBudgetAndBacktestsToTheIndependentCascade() {
    try (Reservation rest =
        state().budget().reserve(state().budget().free() - 100_000, "the test")) {
      assertRefused(LEARN).hasMessageContaining("Not enough memory");
    }
    assertRefused(
            "CALL influence.backtest({nodeLabels: 'User', relationshipTypes: 'FOLLOWS', model: 'LT', orientation: 'REVERSE'}, {"
                + LOG
                + "})")
        .hasMessageContaining("model: 'IC'");
  }
}
