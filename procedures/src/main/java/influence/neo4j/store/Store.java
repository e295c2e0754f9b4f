package influence.neo4j.store;

import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;

/** A database as one call reads it. */
public record Store(
    Transaction transaction, GraphDatabaseService database, DeletionFeed deletions) {}
