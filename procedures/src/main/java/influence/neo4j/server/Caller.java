package influence.neo4j.server;

import influence.neo4j.catalog.Catalog;
import influence.neo4j.oracle.BuiltOracle;
import influence.neo4j.projection.Projection;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;
import org.neo4j.procedure.TerminationGuard;

/** Who makes a call, and in which transaction and database. */
public record Caller(
    String user,
    Transaction transaction,
    GraphDatabaseService database,
    TerminationGuard guard,
    Log log,
    DatabaseState state) {

  public Catalog<Projection>.Names graphs() {
    return state.graphs().namesOf(user);
  }

  public Catalog<BuiltOracle>.Names oracles() {
    return state.oracles().namesOf(user);
  }
}
