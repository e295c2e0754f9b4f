package influence.formats.table;

import influence.formats.Line;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line's fields.
 *
 * @param attributes values that bring their own titles
 * @param openQuote whether the row goes on in the next line
 */
public record Row(
    Line line, List<String> fields, Map<String, String> attributes, boolean openQuote) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)? ?%?");

  private static final Pattern SHEET_ERROR =
      Pattern.compile("#(N/A\\b|NAME\\?|(DIV/0|REF|VALUE|NUM|NULL)!)");

  public Row(Line line, List<String> fields) {
    this(line, fields, Map.of(), false);
  }

  /** Text as a field holds it: trimmed, and with one spelling of each accent. */
  public static String clean(String text) {
    return Normalizer.normalize(Separator.trim(text).replace('\u00A0', ' '), Normalizer.Form.NFC);
  }

  public static boolean isDigits(String field) {
    for (int at = 0; at < field.length(); at++) {
      if (field.charAt(at) < '0' || field.charAt(at) > '9') {
        return false;
      }
    }
    return !field.isEmpty();
  }

  public static boolean isNumber(String field) {
    return isDigits(field) || NUMBER.matcher(field).matches();
  }

  /** Whether the text starts with what a spreadsheet shows for a failed formula. */
  static boolean startsWithSheetError(String text) {
    return text.startsWith("#") && SHEET_ERROR.matcher(text).lookingAt();
  }

  public Row withFields(List<String> others) {
    return new Row(line, others, attributes, openQuote);
  }

  public int width() {
    return fields.size();
  }

  public long filled() {
    return fields.stream().filter(field -> !field.isEmpty()).count();
  }

  /** Empty beyond the row's end. */
  public String field(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  /** A field that must be fit to name something; the noun is for messages, such as "a node". */
  public String name(int column, String noun) {
    String name = field(column);
    if (startsWithSheetError(name)) {
      throw line.error("has a spreadsheet's error in place of " + noun + ". Mend the cell.");
    }
    if (name.indexOf('\n') >= 0) {
      throw line.error(
          "has a name that runs into the next line. Close its quote, or remove the line break.");
    }
    if (name.codePoints()
        .anyMatch(c -> c == 0 || c == '\r' || Character.getType(c) == Character.SURROGATE)) {
      throw line.error("has a name with a character that is no text. Remove it.");
    }
    return name;
  }

  /** The first column whose letters and digits match, in lower case, or -1. */
  public int columnTitled(Pattern title) {
    return IntStream.range(0, width())
        .filter(column -> title.matcher(word(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** A title's letters and digits, in lower case, without a remark in brackets. */
  public String word(int column) {
    return field(column)
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<=.)\\([^()]*\\)|[^\\p{L}\\p{N}]", "");
  }
}
