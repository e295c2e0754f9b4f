package influence.formats.table;

import influence.formats.Line;
import influence.formats.Readings;
import influence.formats.TableException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one column's numbers, with a decimal point or comma, grouped thousands or per cent. */
public final class Numbers {
  private static final Pattern GROUPING = Pattern.compile("[\\s\\p{Z}'\u2019]");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern PLAIN =
      Pattern.compile(
          "[-+]?(\\d+|\\d{1,3}(,\\d{3}){1,6}|(?=\\.\\d))(\\.\\d*)?([eE][-+]?\\d{1,3})?");

  private final String noun;
  private final @Nullable DecimalMark declared;
  private boolean sawDecimalComma;
  private @Nullable Line pointInDoubt;

  /** The noun is for messages, such as "a weight". */
  public Numbers(String noun, @Nullable DecimalMark declared) {
    this.noun = noun;
    this.declared = declared;
  }

  /** The exact value, or null if the field is no number. */
  public @Nullable BigDecimal parse(String field, Line line) {
    String text = GROUPING.matcher(field).replaceAll("").replace('\u2212', '-');
    boolean percent = text.endsWith("%");
    text = percent ? text.substring(0, text.length() - 1) : text;
    if ((declared != null ? declared : infer(text, line)) == DecimalMark.COMMA) {
      text = text.replace('.', ' ').replace(',', '.').replace(' ', ',');
    }
    if (!PLAIN.matcher(text).matches()) {
      return null;
    }
    return new BigDecimal(text.replace(",", "")).scaleByPowerOfTen(percent ? -2 : 0);
  }

  /** 1.234 has a decimal point, unless the file also has decimal commas. */
  private DecimalMark infer(String text, Line line) {
    int comma = text.lastIndexOf(',');
    int point = text.lastIndexOf('.');
    if (EITHER_WAY.matcher(text).matches()) {
      if (comma >= 0 && !sawDecimalComma) {
        throw ambiguous(line);
      }
      pointInDoubt = point >= 0 ? line : pointInDoubt;
    }
    boolean decimalComma = comma > point && text.indexOf(',') == comma;
    sawDecimalComma |= decimalComma;
    if (sawDecimalComma && pointInDoubt != null) {
      throw ambiguous(pointInDoubt);
    }
    return decimalComma || text.indexOf('.') != point ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private TableException ambiguous(Line line) {
    return new Readings<DecimalMark>(line, "have " + noun + " with")
        .or(DecimalMark.COMMA, "a decimal comma", "--decimal comma")
        .or(DecimalMark.POINT, "a decimal point and commas between thousands", "--decimal point")
        .doubt();
  }
}
