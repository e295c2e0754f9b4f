package influence.formats.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the attributes that NetworkX writes after an edge: {@code {'weight': 0.5, 'kind':
 * 'friend'}}.
 */
final class PythonDict {
  /** NumPy prints its numbers with their type. */
  private static final Pattern NUMPY = Pattern.compile("np\\.\\w+\\((.*)\\)");

  private PythonDict() {}

  /** Each value as its text; null if this is no dictionary. */
  static @Nullable Map<String, String> parse(String text) {
    Map<String, String> entries = new LinkedHashMap<>();
    String key = null;
    int depth = 0;
    for (int at = 0, from = 1; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\'' || c == '"') {
        at = endOfString(text, at);
      } else if ("{[(".indexOf(c) >= 0) {
        depth++;
      } else if (c == ':' && depth == 1 && key == null) {
        key = plain(text.substring(from, at));
        from = at + 1;
      } else if (depth == 1 && (c == ',' || c == '}')) {
        if (key != null) {
          entries.put(key, plain(text.substring(from, at)));
        } else if (!text.substring(from, at).isBlank()) {
          return null;
        }
        if (c == '}') {
          return entries;
        }
        key = null;
        from = at + 1;
      } else if ("}])".indexOf(c) >= 0) {
        depth--;
      }
    }
    return null;
  }

  private static int endOfString(String text, int open) {
    int at = open + 1;
    while (at < text.length() && text.charAt(at) != text.charAt(open)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }

  private static String plain(String literal) {
    String value = NUMPY.matcher(literal.strip()).replaceFirst("$1");
    boolean quoted =
        value.length() > 1
            && "'\"".indexOf(value.charAt(0)) >= 0
            && value.endsWith(value.substring(0, 1));
    if (quoted) {
      return value.substring(1, value.length() - 1).replaceAll("\\\\(['\"\\\\])", "$1");
    }
    return value.equals("None") ? "" : value;
  }
}
