package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest extends DatabaseTest {

  @Test
  void countsArcsAfterDroppingLoopsAndMerging() {
    run(
        "CREATE (a:User)-[:KNOWS]->(b:User), (a)-[:KNOWS]->(b), (b)-[:KNOWS]->(a), (a)-[:KNOWS]->(a), (:User)");

    assertThat(row("CALL influence.graph.project('g')"))
        .containsEntry("graphName", "g")
        .containsEntry("nodeCount", 3L)
        .containsEntry("relationshipCount", 2L)
        .containsEntry("relationshipsMerged", 1L)
        .containsEntry("selfLoopsDropped", 1L)
        .containsEntry("sizeInBytes", reservedBytes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          '*', '*'                          | 4 | 4
          null, null                        | 4 | 4
          'User', '*'                       | 3 | 3
          'User', 'KNOWS'                   | 3 | 2
          ['User', 'Shop'], 'BUYS'          | 4 | 1
          ['Shop', 'User'], ['BUYS', 'LIKES', 'BUYS'] | 4 | 2
          'Shop', ['*']                     | 2 | 1
          """)
  void selectsLabelsAndTypes(String scope, long nodes, long arcs) {
    run(
        "CREATE (a:User)-[:KNOWS]->(:User)-[:KNOWS]->(c:User:Shop)-[:BUYS]->(:Shop), (c)-[:LIKES]->(a)");

    assertThat(row("CALL influence.graph.project('g', " + scope + ")"))
        .containsEntry("nodeCount", nodes)
        .containsEntry("relationshipCount", arcs);
  }

  /** The hub has two relationships to x and one to y, which a bystander also points at. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {}                                                                     | 2.5
          {probability: 0.4}                                                     | 1.8
          {probability: 0.4, aggregation: 'count'}                               | 2.04
          {relationshipWeightProperty: 'p', defaultWeight: 0.1}                  | 2.5
          {relationshipWeightProperty: 'p', defaultWeight: 0.1, aggregation: 'MAX'} | 2.3
          {relationshipWeightProperty: 'p', defaultWeight: 0.2, probability: 'weighted_cascade'} | 2.8
          {probability: 1, orientation: 'REVERSE'}                               | 3
          {probability: 1, orientation: 'UNDIRECTED'}                            | 4
          """)
  void keysGiveTheModelThatTheyDescribe(String graph, double bestSpread) {
    run(
        "CREATE (h)-[:R {p: 0.5}]->(x), (h)-[:R {p: 0.4}]->(x), (h)-[:R {p: 0.8}]->(y), ()-[:R]->(y)");

    assertThat(
            number(
                "CALL influence.skim(" + graph + ", {seedSetSize: 1}) YIELD spread RETURN spread"))
        .isCloseTo(bestSpread, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          null     | is missing. Set it, or give `defaultWeight`
          'high'   | is 'high', but must be a number in [0, 1]. Store a number
          '100%s'  | is '100%s', but
          [1, 2]   | is [1, 2], but
          7        | is 7, but must be a number in [0, 1]. Correct it, or add probability: 'WEIGHTED_CASCADE'
          -0.5     | is -0.5, but
          0.0/0.0  | is NaN, but
          """)
  void aBadWeightNamesItsRelationship(String weight, String message) {
    Object id = value("CREATE ()-[r:KNOWS {p: " + weight + "}]->() RETURN id(r)");

    assertRefused("CALL influence.graph.project('g', '*', '*', {relationshipWeightProperty: 'p'})")
        .hasMessageContainingAll("'p' of the 'KNOWS' relationship with id " + id, message);
    assertThat(value("RETURN influence.graph.exists('g')")).isEqualTo(false);
  }

  @Test
  void unknownLabelsAndTypesGetASuggestion() {
    createStars();

    assertRefused("CALL influence.graph.project('g', 'user')")
        .hasMessageContaining("Unknown label 'user'. Did you mean 'User'?");
    assertRefused("CALL influence.skim({relationshipTypes: ['KNOWS', 'KNOW']})")
        .hasMessageContaining("Unknown relationship type 'KNOW'. Did you mean 'KNOWS'?");
  }

  @Test
  void namesStayText() {
    run("CREATE (:`a``) %s 'é` {name: 'x'})-[:`b\"` {`p q`: 1}]->(:`a``) %s 'é`)");
    run(
        "CALL influence.graph.project($name, $name, 'b\"', {relationshipWeightProperty: 'p q'})",
        Map.of("name", "a`) %s 'é"));

    assertThat(seeds("\"a`) %s 'é\", {seedSetSize: 1}")).containsExactly("x");
  }

  @Test
  void isASnapshot() {
    projectStars();
    run("MATCH ()-[r]->() DELETE r");

    assertThat(number("CALL influence.skim('g', {seedSetSize: 1}) YIELD spread RETURN spread"))
        .isCloseTo(6, withinPercentage(3));
  }
}
