package influence.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** The ways in which a file could be meant. Only a single one is ever taken. */
public final class Readings<T> {
  /** More would not fit a message. */
  private static final int MOST_NAMED = 3;

  private final Line line;
  private final String verb;
  private final List<Reading<T>> fitting = new ArrayList<>();

  private record Reading<T>(T value, String meaning, String flag) {}

  /** For a sentence such as: the line could {@code verb} one meaning, or another. */
  public Readings(Line line, String verb) {
    this.line = line;
    this.verb = verb;
  }

  /** Adds one that fits, and the flag that would choose it. */
  public Readings<T> or(T value, String meaning, String flag) {
    fitting.add(new Reading<>(value, meaning, flag));
    return this;
  }

  /**
   * The one reading; there must be at least one.
   *
   * @throws TableException if there are several
   */
  public T only() {
    if (fitting.size() > 1) {
      throw doubt();
    }
    return fitting.get(0).value;
  }

  /** Names the readings, and the flag for each. */
  public TableException doubt() {
    return line.error(
        "could %s %s. Pass %s."
            .formatted(
                verb,
                fitting.stream().limit(MOST_NAMED).map(Reading::meaning).collect(joining(", or ")),
                fitting.stream().limit(MOST_NAMED).map(Reading::flag).collect(joining(" or "))));
  }

  /** For a line that could be a row of data, or else what is named. */
  public static TableException rowOr(Line line, String row, String other) {
    return new Readings<Boolean>(line, "be")
        .or(true, row, "--skip " + (line.number() - 1) + " to read it,")
        .or(false, other, "--skip " + line.number() + " to leave it out")
        .doubt();
  }
}
