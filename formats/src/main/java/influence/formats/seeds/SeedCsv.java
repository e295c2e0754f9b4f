package influence.formats.seeds;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** The seeds as CSV, which a spreadsheet can open without running any name. */
public final class SeedCsv {
  /** A plain negative number is no formula. */
  private static final Pattern FORMULA =
      Pattern.compile("(?!-\\d+(\\.\\d+)?$)\\s*[-=+@\\uFF1D\\uFF0B\\uFF0D\\uFF20]");

  private SeedCsv() {}

  /** {@code notes} hears of names that were given an apostrophe. */
  public static String of(List<SeedRow> seeds, Consumer<String> notes) {
    StringBuilder text = new StringBuilder("rank,node,marginalGain,spread\n");
    int guarded = 0;
    for (SeedRow seed : seeds) {
      boolean formula = FORMULA.matcher(seed.name()).lookingAt();
      guarded += formula ? 1 : 0;
      text.append(
              CSVFormat.RFC4180.format(
                  seed.rank(),
                  formula ? "'" + seed.name() : seed.name(),
                  plain(seed.gain()),
                  plain(seed.spread())))
          .append('\n');
    }
    if (guarded > 0) {
      notes.accept(
          "In the CSV, %s a leading apostrophe, so that no spreadsheet takes %s for a formula."
              .formatted(
                  guarded == 1 ? "1 name has" : guarded + " names have",
                  guarded == 1 ? "it" : "one"));
    }
    return text.toString();
  }

  /** A name from such a file, without the apostrophe that it may have been given. */
  public static String unguarded(String name) {
    return name.startsWith("'") && FORMULA.matcher(name.substring(1)).lookingAt()
        ? name.substring(1)
        : name;
  }

  /** Two decimals: three could pass for a group of thousands. */
  private static String plain(double number) {
    return String.format(Locale.ROOT, "%.2f", number);
  }
}
