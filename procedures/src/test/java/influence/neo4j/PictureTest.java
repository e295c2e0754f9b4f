package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** Cypher cannot read the properties of virtual nodes, so these tests look at the result. */
class PictureTest extends DatabaseTest {
  private static final String PICTURE =
      "MATCH (hub WHERE size(hub.name) = 1) WITH collect(hub) AS seeds CALL influence.picture('g', seeds, %s) YIELD nodes, relationships ";

  @BeforeEach
  void project() {
    projectStars();
  }

  @Test
  void theSeedsComeFirstAndCountTowardsTheLimit() {
    assertThat(nodes("{maxNodes: 5}"))
        .extracting(node -> node.getLabels().iterator().next().name())
        .containsExactly("Seed", "Seed", "Seed", "Reached", "Reached");
    assertThat(nodes("{maxNodes: 2}"))
        .extracting(PictureTest::name)
        .containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void equalBranchesAreSharedAmongTheSeeds() {
    assertThat(nodes("{maxNodes: 6}").subList(3, 6))
        .extracting(node -> name(node).charAt(0))
        .containsExactlyInAnyOrder('a', 'b', 'c');
  }

  @Test
  void largeBranchesComeFirstAndPointAsInfluenceFlows() {
    run(
        "MATCH (leaf {name: 'b3'}) UNWIND range(1, 4) AS i CREATE (leaf)-[:KNOWS]->(:User {name: 'far' + i})");
    run("MATCH (a)-[r]->(b) CREATE (b)-[:FOLLOWS]->(a) DELETE r");
    run("CALL influence.graph.drop('g')");
    run(
        "CALL influence.graph.project('g', 'User', 'FOLLOWS', {probability: 1, orientation: 'REVERSE'})");
    List<?> drawn = (List<?>) value(PICTURE.formatted("{maxNodes: 4}") + "RETURN relationships");
    assertThat(drawn)
        .map(Relationship.class::cast)
        .extracting(
            arc -> name(arc.getStartNode()),
            arc -> arc.getType().name(),
            arc -> name(arc.getEndNode()),
            arc -> arc.getEndNode().getProperty("time"))
        .containsExactly(tuple("b", "REACHED", "b3", 1.0));
  }

  @Test
  void nodesLeadBackToTheStoredOnesAndCannotChangeThem() {
    assertThat(nodes("{}"))
        .extracting(node -> List.of(node.getProperty("elementId"), name(node)))
        .containsExactlyInAnyOrderElementsOf(
            column("MATCH (n) RETURN [elementId(n), n.name]").stream()
                .map(pair -> List.<Object>copyOf((List<?>) pair))
                .toList());
    for (String write : List.of("SET n.name = 'changed'", "DETACH DELETE n")) {
      Throwable unused =
          catchThrowable(() -> run(PICTURE.formatted("{}") + "UNWIND nodes AS n " + write));
    }
    assertThat(value("MATCH (n WHERE n.name <> 'changed') RETURN count(n)")).isEqualTo(12L);
  }

  @Test
  void captionsFallBackOnIdsAndDeletedNodesAreLeftOut() {
    run("MATCH (a {name: 'a'}) SET a.title = '<b>Ann</b>'");
    run("MATCH (leaf WHERE leaf.name STARTS WITH 'a' AND leaf.name <> 'a') DETACH DELETE leaf");
    assertThat(nodes("{captionProperty: 'title'}"))
        .extracting(PictureTest::name)
        .hasSize(7)
        .contains("<b>Ann</b>")
        .filteredOn(name -> name.matches("id \\d+"))
        .hasSize(6);
    assertRefused(PICTURE.formatted("{captionProperty: 'titel'}") + "RETURN nodes")
        .hasMessageContaining("the database has no such property");
  }

  private static List<Node> nodes(String config) {
    return ((List<?>) value(PICTURE.formatted(config) + "RETURN nodes"))
        .stream().map(Node.class::cast).toList();
  }

  private static String name(Node node) {
    return (String) node.getProperty("name");
  }
}
