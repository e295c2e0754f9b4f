package influence.neo4j.evaluation;

import influence.core.runtime.InfluenceException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/**
 * A node or relationship that exists only in a result. Its id is negative, so no write can reach a
 * stored one through it. It is a proxy, since little of those interfaces applies, and a later Neo4j
 * may add to them.
 */
final class VirtualEntity implements InvocationHandler {
  /**
   * Browser joins entities of the same id. APOC's count down from -1, and these start far below.
   */
  private static final AtomicLong IDS = new AtomicLong(-(1L << 48));

  private final long id = IDS.decrementAndGet();
  private final Map<String, Object> properties;

  /** What the methods of a node or of a relationship return, by their names. */
  private final Map<String, Object> getters;

  private VirtualEntity(Map<String, Object> properties, Map<String, Object> getters) {
    this.properties = properties;
    this.getters = getters;
  }

  static Node node(String label, Map<String, Object> properties) {
    return new VirtualEntity(properties, Map.of("getLabels", List.of(Label.label(label))))
        .as(Node.class);
  }

  static Relationship relationship(Node start, String type, Node end) {
    return new VirtualEntity(
            Map.of(),
            Map.of(
                "getType",
                RelationshipType.withName(type),
                "getStartNode",
                start,
                "getEndNode",
                end))
        .as(Relationship.class);
  }

  private <T> T as(Class<T> type) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
  }

  @Override
  public Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
    return switch (method.getName()) {
      case "getId" -> id;
      case "getElementId", "toString" -> Long.toString(id);
      case "hashCode" -> Long.hashCode(id);
      case "equals" ->
          arguments[0] instanceof Entity other && other.getElementId().equals(Long.toString(id));
      case "getAllProperties" -> properties;
      case "getPropertyKeys" -> properties.keySet();
      case "hasProperty" -> properties.containsKey(arguments[0]);
      case "getProperty" -> property(arguments);
      case "getProperties" ->
          Stream.of((String[]) arguments[0])
              .filter(properties::containsKey)
              .distinct()
              .collect(Collectors.toMap(key -> key, properties::get));
      case "hasLabel" ->
          arguments[0] instanceof Label label
              && List.of(Label.label(label.name())).equals(getters.get("getLabels"));
      case "isType" ->
          arguments[0] instanceof RelationshipType type
              && RelationshipType.withName(type.name()).equals(getters.get("getType"));
      default -> other(self, method, arguments);
    };
  }

  private Object property(Object[] arguments) {
    Object value = properties.get(arguments[0]);
    if (value == null && arguments.length == 1) {
      throw new NotFoundException("No such property, '" + arguments[0] + "'.");
    }
    return value == null ? arguments[1] : value;
  }

  private Object other(Object self, Method method, Object[] arguments) throws Throwable {
    Object value = getters.get(method.getName());
    if (value != null) {
      return value;
    }
    if (method.isDefault()) {
      return InvocationHandler.invokeDefault(self, method, arguments);
    }
    throw new InfluenceException(
        "The nodes and relationships of influence.picture are virtual. For the stored nodes, call influence.cascade.");
  }
}
