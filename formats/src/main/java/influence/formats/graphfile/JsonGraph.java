package influence.formats.graphfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import influence.formats.Line;
import influence.formats.TableException;
import influence.formats.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads JSON: the nodes and links of NetworkX, D3 and Cytoscape; a list of pairs or of records, or
 * one to a line; or each node's list of neighbours.
 */
final class JsonGraph {
  private static final String SHAPES =
      "Save it as node-link JSON, with \"nodes\" and \"links\", or as a list of pairs.";
  private static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(GraphFile.DEEPEST).build())
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private static final Pattern SOURCE =
      Pattern.compile("(?i)(source|src|from|sender|follower|influencer)(_?id)?");

  private final GraphFile graph = new GraphFile("JSON");

  private JsonGraph() {}

  static GraphFile read(String text, boolean byColumns) throws IOException {
    List<JsonNode> values = new ArrayList<>();
    try (JsonParser parser = JSON.createParser(text.replaceAll("(?m)^```\\w*$", ""))) {
      while (parser.nextToken() != null) {
        values.add(JSON.readTree(parser));
      }
    } catch (StreamConstraintsException e) {
      throw new TableException(
          "this JSON is nested more than %s deep, or has a huge value. Save the graph as an edge list."
              .formatted(GraphFile.DEEPEST),
          e);
    } catch (JsonProcessingException e) {
      throw GraphFile.broken(
          "JSON",
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          e.getOriginalMessage());
    }
    GraphFile exported = byColumns ? null : Neo4jJson.read(values);
    if (exported != null) {
      return exported;
    }
    JsonGraph reader = new JsonGraph();
    if (values.size() == 1) {
      reader.document(values.get(0));
    } else {
      reader.edges(values, false);
    }
    return reader.graph;
  }

  private void document(JsonNode root) {
    JsonNode holder =
        Stream.of(root, root.path("graph"), root.path("elements"))
            .filter(node -> !links(node).isMissingNode())
            .findFirst()
            .orElse(null);
    if (holder != null) {
      nodes(holder.path("nodes"), links(holder).path(0).path("source").isInt());
      boolean undirected =
          !root.path("directed").asBoolean(true)
              || !holder.path("directed").asBoolean(true)
              || root.path("options").path("type").asText().equals("undirected");
      edges(links(holder).valueStream().toList(), undirected);
    } else if (root.isArray() && root.valueStream().allMatch(JsonNode::isContainerNode)) {
      edges(root.valueStream().toList(), false);
    } else if (root.isObject()
        && root.valueStream()
            .allMatch(
                list -> list.isArray() && list.valueStream().allMatch(JsonNode::isValueNode))) {
      neighbors(root);
    } else if (root.valueStream().allMatch(JsonNode::isValueNode)) {
      edges(List.of(root), false);
    } else {
      throw new TableException("this is JSON of a shape that is not read. " + SHAPES);
    }
  }

  private static JsonNode links(JsonNode holder) {
    return Stream.of("links", "edges")
        .map(holder::path)
        .filter(JsonNode::isArray)
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  /** Without ids, links give the positions of their nodes, or else their names. */
  private void nodes(JsonNode nodes, boolean positional) {
    if (nodes.isObject()) {
      nodes
          .properties()
          .forEach(
              node ->
                  graph
                      .nodes()
                      .add(
                          place(0, node.getValue()),
                          node.getKey(),
                          text(node.getValue().path("label"))));
      return;
    }

    if (positional) {
      graph.nodes().allowPositions();
    }
    for (int index = 0; index < nodes.size(); index++) {
      JsonNode node = fields(nodes.get(index));
      String label = text(node.has("label") ? node.path("label") : node.path("name"));
      String id =
          node.isObject() ? text(node.has("id") ? node.path("id") : node.path("key")) : text(node);
      // Older NetworkX gives ids, and links by position all the same.
      boolean byPosition =
          positional && (id.isEmpty() || node.path("id").isTextual()) && !Row.isNumber(id);
      String name = id.isEmpty() ? label : id;
      graph
          .nodes()
          .add(
              place(index, node),
              byPosition ? Integer.toString(index) : name,
              byPosition ? name : label);
    }
  }

  private void edges(List<JsonNode> edges, boolean undirected) {
    if (!edges.isEmpty()
        && edges.get(0).isArray()
        && edges.get(0).valueStream().anyMatch(title -> SOURCE.matcher(title.asText()).matches())) {
      List<String> header = edges.get(0).valueStream().map(JsonGraph::text).toList();
      graph.setFields(new Row(place(0, edges.get(0)), header), GraphFile.OPEN);
      for (int index = 1; index < edges.size(); index++) {
        graph.addEdge(
            place(index, edges.get(index)),
            edges.get(index).valueStream().map(JsonGraph::text).toList(),
            Map.of(),
            undirected);
      }
      return;
    }
    boolean records = !edges.isEmpty() && edges.get(0).isObject();
    List<String> titles =
        edges.stream()
            .flatMap(edge -> fields(edge).properties().stream())
            .map(Map.Entry::getKey)
            .distinct()
            .toList();
    boolean linked = titles.containsAll(List.of("source", "target"));
    if (!linked) {
      graph.setFields(
          records ? new Row(new Line(1, String.join(",", titles)), titles) : null, GraphFile.OPEN);
    }
    for (int index = 0; index < edges.size(); index++) {
      JsonNode edge = fields(edges.get(index));
      if (records ? !edge.isObject() : !edge.isArray()) {
        throw place(index, edge).error("is no edge like those before it. " + SHAPES);
      }
      List<String> fields = new ArrayList<>();
      Map<String, String> attributes = new LinkedHashMap<>();
      if (linked) {
        edge.properties().forEach(entry -> attributes.put(entry.getKey(), text(entry.getValue())));
        fields.addAll(List.of(end(edge.path("source")), end(edge.path("target"))));
        attributes.keySet().removeAll(List.of("source", "target"));
      } else if (records) {
        titles.forEach(title -> fields.add(text(edge.path(title))));
      } else {
        edge.forEach(
            value -> {
              if (value.isObject()) {
                value
                    .properties()
                    .forEach(entry -> attributes.put(entry.getKey(), text(entry.getValue())));
              } else {
                fields.add(text(value));
              }
            });
      }
      graph.addEdge(
          place(index, edge), fields, attributes, edge.path("undirected").asBoolean(undirected));
    }
  }

  private void neighbors(JsonNode lists) {
    graph.nodes().imply(end -> true);
    int index = 0;
    for (Map.Entry<String, JsonNode> list : lists.properties()) {
      if (SOURCE.matcher(list.getKey()).matches()) {
        throw new TableException("this JSON holds columns. " + SHAPES);
      }
      Line place = place(index++, list.getValue());
      graph.nodes().add(place, list.getKey(), "");
      list.getValue()
          .forEach(
              target ->
                  graph.addEdge(place, List.of(list.getKey(), text(target)), Map.of(), false));
    }
  }

  /** Cytoscape wraps each record. */
  private static JsonNode fields(JsonNode record) {
    return record.path("data").isObject() && !record.has("source") && !record.has("id")
        ? record.path("data")
        : record;
  }

  /** D3 puts the node itself in place of its id. */
  private static String end(JsonNode node) {
    return text(node.has("id") ? node.path("id") : node);
  }

  static String text(JsonNode value) {
    if (value.isNull() || value.isMissingNode()) {
      return "";
    }
    if (value.isBigDecimal() && Math.abs(value.decimalValue().scale()) < 40) {
      return value.decimalValue().toPlainString();
    }
    if (Neo4jJson.isDate(value)) {
      return Neo4jJson.date(value);
    }
    return value.isValueNode() ? value.asText() : value.toString();
  }

  private static Line place(int index, JsonNode value) {
    return new Line("entry", index + 1, value.toString());
  }
}
