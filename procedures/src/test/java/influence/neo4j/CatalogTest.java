package influence.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import influence.core.runtime.MemoryBudget;
import influence.neo4j.server.DatabaseState;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Result;
import org.neo4j.harness.Neo4j;
import org.neo4j.logging.NullLog;

class CatalogTest extends DatabaseTest {

  @Test
  void listsAndDrops() {
    projectStars();
    run("CALL influence.graph.project('null')");

    assertThat(column("CALL influence.graph.list() YIELD graphName RETURN graphName"))
        .containsExactly("g", "null");
    assertThat(row("CALL influence.graph.list('g')"))
        .containsEntry("relationshipCount", 9L)
        .containsEntry("deletedNodeCount", 0L);
    assertThat(run("CALL influence.graph.list('other')")).isEmpty();
    assertThat(row("CALL influence.graph.drop('g')")).containsEntry("nodeCount", 12L);
    assertThat(run("CALL influence.graph.drop('g', false)")).isEmpty();
    assertThat(column("UNWIND ['g', 'null', null] AS g RETURN influence.graph.exists(g)"))
        .containsExactly(false, true, null);
  }

  @Test
  void takenAndUnknownNamesSayWhatToDo() {
    run("CALL influence.graph.project('social')");

    assertRefused("CALL influence.graph.project('social')")
        .hasMessageContaining("CALL influence.graph.drop('social')");
    assertRefused("CALL influence.skim('socail')")
        .hasMessageContaining("Did you mean 'social'? Known graphs: 'social'.");
    assertRefused("CALL influence.graph.drop('x')").hasMessageContaining("Unknown graph 'x'");
  }

  @Test
  void usersSeeOnlyTheirOwnNames() {
    run("CALL influence.graph.project('mine')");
    NEO4J
        .databaseManagementService()
        .database("system")
        .executeTransactionally(
            "CREATE USER other SET PASSWORD 'test-password' CHANGE NOT REQUIRED");

    try (Driver driver =
        GraphDatabase.driver(NEO4J.boltURI(), AuthTokens.basic("other", "test-password"))) {
      assertThatThrownBy(() -> driver.executableQuery("CALL influence.skim('min')").execute())
          .hasMessageContaining("There are no graphs");
      driver.executableQuery("CALL influence.graph.project('mine')").execute();
      driver.executableQuery("CALL influence.graph.drop('mine')").execute();
    }
    assertThat(value("RETURN influence.graph.exists('mine')")).isEqualTo(true);
  }

  @Test
  void aDatabaseHasItsOwnNamesAndFreesThemWhenItStops() {
    MemoryBudget budget;
    try (Neo4j second = withPlugin().build()) {
      GraphDatabaseService database = second.defaultDatabaseService();
      database.executeTransactionally("CREATE ()-[:R]->()");
      database.executeTransactionally("CALL influence.graph.project('g')", Map.of(), Result::next);
      budget = DatabaseState.of(database, NullLog.getInstance()).budget();

      assertThat(budget.free()).isLessThan(budget.limit());
      assertThat(value("RETURN influence.graph.exists('g')")).isEqualTo(false);
    }
    assertThat(budget.free()).isEqualTo(budget.limit());
  }
}
