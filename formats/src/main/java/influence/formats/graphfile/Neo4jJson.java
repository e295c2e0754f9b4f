package influence.formats.graphfile;

import com.fasterxml.jackson.databind.JsonNode;
import influence.formats.Line;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the nodes and relationships in JSON from APOC, Neo4j Browser and the HTTP API, wherever
 * they stand: on lines of their own, in records or in paths. Each counts once.
 */
final class Neo4jJson {
  private final Map<String, JsonNode> nodes = new LinkedHashMap<>();
  private final Map<String, JsonNode> relationships = new LinkedHashMap<>();

  private Neo4jJson() {}

  /** Null if the values are no such export. */
  static @Nullable GraphFile read(List<JsonNode> values) {
    Neo4jJson found = new Neo4jJson();
    values.forEach(found::collect);
    // Records such as {a.name, b.name, r} name their nodes better than r's ids do.
    JsonNode first = values.isEmpty() || !values.get(0).isArray() ? null : values.get(0).path(0);
    boolean named =
        found.nodes.isEmpty()
            && first != null
            && !isRelationship(first)
            && first.valueStream().filter(JsonNode::isValueNode).count() >= 2;
    boolean onlyNodes = !values.isEmpty() && values.stream().allMatch(Neo4jJson::isNode);
    return (found.relationships.isEmpty() && !onlyNodes) || named ? null : found.graph();
  }

  private void collect(JsonNode value) {
    if (isRelationship(value)) {
      relationships.putIfAbsent(id(value), value);
      Stream.of(value.path("start"), value.path("end"))
          .filter(JsonNode::isObject)
          .forEach(this::addNode);
    } else if (isNode(value)) {
      addNode(value);
    } else {
      value.forEach(this::collect);
    }
  }

  /** A relationship may repeat its nodes without their properties. */
  private void addNode(JsonNode node) {
    nodes.merge(id(node), node, (old, other) -> old.has("properties") ? old : other);
  }

  private GraphFile graph() {
    GraphFile graph = new GraphFile("Neo4j's JSON");
    graph.nodes().imply(end -> true);
    nodes.forEach(
        (id, node) ->
            graph
                .nodes()
                .add(
                    new Line("node", 0, node.toString()),
                    id,
                    JsonGraph.text(node.path("properties").path("name"))));
    Set<String> types = new HashSet<>();
    for (JsonNode edge : relationships.values()) {
      String type = JsonGraph.text(either(edge, "label", "type"));
      Map<String, String> attributes = new LinkedHashMap<>();
      edge.path("properties")
          .properties()
          .forEach(entry -> attributes.put(entry.getKey(), JsonGraph.text(entry.getValue())));
      attributes.putIfAbsent("_type", type);
      types.add(type);
      graph.addEdge(
          new Line("relationship", graph.edges().size() + 1L, edge.toString()),
          List.of(end(either(edge, "start", "startNode")), end(either(edge, "end", "endNode"))),
          attributes,
          false);
    }
    graph.sayKinds(types);
    return graph;
  }

  private static boolean isNode(JsonNode value) {
    return !id(value).isEmpty()
        && (value.path("type").asText().equals("node")
            || (value.path("labels").isArray() && value.has("properties")));
  }

  private static boolean isRelationship(JsonNode value) {
    return !id(value).isEmpty()
        && !either(value, "start", "startNode").isMissingNode()
        && !either(value, "end", "endNode").isMissingNode()
        && (value.path("type").asText().equals("relationship")
            || value.path("properties").isObject());
  }

  private static String id(JsonNode value) {
    return JsonGraph.text(either(value, "identity", "id"));
  }

  private static String end(JsonNode node) {
    return id(node).isEmpty() ? JsonGraph.text(node) : id(node);
  }

  private static JsonNode either(JsonNode value, String key, String other) {
    return value.has(key) ? value.path(key) : value.path(other);
  }
}
