package influence.neo4j.server;

import influence.neo4j.catalog.Catalog;
import influence.neo4j.gds.Gds;
import influence.neo4j.oracle.BuiltOracle;
import influence.neo4j.projection.Projection;
import influence.neo4j.store.CommitFeed;
import influence.neo4j.store.Store;
import java.util.function.Predicate;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/**
 * Who makes a call, and in which transaction and database.
 *
 * @param yields whether the query reads the column of this name
 */
public record Caller(
    String user,
    Transaction transaction,
    GraphDatabaseService database,
    TerminationGuard guard,
    Log log,
    ProcedureMemory memory,
    Predicate<String> yields,
    DatabaseState state) {

  public Catalog<Projection>.Names graphs() {
    return state.graphs().namesOf(user);
  }

  public Catalog<BuiltOracle>.Names oracles() {
    return state.oracles().namesOf(user);
  }

  public Gds gds() {
    return new Gds(user, database.databaseName());
  }

  /** The database, for what ends with this transaction. */
  public Store store() {
    return new Store(transaction, database, CommitFeed.DEAF, log);
  }

  /** The database, for what gets a name and so must hear of later commits. */
  public Store watchedStore() {
    return new Store(transaction, database, state.commits(), log);
  }
}
