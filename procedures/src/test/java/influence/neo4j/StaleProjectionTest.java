package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import influence.core.runtime.Job;
import influence.neo4j.store.NodeCollector;
import influence.neo4j.store.ProjectedNodes;
import influence.neo4j.store.ReadSet;
import influence.neo4j.store.Store;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.NullLog;

class StaleProjectionTest extends DatabaseTest {

  @Test
  void deletedNodesCountInSpreadsButAreNeverChosen() {
    projectStars();
    run("MATCH (n) WHERE n.name IN ['a', 'b1'] DETACH DELETE n");

    assertThat(row("CALL influence.graph.list('g')")).containsEntry("deletedNodeCount", 2L);
    assertThat(seeds("'g'")).hasSize(10).startsWith("b", "c");
    assertThat(number("CALL influence.skim('g', {seedSetSize: 1}) YIELD spread RETURN spread"))
        .isCloseTo(4, withinPercentage(3));
  }

  @Test
  void aNodeThatReusesAnIdIsOutsideTheProjection() {
    projectStars();
    Object id = value("MATCH (n {name: 'a'}) WITH n, id(n) AS id DETACH DELETE n RETURN id");
    createUntilReused(id);

    assertThat(seeds("'g'")).hasSize(11).doesNotContain("newcomer");
    run("CALL influence.skim.write('g')");
    assertThat(column("MATCH (n {name: 'newcomer'}) RETURN n.influenceRank")).containsOnlyNulls();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{seedSetSize: 2}"})
  void theCallersOwnDeletionHoldsUntilItRollsBack(String keys) {
    projectStars();
    try (Transaction tx = DB.beginTx()) {
      tx.execute("MATCH (n {name: 'b'}) DETACH DELETE n").close();
      Result rows =
          tx.execute("CALL influence.skim('g', " + keys + ") YIELD node RETURN node.name AS name");
      assertThat(rows.columnAs("name").stream()).startsWith("a", "c").doesNotHaveDuplicates();
    }
    assertThat(seeds("'g', " + keys)).startsWith("a", "b");
  }

  @Test
  void anIdThatARollbackFreedIsOutsideEveryProjection() {
    createStars();
    Object id;
    try (Transaction tx = DB.beginTx()) {
      id = tx.execute("CREATE (n:User) RETURN id(n) AS id").next().get("id");
      run("CALL influence.graph.project('g')");
      assertThatThrownBy(() -> tx.execute("CALL influence.graph.project('own')").next())
          .hasMessageContaining("Commit first");
    }
    createUntilReused(id);

    assertThat(column("CALL influence.graph.list() YIELD graphName RETURN graphName"))
        .containsExactly("g");
    assertThat(seeds("'g'")).hasSize(12).doesNotContain("newcomer");
    assertRefused("CALL influence.simulate('g', " + id + ")")
        .hasMessageContaining("outside the projection");
  }

  @Test
  void aDeletionThatIsRolledBackMarksNothing() {
    createStars();
    try (Transaction tx = DB.beginTx()) {
      Object node = tx.execute("MATCH (n {name: 'a'}) RETURN n").next().get("n");
      tx.execute("MATCH (n {name: 'a'}) DETACH DELETE n").close();
      tx.execute("RETURN influence.graph.project('g', $node, null)", Map.of("node", node)).next();
    }
    assertThat(seeds("'g'")).containsExactly("a");
  }

  @Test
  void aDeletionDuringTheScanIsNotMissed() {
    long id = (long) value("CREATE (n) RETURN id(n)");
    try (Job job = new Job(1, state().budget(), () -> {});
        Transaction tx = DB.beginTx();
        NodeCollector collector =
            new NodeCollector(
                new Store(tx, DB, state().commits(), NullLog.getInstance()),
                new ReadSet(Set.of("*"), Set.of(), Set.of(), Set.of()),
                job)) {
      collector.add(id);
      run("MATCH (n) DELETE n");
      try (ProjectedNodes nodes = collector.finish()) {
        assertThat(nodes.isDeleted(0)).isTrue();
        assertThat(nodes.stale()).isTrue();
      }
    }
  }

  @Test
  void onlyAMapMayHoldUncommittedNodes() {
    String create = "CREATE (n {name: 'new'}) WITH n ";

    assertRefused(create + "CALL influence.graph.project('g') YIELD nodeCount RETURN nodeCount")
        .hasMessageContaining("Commit first, or pass a map");
    assertThat(value("RETURN influence.graph.exists('g')")).isEqualTo(false);
    assertThat(column(create + "CALL influence.skim({}) YIELD node RETURN node.name"))
        .containsExactly("new");
  }
}
