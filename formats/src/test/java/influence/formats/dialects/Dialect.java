package influence.formats.dialects;

import static java.util.stream.Collectors.joining;
import static org.apache.commons.text.StringEscapeUtils.escapeJson;
import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every way to save a network that is read, each with a weight and a time for every edge. */
enum Dialect {
  TABLE,
  BARE_TABLE,
  BROWSER_CSV,
  APOC_CSV,
  APOC_JSON,
  BROWSER_JSON,
  NODE_LINK,
  JSON_LINES,
  NETWORKX,
  GRAPHML,
  GEXF,
  GML,
  PAJEK,
  MATRIX_MARKET;

  record Edge(int source, int target, double weight, String time) {}

  boolean hasTimes() {
    return this != PAJEK && this != MATRIX_MARKET;
  }

  boolean keepsLoneNodes() {
    return EnumSet.of(APOC_CSV, APOC_JSON, NODE_LINK, GRAPHML, GEXF, GML, PAJEK, MATRIX_MARKET)
        .contains(this);
  }

  /**
   * In the forms below a node is its number and name, and an edge its two numbers, weight, time,
   * two names and own number.
   */
  String save(List<String> names, List<Edge> edges, Sheet sheet) {
    Function<UnaryOperator<String>, Writer> with = escape -> new Writer(names, edges, escape);
    Writer json = with.apply(text -> escapeJson(text));
    Writer xml = with.apply(text -> escapeXml10(text));
    return switch (this) {
      case TABLE, BARE_TABLE ->
          sheet.save(
              Stream.concat(
                      Stream.of(
                          sheet.pick(
                              List.of("source", "target", "weight", "time"),
                              List.of("Sender", "Recipient", "Weight", "Time"))),
                      edges.stream()
                          .map(
                              edge ->
                                  List.of(
                                      names.get(edge.source),
                                      names.get(edge.target),
                                      "" + edge.weight,
                                      edge.time)))
                  .toList(),
              this == TABLE);
      case BROWSER_CSV ->
          "a.name,b.name,weight,time\n"
              + with.apply(text -> Sheet.quoted('"' + text.replaceAll("[\\\\\"]", "\\\\$0") + '"'))
                  .edges("%5$s,%6$s,%3$s,%4$s\n", "");
      case APOC_CSV ->
          with.apply(Sheet::quoted)
              .all(
                  "_id,_labels,name,_start,_end,_type,weight,time\n",
                  "%s,:User,%s,,,,,\n",
                  "",
                  ",,,%s,%s,R,%s,%s\n",
                  "",
                  "");
      case APOC_JSON ->
          json.all(
              "",
              "{'type':'node','id':'%s','labels':['U'],'properties':{'name':'%s'}}\n",
              "",
              "{'type':'relationship','id':'%7$s','label':'R','start':{'id':'%1$s'},'end':{'id':'%2$s'},'properties':{'weight':%3$s,'time':'%4$s'}}\n",
              "",
              "");
      case BROWSER_JSON ->
          "["
              + json.edges(
                  "{'a':{'identity':%1$s,'labels':[],'properties':{'name':'%5$s'}},'b':{'identity':%2$s,'labels':[],'properties':{'name':'%6$s'}},"
                      + "'r':{'identity':%7$s,'start':%1$s,'end':%2$s,'type':'R','properties':{'weight':%3$s,'time':'%4$s'}}}",
                  ",")
              + "]";
      case NODE_LINK ->
          json.all(
              "{'directed':true,'nodes':[",
              "{'id':'%2$s'}",
              "],'links':[",
              "{'source':'%5$s','target':'%6$s','weight':%3$s,'time':'%4$s'}",
              "]}",
              ",");
      case JSON_LINES ->
          json.edges("{'time':'%4$s','from':'%5$s','to':'%6$s','weight':%3$s}\n", "");
      case NETWORKX ->
          with.apply(text -> text.matches("[\\w#%]+") ? text : Sheet.quoted(text))
              .edges("%5$s %6$s {'weight': %3$s, 'time': %4$s}\n", "");
      case GRAPHML ->
          xml.all(
              "<graphml><key id='w' for='edge' attr.name='weight'/><graph edgedefault='directed'>",
              "<node id='%2$s'/>",
              "",
              "<edge source='%5$s' target='%6$s'><data key='w'>%3$s</data><data key='time'>%4$s</data></edge>",
              "</graph></graphml>",
              "\n");
      case GEXF ->
          xml.all(
              "<gexf><graph defaultedgetype='directed'><nodes>",
              "<node id='%s' label='%s'/>",
              "</nodes><edges>",
              "<edge source='%s' target='%s' weight='%s'><attvalues><attvalue for='time' value='%s'/></attvalues></edge>",
              "</edges></graph></gexf>",
              "\n");
      case GML ->
          with.apply(text -> text.replace("&", "&amp;").replace("\"", "&quot;"))
              .all(
                  "graph [ directed 1\n",
                  "node [ id %s label '%s' ]",
                  "\n",
                  "edge [ source %s target %s weight %s time '%s' ]",
                  "\n]",
                  "\n");
      case PAJEK ->
          with.apply(Sheet::quoted)
              .all("*Vertices " + names.size() + "\n", "%s %s\n", "*Arcs\n", "%s %s %s\n", "", "");
      case MATRIX_MARKET ->
          "%%%%MatrixMarket matrix coordinate real general\n%s%2$s %2$s %3$s\n"
                  .formatted(sheet.pick("", "%"), names.size(), edges.size())
              + json.edges("%s %s %s\n", "");
    };
  }

  /** In a form, an apostrophe stands for a double quote. */
  private record Writer(List<String> names, List<Edge> all, UnaryOperator<String> escape) {
    String all(String start, String node, String middle, String edge, String end, String between) {
      return quotes(start)
          + IntStream.range(0, names.size())
              .mapToObj(at -> quotes(node).formatted(at + 1, name(at)))
              .collect(joining(between))
          + quotes(middle)
          + edges(edge, between)
          + end;
    }

    String edges(String form, String between) {
      return IntStream.range(0, all.size())
          .mapToObj(
              at -> {
                Edge edge = all.get(at);
                return quotes(form)
                    .formatted(
                        edge.source + 1,
                        edge.target + 1,
                        edge.weight,
                        escape.apply(edge.time),
                        name(edge.source),
                        name(edge.target),
                        at);
              })
          .collect(joining(between));
    }

    private String name(int node) {
      return escape.apply(names.get(node));
    }

    private static String quotes(String form) {
      return form.replace('\'', '"');
    }
  }
}
