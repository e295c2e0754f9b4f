package influence.neo4j.store;

import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;

/**
 * A database as one call reads it.
 *
 * @param commits {@link CommitFeed#DEAF} if what is read ends with the transaction
 */
public record Store(
    Transaction transaction, GraphDatabaseService database, CommitFeed commits, Log log) {}
