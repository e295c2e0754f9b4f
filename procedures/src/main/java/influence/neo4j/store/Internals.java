package influence.neo4j.store;

import influence.core.runtime.InfluenceException;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.ResourceMonitor;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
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

  /** Fails now, as a write would later, if the database is read-only. */
  public static void requireWritable(Transaction transaction) {
    try {
      ((InternalTransaction) transaction).kernelTransaction().dataWrite();
    } catch (KernelException refusal) {
      throw new InfluenceException("This transaction cannot write: " + refusal.getMessage());
    }
  }
}
