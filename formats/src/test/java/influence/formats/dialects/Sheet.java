package influence.formats.dialects;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Saves rows as a table, in one of the many ways that people do. */
final class Sheet {
  private static final List<String> AWKWARD =
      List.of(
          "#tag",
          "#1001",
          "%x",
          "//a",
          "007",
          "7",
          "1.5",
          "Lee, Ann",
          "O'Neil \"Jo\"",
          "a;b",
          "a|b",
          "Zoë 李",
          "<b>&amp;",
          "NA",
          "-",
          "*star",
          "(0, 1)",
          "{x}",
          "C:\\tmp",
          "Sun",
          "May",
          "=1+1",
          "two words",
          "'quoted'");

  private final SplittableRandom random;

  Sheet(SplittableRandom random) {
    this.random = random;
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Different names: numbers, plain ones, or some of them awkward. */
  List<String> names(int count, String prefix) {
    int style = random.nextInt(4);
    Set<String> names = new LinkedHashSet<>();
    while (names.size() < count) {
      boolean awkward = style > 1 && random.nextInt(style == 2 ? 5 : 2) == 0;
      names.add(
          awkward
              ? AWKWARD.get(random.nextInt(AWKWARD.size()))
              : (style == 0 ? "" : prefix) + (10 + random.nextInt(90)));
    }
    return List.copyOf(names);
  }

  /** One way to write all the times of a file. Each keeps whole days apart. */
  Function<LocalDate, String> calendar() {
    String form =
        pick(
            "unix",
            "millis",
            "uuuu-MM-dd",
            "dd.MM.uuuu",
            "M/d/uu",
            "uu-MM-dd",
            "dd-MM-uu",
            "dd-MMM-uu",
            "uuuuMMdd",
            "MMM d, uuuu h:mm a",
            "uuuu-MM-dd'T'HH:mm:ssXXX",
            "EEE MMM dd HH:mm:ss Z uuuu",
            "EEE, d MMM uuuu HH:mm:ss Z");
    return day -> {
      OffsetDateTime time = day.atTime(13, 5).atOffset(ZoneOffset.UTC);
      return switch (form) {
        case "unix" -> Long.toString(time.toEpochSecond());
        case "millis" -> time.toEpochSecond() + "000";
        default -> DateTimeFormatter.ofPattern(form, Locale.ENGLISH).format(time);
      };
    };
  }

  /**
   * The first row is the titles. Without them, the columns stay in order and further ones go last.
   */
  String save(List<List<String>> table, boolean titled) {
    List<List<String>> rows = new ArrayList<>();
    table.forEach(row -> rows.add(new ArrayList<>(row)));
    for (int extra = random.nextInt(3); extra > 0; extra--) {
      String title = pick("order", "channel", "note", "joined", "price");
      for (int row = 0; row < rows.size(); row++) {
        rows.get(row).add(row == 0 ? title + extra : extra(title, row));
      }
    }
    long shuffle = random.nextLong();
    if (titled) {
      rows.forEach(row -> Collections.shuffle(row, new Random(shuffle)));
    }
    String separator = pick("\t", " ", ",", ";", "|");
    boolean quoteAll = random.nextInt(4) == 0;
    List<String> lines = new ArrayList<>(List.of(pick("", "", "# Saved in March")));
    for (List<String> row : rows.subList(titled ? 0 : 1, rows.size())) {
      String marker = titled && lines.size() == 1 ? pick("", "", "# ", "%") : "";
      lines.add(
          marker
              + row.stream()
                  .map(
                      field ->
                          quoteAll || field.contains(separator) || field.matches(".*[\"'].*")
                              ? quoted(field)
                              : field)
                  .collect(joining(separator)));
    }
    return String.join(pick("\n", "\r\n"), lines);
  }

  private String extra(String title, int row) {
    return switch (title) {
      case "order" -> pick("#", "WEB-") + (1000 + row);
      case "channel" -> pick("#general", "#random", "dm");
      case "note" -> pick("Met at work", "50% off", "n/a");
      case "joined" -> LocalDate.of(2020, 1, 1).plusDays(random.nextInt(900)).toString();
      default -> random.nextInt(100) + ".25";
    };
  }

  static String quoted(String field) {
    return '"' + field.replace("\"", "\"\"") + '"';
  }
}
