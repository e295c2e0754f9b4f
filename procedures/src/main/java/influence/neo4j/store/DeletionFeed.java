package influence.neo4j.store;

import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.LongConsumer;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;

/**
 * Passes on the ids of one database's deleted nodes. Neo4j reuses an id only once the deleting
 * transaction has closed, so subscribers always hear of a deletion before the id has a new owner.
 */
public final class DeletionFeed extends TransactionEventListenerAdapter<Object> {
  private final Set<LongConsumer> subscribers = new CopyOnWriteArraySet<>();

  void subscribe(LongConsumer subscriber) {
    subscribers.add(subscriber);
  }

  void unsubscribe(LongConsumer subscriber) {
    subscribers.remove(subscriber);
  }

  @Override
  public void afterCommit(TransactionData data, Object state, GraphDatabaseService database) {
    for (LongConsumer subscriber : subscribers) {
      for (Node node : data.deletedNodes()) {
        subscriber.accept(StoreIds.of(node));
      }
    }
  }
}
