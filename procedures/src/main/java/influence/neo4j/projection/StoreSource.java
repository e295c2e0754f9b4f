package influence.neo4j.projection;

import influence.core.runtime.Job;
import influence.neo4j.config.Config;
import influence.neo4j.config.ProjectionKeys;
import influence.neo4j.config.ValueTypes;
import influence.neo4j.store.IdMap;
import influence.neo4j.store.NodeCollector;
import influence.neo4j.store.ProjectedNodes;
import influence.neo4j.store.ReadSet;
import influence.neo4j.store.Store;
import influence.neo4j.store.StoreIds;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Projects from the database, through the caller's transaction and so with the caller's rights. It
 * scans relationships, which is several times faster than expanding each node.
 */
public final class StoreSource {
  private final Store store;
  private final Transaction transaction;

  private final Job job;

  public StoreSource(Store store, Job job) {
    this.store = store;
    this.transaction = store.transaction();

    this.job = job;
  }

  /** The caller must close the result. */
  public Projection project(Config config) {
    List<String> labels = config.get(ProjectionKeys.NODE_LABELS);
    List<String> types = config.get(ProjectionKeys.RELATIONSHIP_TYPES);
    Tokens.requireSelectable(
        "label", labels, Tokens.names(transaction.getAllLabels(), Label::name));
    Tokens.requireSelectable(
        "relationship type",
        types,
        Tokens.names(transaction.getAllRelationshipTypes(), RelationshipType::name));
    ProjectionBuilder builder = new ProjectionBuilder(new Origin(config, false), job);
    ReadSet read = readSet(config);
    try (ProjectedNodes nodes = readNodes(labels, read)) {
      job.phase("reading relationships", 0);
      if (!ParallelScan.run(store, read, nodes.ids(), builder, job)) {
        readRelationships(types, nodes.ids(), builder);
      }
      return builder.build(
          nodes,
          ordinal -> {
            Node node = nodes.find(transaction, ordinal);
            return node == null ? null : new StoreElement(node);
          });
    }
  }

  private static ReadSet readSet(Config config) {
    return new ReadSet(
        Set.copyOf(config.get(ProjectionKeys.NODE_LABELS)),
        Set.copyOf(config.get(ProjectionKeys.RELATIONSHIP_TYPES)),
        Set.copyOf(config.valuesOf(ProjectionKeys.NODE_PROPERTIES)),
        Set.copyOf(config.valuesOf(ProjectionKeys.RELATIONSHIP_PROPERTIES)));
  }

  private ProjectedNodes readNodes(List<String> labels, ReadSet read) {
    try (NodeCollector collector = new NodeCollector(store, read, job)) {
      job.phase("reading nodes", 0);
      if (labels.contains(ValueTypes.ALL)) {
        try (ResourceIterable<Node> all = transaction.getAllNodes()) {
          all.forEach(node -> collector.add(StoreIds.of(node)));
        }
      } else {
        for (String label : labels) {
          try (ResourceIterator<Node> labelled = transaction.findNodes(Label.label(label))) {
            labelled.forEachRemaining(node -> collector.add(StoreIds.of(node)));
          }
        }
      }
      return collector.finish();
    }
  }

  private void readRelationships(List<String> types, IdMap ids, ProjectionBuilder builder) {
    if (coversEveryRelationship(types)) {
      try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
        readRelationships(all.iterator(), ids, builder);
      }
    } else {
      for (String type : types) {
        readRelationships(
            transaction.findRelationships(RelationshipType.withName(type)), ids, builder);
      }
    }
  }

  private boolean coversEveryRelationship(List<String> types) {
    return types.contains(ValueTypes.ALL)
        || types.containsAll(
            Tokens.names(transaction.getAllRelationshipTypesInUse(), RelationshipType::name));
  }

  private void readRelationships(
      ResourceIterator<Relationship> relationships, IdMap ids, ProjectionBuilder builder) {
    RelationshipScan.run(
        relationships,
        transaction,
        job,
        relationship -> {
          int source = ids.ordinal(StoreIds.start(relationship));
          int target = ids.ordinal(StoreIds.end(relationship));
          if (source != IdMap.ABSENT && target != IdMap.ABSENT) {
            builder.add(source, target, new StoreElement(relationship));
          }
        });
  }
}
