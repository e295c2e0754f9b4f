package influence.neo4j.store;

import influence.core.runtime.InfluenceException;
import influence.neo4j.config.Lists;
import influence.neo4j.config.ValueTypes;
import influence.neo4j.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** Turns the nodes that a user passes into ordinals, at a cost that follows their number alone. */
public final class NodeArguments {
  private final ProjectedNodes nodes;
  private final Transaction transaction;

  public NodeArguments(ProjectedNodes nodes, Transaction transaction) {
    this.nodes = nodes;
    this.transaction = transaction;
  }

  /**
   * The distinct ordinals, ascending, of a node, an element id, a numeric id, or a list of them.
   *
   * @param place the argument or key, for messages
   */
  public int[] ordinals(String place, @Nullable Object value) {
    if (value == null) {
      throw notANode(place, null);
    }
    List<?> items = Lists.itemsOf(value);
    int[] ordinals = new int[items.size()];
    int count = 0;
    for (Object item : items) {
      ordinals[count++] = ordinal(place, item);
    }
    Arrays.sort(ordinals);
    int distinct = 0;
    for (int ordinal : ordinals) {
      if (distinct == 0 || ordinal != ordinals[distinct - 1]) {
        ordinals[distinct++] = ordinal;
      }
    }
    return distinct == count ? ordinals : Arrays.copyOf(ordinals, distinct);
  }

  private int ordinal(String place, @Nullable Object item) {
    long id = id(transaction, place, item);
    int ordinal = nodes.ids().ordinal(id);
    // A deleted node's id still stands for it, until a new node takes the id.
    if (ordinal == IdMap.ABSENT
        || (nodes.isDeleted(ordinal) && StoreIds.node(transaction, id) != null)) {
      throw new InfluenceException(
          ("%s holds the node with id %s, which is outside the projection. Pass only nodes that had"
                  + " its labels when it was made, or project again.%s")
              .formatted(
                  place,
                  id,
                  item instanceof Number ? " A number means id(n), never a property." : ""));
    }
    return ordinal;
  }

  /** The Neo4j id of a node, an element id or a numeric id. */
  public static long id(Transaction transaction, String place, @Nullable Object item) {
    if (item instanceof Node node) {
      return StoreIds.of(node);
    }
    Optional<Long> id = Optional.empty();
    if (item instanceof String elementId) {
      id = StoreIds.parse(transaction, elementId);
    } else if (item != null) {
      id = ValueTypes.LONG.reader().apply(item);
    }
    return id.orElseThrow(() -> notANode(place, item));
  }

  /** The error for a value that stands for no node. */
  public static InfluenceException notANode(String place, @Nullable Object item) {
    return new InfluenceException(
        ("%s holds %s, which is no node of this database. Pass a node, its elementId(n), its id(n),"
                + " or a list of them. To go by a property, MATCH the nodes first.")
            .formatted(place, Wording.show(item)));
  }
}
