package influence.neo4j.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * Every use of Neo4j's numeric ids. They are deprecated, but work on all supported versions, and an
 * element id would cost a string for each end of each relationship.
 */
@SuppressWarnings({"deprecation", "removal"})
public final class StoreIds {
  private StoreIds() {}

  public static long of(Entity entity) {
    return entity.getId();
  }

  public static long start(Relationship relationship) {
    return relationship.getStartNodeId();
  }

  public static long end(Relationship relationship) {
    return relationship.getEndNodeId();
  }

  /** The node that has this id now, if the transaction can see one. */
  public static @Nullable Node node(Transaction transaction, long id) {
    try {
      return transaction.getNodeById(id);
    } catch (NotFoundException absent) {
      return null;
    }
  }

  /** The numeric id within a node's element id of this database, even if the node is gone. */
  static Optional<Long> parse(Transaction transaction, String elementId) {
    try {
      return Optional.of(of(transaction.getNodeByElementId(elementId)));
    } catch (NotFoundException wellFormedButGone) {
      return Optional.of(Long.parseLong(elementId.substring(elementId.lastIndexOf(':') + 1)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }
}
