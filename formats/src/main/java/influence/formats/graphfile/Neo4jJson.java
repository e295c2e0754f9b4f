package influence.formats.graphfile;

import com.fasterxml.jackson.databind.JsonNode;
import influence.formats.Line;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
  private final Map<String, Found> relationships = new LinkedHashMap<>();

  private record Found(JsonNode relationship, JsonNode record) {}

  private Neo4jJson() {}

  /** Null if the values are no such export. */
  static @Nullable GraphFile read(List<JsonNode> values) {
    Neo4jJson found = new Neo4jJson();
    List<JsonNode> records =
        values.size() == 1 && values.get(0).isArray()
            ? values.get(0).valueStream().toList()
            : values;
    if (records.isEmpty() || namesItsEnds(records.get(0))) {
      return null;
    }
    records.forEach(record -> found.collect(record, record));
    return found.relationships.isEmpty() && !records.stream().allMatch(Neo4jJson::isNode)
        ? null
        : found.graph();
  }

  /** A query's own columns, as in RETURN a.name, b.name, r, say more than r does. */
  private static boolean namesItsEnds(JsonNode record) {
    return !isNode(record)
        && !isRelationship(record)
        && ((record.has("source") && record.has("target"))
            || record.valueStream().filter(JsonNode::isValueNode).count() >= 2);
  }

  private void collect(JsonNode value, JsonNode record) {
    if (isRelationship(value)) {
      relationships.putIfAbsent(id(value), new Found(value, record));
      Stream.of(value.path("start"), value.path("end"))
          .filter(end -> !id(end).isEmpty())
          .forEach(this::addNode);
    } else if (isNode(value)) {
      addNode(value);
    } else {
      value.forEach(inner -> collect(inner, record));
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
    for (Found found : relationships.values()) {
      JsonNode edge = found.relationship;
      String type = JsonGraph.text(either(edge, "label", "type"));
      Map<String, String> attributes = new LinkedHashMap<>();
      edge.path("properties")
          .properties()
          .forEach(entry -> attributes.put(entry.getKey(), JsonGraph.text(entry.getValue())));
      if (!isRelationship(found.record)) {
        found.record.properties().stream()
            .filter(column -> column.getValue().isValueNode())
            .forEach(
                column ->
                    attributes.putIfAbsent(column.getKey(), JsonGraph.text(column.getValue())));
      }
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

  /** Browser saves a date as its parts. */
  static boolean isDate(JsonNode value) {
    return value.isObject()
        && Stream.of("year", "month", "day").allMatch(part -> value.path(part).isInt());
  }

  static String date(JsonNode parts) {
    Object[] numbers =
        Stream.of("year", "month", "day", "hour", "minute", "second", "nanosecond")
            .map(part -> parts.path(part).asInt())
            .toArray();
    int offset = parts.path("timeZoneOffsetSeconds").asInt() / 60;
    String zone =
        parts.path("timeZoneOffsetSeconds").isInt()
            ? String.format(
                Locale.ROOT,
                "%s%02d:%02d",
                offset < 0 ? "-" : "+",
                Math.abs(offset / 60),
                Math.abs(offset % 60))
            : JsonGraph.text(parts.path("timeZoneId"));
    return String.format(
            Locale.ROOT,
            parts.has("hour") ? "%04d-%02d-%02dT%02d:%02d:%02d.%09d" : "%04d-%02d-%02d",
            numbers)
        + zone;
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
