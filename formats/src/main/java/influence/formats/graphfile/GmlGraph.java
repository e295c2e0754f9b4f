package influence.formats.graphfile;

import influence.formats.Line;
import influence.formats.TableException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Reads GML: pairs of a key and a number, a string or a list of pairs. A graph is undirected unless
 * it says {@code directed 1}.
 */
final class GmlGraph {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"?|#[^\\n]*+|[\\[\\]\\n]|[^\\s\\[\\]\"]++");

  private final Matcher tokens;
  private int line = 1;

  /** A list: its plain values, and its own lists in order. */
  private record Block(String key, Line place, Attributes values, List<Block> blocks) {}

  private GmlGraph(String text) {
    tokens = TOKEN.matcher(text);
  }

  static GraphFile read(String text) {
    List<Block> graphs =
        new GmlGraph(text)
            .block("", 0).blocks.stream().filter(block -> block.key.equals("graph")).toList();
    if (graphs.size() != 1) {
      throw new TableException(
          "this GML holds " + graphs.size() + " graphs. Save each in a file of its own.");
    }
    boolean undirected = !graphs.get(0).values.first("directed").equals("1");
    GraphFile graph = new GraphFile("GML");
    for (Block block : graphs.get(0).blocks) {
      Attributes values = block.values;
      if (block.key.equals("node")) {
        graph.nodes().add(block.place, values.take("id"), values.first("label", "name"));
      } else if (block.key.equals("edge")) {
        String own = values.take("directed");
        graph.addEdge(
            block.place,
            List.of(values.take("source"), values.take("target")),
            values,
            own.isEmpty() ? undirected : own.equals("0"));
      }
    }
    return graph;
  }

  private Block block(String name, int depth) {
    if (depth > GraphFile.DEEPEST) {
      throw GraphFile.tooDeep(line);
    }
    Block block = new Block(name, new Line(line, name + " ["), new Attributes(), new ArrayList<>());
    for (String key = next(); !key.equals(depth == 0 ? "" : "]"); key = next()) {
      String value = next();
      if (!key.matches("\\w+") || value.isEmpty() || value.equals("]")) {
        throw GraphFile.broken("GML", line, value.isEmpty() ? "it ends early" : key + " " + value);
      }
      if (value.equals("[")) {
        block.blocks.add(block(key, depth + 1));
      } else {
        block.values.add(key, plain(value));
      }
    }
    return block;
  }

  /** Empty at the end. */
  private String next() {
    while (tokens.find()) {
      String token = tokens.group();
      line += StringUtils.countMatches(token, '\n');
      if (!token.equals("\n") && !token.startsWith("#")) {
        return token;
      }
    }
    return "";
  }

  /** Strings spell what is not ASCII as HTML does. */
  private String plain(String value) {
    try {
      return value.startsWith("\"")
          ? StringEscapeUtils.unescapeHtml4(StringUtils.strip(value, "\""))
          : value;
    } catch (IllegalArgumentException noCharacter) {
      throw GraphFile.broken("GML", line, value);
    }
  }
}
