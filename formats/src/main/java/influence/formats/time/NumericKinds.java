package influence.formats.time;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Stops at times that are all numbers, but whose order as numbers is not their order in time. */
final class NumericKinds {
  /** Smaller numbers are of no kind: they may stand for a missing time beside any. */
  private static final int LEAST_DIGITS = 6;

  private static final int UNIX_DIGITS = 9;

  private static final String DAY = "(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])";

  /** Unix times run from about 1980 to 2060. */
  private static final String UNIX = "([3-9]\\d{8}|[12]\\d{9})";

  private enum Kind {
    DAYS("a day as in 20241231", DAY),
    MINUTES("a minute as in 202412311305", DAY + "\\d{4}"),
    CLOCKS("a second as in 20241231130500", DAY + "\\d{6}"),
    SECONDS("seconds since 1970", UNIX + "(\\.\\d*)?"),
    MILLIS("milliseconds since 1970", UNIX + "\\d{3}(\\.\\d*)?"),
    MICROS("microseconds since 1970", UNIX + "\\d{6}(\\.\\d*)?"),
    NANOS("nanoseconds since 1970", UNIX + "\\d{9}"),
    YEAR_LAST("", "([0-3]?\\d[0-3]\\d|[01]?\\d\\.)(19[7-9]|20[0-6])\\d"),
    OTHER("", ".*");

    final String meaning;
    final Pattern form;

    Kind(String meaning, String form) {
      this.meaning = meaning;
      this.form = Pattern.compile(form);
    }
  }

  private final Map<Kind, Cell> firsts = new EnumMap<>(Kind.class);
  private Kind last = Kind.DAYS;
  private boolean varies;
  private boolean hasEarly;

  void add(Cell cell) {
    String text = cell.text();
    // One number of no kind shows that they are on a scale of their own.
    if (text.length() < LEAST_DIGITS || firsts.containsKey(Kind.OTHER)) {
      return;
    }
    if (last == Kind.OTHER || !last.form.matcher(text).matches()) {
      last =
          Stream.of(Kind.values())
              .filter(kind -> kind.form.matcher(text).matches())
              .findFirst()
              .orElse(Kind.OTHER);
    }
    // Beside Unix times, a smaller number is an early one.
    if (last == Kind.OTHER && (text.length() < UNIX_DIGITS || text.startsWith("-"))) {
      hasEarly = true;
      return;
    }
    varies |= !firsts.computeIfAbsent(last, kind -> cell).text().equals(text);
  }

  void requireOne() {
    if (firsts.containsKey(Kind.OTHER)) {
      return;
    }
    Cell yearLast = firsts.get(Kind.YEAR_LAST);
    if (yearLast != null && varies && !hasEarly) {
      throw yearLast.error(
          "which could be a number, or a date that ends in its year. Write dates like 2024-12-31, or count from the earliest time.");
    }
    List<Map.Entry<Kind, Cell>> found = List.copyOf(firsts.entrySet());
    if (yearLast == null && found.size() > 1) {
      throw found
          .get(1)
          .getValue()
          .error(
              "which could be %s, while %s is %s; or both are in one unit. Write all in one unit or, if they are, count from the earliest time."
                  .formatted(
                      found.get(1).getKey().meaning,
                      found.get(0).getValue(),
                      found.get(0).getKey().meaning));
    }
  }
}
