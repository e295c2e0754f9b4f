package influence.formats.seeds;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Prints seeds as aligned columns. */
public final class SeedTable {
  private SeedTable() {}

  public static void print(List<SeedRow> seeds, PrintWriter out) {
    int width = Math.max(4, seeds.stream().mapToInt(seed -> name(seed).length()).max().orElse(0));
    String start = "%5s  %-" + width + "s  ";
    out.printf(start + "%12s  %12s%n", "rank", "name", "marginalGain", "spread");
    for (SeedRow seed : seeds) {
      out.printf(
          Locale.ROOT,
          start + "%12.1f  %12.1f%n",
          seed.rank(),
          name(seed),
          seed.gain(),
          seed.spread());
    }
  }

  /** Control characters in a file's names must not reach the terminal. */
  private static String name(SeedRow seed) {
    return seed.name().replaceAll("\\p{Cc}", "?");
  }
}
