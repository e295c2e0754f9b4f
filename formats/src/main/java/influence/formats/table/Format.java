package influence.formats.table;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What kind of text a file is, as its start shows. */
public enum Format {
  XML(
      "XML",
      "<(\\?xml|!DOCTYPE|!--|(\\w+:)?(graphml|gexf)[\\s>]|(?i:html)[\\s>]|\\w+\\s[^>]*xmlns)"),
  JSON(
      "JSON",
      "(?:(?:```|//)[^\\r\\n]*+\\s*+){0,50}(?:\\{\\s*[\"}]|\\[\\s*([\\[{]|]\\s*$|(\"[^\"\\n]*\"|\\d+)\\s*,))"),
  TGF("Trivial Graph Format", "1[ \\t]++\\D[^#]*+(?<=[\\r\\n])#[ \\t]*+[\\r\\n]++\\d+ \\d"),
  GML("GML", "(?:(?:#|(?i:creator|version|comment)\\s)[^\\r\\n]*+\\s*+){0,50}graph\\s*\\["),
  PAJEK(
      "Pajek",
      "(?:%[^\\r\\n]*+\\s*+){0,50}(?i)\\*(vertices\\s+\\d|(network|description|partition|vector)\\b|(arcs|edges)(list)?\\s*[\\r\\n])"),
  DOT(
      "Graphviz DOT",
      "(?:(?:#|//)[^\\r\\n]*+\\s*+){0,50}(?i)(strict\\s+)?(di)?graph(\\s+(\"[^\"]*\"|\\w+))?\\s*\\{\\s*[^\\s'}]"),
  APOC_CSV("APOC's CSV", "\"?_id\"?[,;|\\t]\"?_labels\\b[^\\r\\n]*\\b_start\"?[,;|\\t]\"?_end\\b"),
  DL(
      "UCINET's DL",
      "(?i)dl[\\s,]++(n[rcm]?\\s*=|n\\s+\\d+\\s*+,?\\s*+(format|labels|data)\\b|format\\s*=)"),
  GDF("GUESS's GDF", "(?i)(node|edge)def>"),
  VNA("Netdraw's VNA", "(?i)\\*(node|tie) (data|properties)"),
  NWB("Network Workbench's NWB", "(?:#[^\\r\\n]*+\\s*+){0,50}(?i)\\*nodes\\b"),
  TLP("Tulip's TLP", "\\(tlp\\s"),
  LEDA("LEDA's format", "(?:#[^\\r\\n]*+\\s*+){0,50}LEDA\\.GRAPH"),
  DIMACS(
      "DIMACS",
      "(?:c\\b[^\\r\\n]*+\\s*+){0,200}p[ \\t]+[a-z]+[ \\t]+\\d+[ \\t]+\\d+\\s++[acen]\\s"),
  GRAPH6("graph6", ">>(graph|sparse|digraph)6<<"),
  RDF(
      "RDF",
      "(?:#[^\\r\\n]*+\\s*+){0,50}(@prefix \\S*: |@base <|<[^>\\s]++> <[^>\\s]++> [^\\r\\n]* \\.\\s)"),
  MERMAID(
      "Mermaid",
      "(?:```\\w*\\s*+)?(graph|flowchart) (TD|TB|BT|LR|RL);?\\s++\\S[^\\r\\n]*(--|==|-\\.)"),
  CYPHER(
      "a Cypher script",
      "(?://[^\\r\\n]*+\\s*+){0,50}(:begin\\s|(BEGIN\\s+)?((CREATE|MERGE) \\(|CREATE (\\w+ )?(CONSTRAINT|INDEX) |UNWIND \\[))"),
  SQL(
      "an SQL script",
      "(?:(?:--|/\\*)[^\\r\\n]*+\\s*+){0,50}(CREATE TABLE |DROP TABLE |INSERT INTO |PRAGMA \\w+=)"),
  ARFF("Weka's ARFF", "(?:%[^\\r\\n]*+\\s*+){0,200}(?i)@relation\\s[^@]*+@attribute\\s"),
  TABLE("a table", "");

  private final String title;
  private final Pattern start;

  Format(String title, String start) {
    this.title = title;
    this.start = Pattern.compile("\\s*+(?:" + start + ")");
  }

  public static Format of(TextFile file) throws IOException {
    String text = file.start();
    return Stream.of(values())
        .filter(format -> format.start.matcher(text).lookingAt())
        .findFirst()
        .orElseThrow();
  }

  @Override
  public String toString() {
    return title;
  }
}
