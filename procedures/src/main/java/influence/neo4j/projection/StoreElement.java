package influence.neo4j.projection;

import influence.neo4j.store.StoreIds;
import influence.neo4j.text.Wording;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;

/** A node or relationship of the database. */
record StoreElement(Entity entity) implements Element {

  @Override
  public @Nullable Object property(String name) {
    try {
      return entity.getProperty(name, null);
    } catch (NotFoundException deletedMeanwhile) {
      return null;
    }
  }

  @Override
  public String describe() {
    if (entity instanceof Relationship relationship) {
      return "the %s relationship with id %s (from node %s to node %s)"
          .formatted(
              Wording.show(relationship.getType().name()),
              StoreIds.of(relationship),
              StoreIds.start(relationship),
              StoreIds.end(relationship));
    }
    return "the node with id " + StoreIds.of(entity);
  }
}
