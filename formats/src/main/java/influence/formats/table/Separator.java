package influence.formats.table;

import influence.formats.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What divides a line into fields. Earlier constants are less likely to occur inside a name. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  PIPE('|'),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /** Splits a line into trimmed, unquoted fields, without the empty ones at its end. */
  public Row split(Line line) {
    String text = line.text();
    if (this == TAB && text.indexOf('\t') < 0) {
      Row spaced = SPACE.split(line);
      // Editors turn tabs into spaces. A title is no such line.
      if (spaced.fields().stream().allMatch(Row::isNumber)) {
        return spaced;
      }
    }
    List<String> fields = new ArrayList<>();
    boolean openQuote = false;
    int at = skipPadding(text, 0);
    Map<String, String> attributes = null;
    while (at < text.length()) {
      attributes =
          fields.size() >= 2 && text.charAt(at) == '{'
              ? PythonDict.parse(text.substring(at))
              : null;
      if (attributes != null && this != SPACE && !trim(text).endsWith("}")) {
        attributes = null;
      }
      if (attributes != null || startsRemark(text, at, fields.size())) {
        break;
      }
      int end = endOfField(text, endOfTuple(text, at));
      String field = text.substring(at, end);
      char first = text.charAt(at);
      if (first == '"' || first == '\'' || first == '\u201C') {
        char quote = first == '\u201C' ? '\u201D' : first;
        int close = closingQuote(text, at + 1, quote, /* backslashes= */ false);
        boolean backslashes = !endsField(text, close);
        close = backslashes ? closingQuote(text, at + 1, quote, backslashes) : close;
        openQuote |= close < 0 && first == '"';
        if (endsField(text, close)) {
          String single = String.valueOf(quote);
          field = text.substring(at + 1, close);
          field =
              (backslashes ? field.replace("\\" + single, single) : field)
                  .replace(single + single, single);
          end = endOfField(text, close + 1);
        }
      }
      fields.add(Row.clean(field));
      at = skipPadding(text, end + 1);
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return new Row(line, fields, attributes == null ? Map.of() : attributes, openQuote);
  }

  String flagValue() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * NetworkX writes a node such as {@code (0, 1)} without quotes. Where none starts here, this is
   * {@code from}.
   */
  private int endOfTuple(String text, int from) {
    int depth = 0;
    for (int at = from; at < text.length() && text.charAt(from) == '('; at++) {
      depth += text.charAt(at) == '(' ? 1 : 0;
      if (text.charAt(at) == ')' && --depth == 0) {
        return at;
      }
    }
    return from;
  }

  /** A comment after the edge, or attributes that cannot be read. */
  private boolean startsRemark(String text, int at, int fieldsSoFar) {
    return this == SPACE && fieldsSoFar >= 2 && "#{".indexOf(text.charAt(at)) >= 0;
  }

  private boolean endsField(String text, int close) {
    return close >= 0 && trim(text.substring(close + 1, endOfField(text, close + 1))).isEmpty();
  }

  /** A quote inside is doubled or, where that reading fails, has a backslash before it. */
  private int closingQuote(String text, int from, char quote, boolean backslashes) {
    int at = text.indexOf(quote, from);
    while (at >= 0 && at + 1 < text.length()) {
      boolean escaped = backslashes && text.charAt(at - 1) == '\\';
      if (text.charAt(at + 1) == quote && !escaped) {
        at = text.indexOf(quote, at + 2);
      } else if (escaped && !divides(text.charAt(at + 1))) {
        at = text.indexOf(quote, at + 1);
      } else {
        break;
      }
    }
    return at;
  }

  private int endOfField(String text, int from) {
    int at = from;
    while (at < text.length() && !divides(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int skipPadding(String text, int from) {
    int at = from;
    while (at < text.length()
        && isBlank(text.charAt(at))
        && (this == SPACE || !divides(text.charAt(at)))) {
      at++;
    }
    return at;
  }

  private boolean divides(char c) {
    return this == SPACE ? isBlank(c) : c == symbol;
  }

  /** Also removes the no-break and zero-width spaces that come with pasted text. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
  }
}
