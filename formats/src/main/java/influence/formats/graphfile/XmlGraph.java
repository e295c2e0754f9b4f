package influence.formats.graphfile;

import influence.formats.Declared;
import influence.formats.Line;
import influence.formats.TableException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads GraphML and GEXF, which differ in little but their words. No document type or entity is
 * ever loaded.
 */
final class XmlGraph {
  private static final List<String> TIMES = List.of("start", "end", "timestamp");

  private final XMLStreamReader xml;
  private final boolean gexf;
  private final GraphFile graph;

  /** The declared attributes of nodes and of edges: their titles, by their ids. */
  private final Map<String, String> nodeTitles = new HashMap<>();

  private final Map<String, String> edgeTitles = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private int graphs;

  /**
   * Where an element stands: in a graph of which direction, and among the declarations or values of
   * what.
   */
  private record Place(int depth, boolean undirected, String owner, Attributes values) {
    Place inside() {
      return new Place(depth + 1, undirected, owner, values);
    }

    Place of(String newOwner, Attributes newValues) {
      return new Place(depth, undirected, newOwner, newValues);
    }
  }

  private XmlGraph(XMLStreamReader xml) {
    this.xml = xml;
    gexf = xml.getLocalName().equals("gexf");
    if (!gexf && !xml.getLocalName().equals("graphml")) {
      throw new TableException(
          "this is XML with the root "
              + Line.quote(xml.getLocalName())
              + ". Save the graph as GraphML, GEXF or an edge list.");
    }
    graph = new GraphFile(gexf ? "GEXF" : "GraphML");
  }

  static GraphFile read(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    if (Pattern.compile("<!DOCTYPE[^>]{0,1000}\\[").matcher(text).find()) {
      throw new TableException(
          "this XML declares entities or types of its own, which are never read. Remove its DOCTYPE, and write their values out.");
    }
    try {
      // The text is decoded already, and a blank line may stand before its declaration.
      XMLStreamReader xml =
          factory.createXMLStreamReader(
              new StringReader(text.replaceFirst("\\A(\\s*)<\\?xml[^>]*>", "$1")));
      while (!xml.isStartElement()) {
        xml.next();
      }
      XmlGraph reader = new XmlGraph(xml);
      reader.children(new Place(1, false, "", new Attributes()));
      while (xml.hasNext()) {
        xml.next();
      }
      reader.edgeDefaults.forEach(reader.graph::fillIn);
      if (reader.gexf) {
        reader.graph.implyUnitWeights();
      }
      return reader.graph;
    } catch (XMLStreamException e) {
      throw GraphFile.broken(
          "XML",
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  /** Reads to the end of the current element, and returns its own text. */
  private String children(Place place) throws XMLStreamException {
    if (place.depth > GraphFile.DEEPEST) {
      throw GraphFile.tooDeep(xml.getLocation().getLineNumber());
    }
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
        throw new XMLStreamException("an entity that is not loaded", xml.getLocation());
      } else if (xml.isStartElement()) {
        element(place.inside());
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return text.toString().strip();
  }

  private void element(Place place) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "graph" -> graph(place);
      case "node" -> node(place);
      case "edge" -> edge(place);
      case "hyperedge" ->
          throw here().error("joins any number of nodes. Write it as edges between two.");
      case "attributes" -> children(place.of(attribute("class"), place.values));
      case "key" -> declare(attribute("for"), attribute("attr.name"), place);
      case "attribute" -> declare(place.owner, attribute("title"), place);
      case "default" -> place.values.add("default", children(place));
      case "data" -> place.values.add(title(attribute("key"), place), children(place));
      case "attvalue" -> {
        place.values.add(
            title(attribute("for").isEmpty() ? attribute("id") : attribute("for"), place),
            attribute("value"));
        children(place);
      }
      // The caption that yEd shows.
      case "NodeLabel" -> place.values.add("label", children(place));
      case "spell", "slice" -> {
        TIMES.stream()
            .filter(name -> !attribute(name).isEmpty())
            .forEach(name -> place.values.addSpell(name, attribute(name)));
        children(place);
      }
      case "nodes" -> count(place, /* ofNodes= */ true);
      case "edges" -> count(place, /* ofNodes= */ false);
      default -> children(place);
    }
  }

  private void graph(Place place) throws XMLStreamException {
    if (place.depth == 2 && ++graphs > 1) {
      throw here().error("starts a second graph. Save each in a file of its own.");
    }
    // GEXF is undirected unless it says otherwise.
    boolean undirected =
        gexf
            ? !attribute("defaultedgetype").equals("directed")
            : attribute("edgedefault").equals("undirected");
    children(new Place(place.depth, undirected, "graph", new Attributes()));
  }

  /** GEXF may count its nodes and edges. Those nested in a node have counts of their own. */
  private void count(Place place, boolean ofNodes) throws XMLStreamException {
    if (attribute("count").matches("\\d{1,17}") && place.owner.equals("graph")) {
      long count = Long.parseLong(attribute("count"));
      graph.declare(
          new Declared(
              here(),
              ofNodes ? count : Declared.UNSAID,
              ofNodes ? Declared.UNSAID : count,
              /* numbered= */ false,
              /* binding= */ false));
    }
    children(place);
  }

  private void declare(String owner, String title, Place place) throws XMLStreamException {
    String id = attribute("id");
    // In GEXF this id stands for the edge's own weight, as it changes over time.
    String name = title.isEmpty() || (gexf && id.equals("weight")) ? id : title;
    Attributes inner = new Attributes();
    children(place.of(owner, inner));
    if (!owner.equals("edge")) {
      nodeTitles.put(id, name);
    }
    if (owner.matches("edge|all|")) {
      edgeTitles.put(id, name);
      inner.all("default").forEach(value -> edgeDefaults.put(name, value));
    }
  }

  private void node(Place place) throws XMLStreamException {
    Line line = here();
    String id = attribute("id");
    Attributes values = attributes("label");
    children(place.of("node", values));
    graph.nodes().add(line, id, values.first("label", "name"));
  }

  private void edge(Place place) throws XMLStreamException {
    List<String> ends = List.of(attribute("source"), attribute("target"));
    Line line = new Line(xml.getLocation().getLineNumber(), "<edge> " + String.join(" ", ends));
    String own = attribute(gexf ? "type" : "directed");
    Attributes values = attributes("weight", "label", "kind", "start", "end", "timestamp");
    Stream.of(attribute("timestamps").split("[<>\\[\\],\\s]+", -1))
        .filter(time -> !time.isEmpty())
        .forEach(time -> values.addSpell("timestamp", time));
    children(place.of("edge", values));
    graph.addEdge(
        line,
        ends,
        values,
        own.isEmpty() ? place.undirected : own.matches("false|0|undirected|mutual"));
  }

  private String title(String id, Place place) {
    return (place.owner.equals("edge") ? edgeTitles : nodeTitles).getOrDefault(id, id);
  }

  /** Those that the current element has. */
  private Attributes attributes(String... names) {
    Attributes values = new Attributes();
    Stream.of(names)
        .filter(name -> !attribute(name).isEmpty())
        .forEach(name -> values.add(name, attribute(name)));
    return values;
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private Line here() {
    return new Line(xml.getLocation().getLineNumber(), "<" + xml.getLocalName() + ">");
  }
}
