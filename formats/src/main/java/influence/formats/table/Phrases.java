package influence.formats.table;

import influence.formats.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps values such as {@code Dec 31, 2024 13:05} whole in a file that spaces separate. */
final class Phrases {
  private static final int MOST_WORDS = 8;

  /** The titles of a date and a time of day, which are one field below the header. */
  private static final Pattern TWO_TITLES = Pattern.compile("(?i)date time");

  private final Pattern phrase;

  Phrases(Pattern phrase) {
    this.phrase = phrase;
  }

  /** The line with a digit for each phrase, whose commas say nothing about the separator. */
  Line masked(Line line) {
    return new Line(line.number(), phrase.matcher(line.text()).replaceAll("0"));
  }

  /** Works from the right, so that in {@code Ann 7 May 10 2024} the 7 stays a name. */
  Row joined(Row row) {
    if (row.fields().stream().allMatch(Row::isDigits)) {
      return row;
    }
    List<String> fields = new ArrayList<>(row.fields());
    for (int end = fields.size(); end > 1; end--) {
      for (int start = Math.max(0, end - MOST_WORDS); start < end - 1; start++) {
        // No phrase starts with a long number, or with two bare ones.
        if (Row.isDigits(fields.get(start))
            && (fields.get(start).length() > 2 || Row.isDigits(fields.get(start + 1)))) {
          continue;
        }
        String text = String.join(" ", fields.subList(start, end));
        if (phrase.matcher(text).matches() || TWO_TITLES.matcher(text).matches()) {
          fields.subList(start + 1, end).clear();
          fields.set(start, text);
          end = start + 1;
        }
      }
    }
    return row.withFields(fields);
  }
}
