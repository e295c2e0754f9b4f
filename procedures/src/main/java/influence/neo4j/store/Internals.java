package influence.neo4j.store;

import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.ResourceMonitor;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/**
 * The few things that we need of Neo4j and its public API lacks. All supported versions have them.
 */
public final class Internals {
  private Internals() {}

  /** Tells databases apart where names cannot: two servers in one JVM each have a "neo4j". */
  public static Object identity(GraphDatabaseService database) {
    return ((GraphDatabaseAPI) database).databaseId();
  }

  /** Has Neo4j close the resource when the transaction ends, however it ends. */
  public static void closeWith(Transaction transaction, AutoCloseable resource) {
    ((ResourceMonitor) transaction).registerCloseableResource(resource);
  }
}
