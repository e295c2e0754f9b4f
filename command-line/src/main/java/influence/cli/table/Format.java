package influence.cli.table;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What kind of text a file is, as its start shows. */
public enum Format {
  XML("XML", "<(\\?xml|!DOCTYPE|!--|(\\w+:)?(graphml|gexf)[\\s>])"),
  JSON(
      "JSON",
      "(?:(?:```|//)[^\\r\\n]*+\\s*+){0,50}(?:\\{\\s*[\"}]|\\[\\s*([\\[{]|]\\s*$|(\"[^\"\\n]*\"|\\d+)\\s*,))"),
  TGF("Trivial Graph Format", "1[ \\t]++\\D[^#]*+(?<=[\\r\\n])#[ \\t]*+[\\r\\n]++\\d+ \\d"),
  GML("GML", "(?:(?:#|(?i:creator|version|comment)\\s)[^\\r\\n]*+\\s*+){0,50}graph\\s*\\["),
  PAJEK("Pajek", "(?:%[^\\r\\n]*+\\s*+){0,50}(?i)\\*(vertices\\s+\\d|network\\b)"),
  DOT(
      "Graphviz DOT",
      "(?:(?:#|//)[^\\r\\n]*+\\s*+){0,50}(?i)(strict\\s+)?(di)?graph(\\s+(\"[^\"]*\"|\\w+))?\\s*\\{\\s*[^\\s'}]"),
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
