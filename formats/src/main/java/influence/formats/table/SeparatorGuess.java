package influence.formats.table;

import influence.formats.Line;
import influence.formats.Readings;
import java.util.Arrays;
import java.util.List;

/** Infers the separator from a file's first lines, of which a few may be a title. */
final class SeparatorGuess {
  private SeparatorGuess() {}

  static Separator from(List<Line> lines, boolean byFlag) {
    List<Line> head = lines.stream().map(SeparatorGuess::masked).toList();
    for (Separator separator : Separator.values()) {
      List<Row> rows =
          head.stream()
              .filter(line -> line.text().indexOf(separator.symbol) >= 0)
              .map(separator::split)
              .filter(row -> row.filled() > 1)
              .toList();
      if (separator == Separator.SPACE || rows.isEmpty() || 2 * rows.size() < head.size()) {
        continue;
      }
      if (separator == Separator.COMMA && rows.stream().allMatch(SeparatorGuess::spacedDecimals)) {
        return Separator.SPACE;
      }
      requireNoRival(separator, rows, byFlag);
      return separator;
    }
    return Separator.SPACE;
  }

  /** What stands in quotes, in a tuple or among attributes says nothing about the separator. */
  private static Line masked(Line line) {
    String text =
        line.text()
            .replaceAll("\"[^\"]*+\"", "\"...\"")
            .replaceFirst("\\{(?='|\"|\\d+:).*}\\s*$", "{}");
    return new Line(
        line.number(), text.replaceAll("\\([^()]*+\\)", "...").replaceAll("\\([^()]*+\\)", "..."));
  }

  /** Whether the commas are those of {@code a b 0,5}. */
  private static boolean spacedDecimals(Row row) {
    List<String> fields = Separator.SPACE.split(row.line()).fields();
    return fields.size() > 2
        && !(fields.get(0) + fields.get(1)).contains(",")
        && fields.stream().skip(2).allMatch(Row::isNumber);
  }

  /** In {@code a,b,x;y} and in {@code Lee, Ann;Ray, Bob}, either mark could be the separator. */
  private static void requireNoRival(Separator separator, List<Row> rows, boolean byFlag) {
    for (Separator rival : Arrays.asList(Separator.SEMICOLON, Separator.COMMA)) {
      if (rival != separator && rows.stream().allMatch(row -> firstFieldHolds(row, rival))) {
        Line line = rows.get(0).line();
        if (!byFlag) {
          throw line.error(
              "can be split in two ways. Put quotes around values that hold a %s or a %s."
                  .formatted(separator.flagValue(), rival.flagValue()));
        }
        throw new Readings<Separator>(line, "be split at")
            .or(separator, separator.flagValue() + "s", "--separator " + separator.flagValue())
            .or(rival, rival.flagValue() + "s", "--separator " + rival.flagValue())
            .doubt();
      }
    }
  }

  private static boolean firstFieldHolds(Row row, Separator rival) {
    return row.field(0).indexOf(rival.symbol) >= 0 && rival.split(row.line()).filled() > 1;
  }
}
