package influence.formats;

/**
 * A line of the file, or another unit of it, with its number for messages, or 0 if that is unknown.
 */
public record Line(String unit, long number, String text) {
  private static final int LONGEST_QUOTE = 60;

  public Line(long number, String text) {
    this("line", number, text);
  }

  public TableException error(String problem) {
    return new TableException(this + " " + problem);
  }

  /** Shortened and without control characters, since it goes to a terminal. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\s", " ").replaceAll("\\p{Cc}", "?") + '"';
  }

  @Override
  public String toString() {
    return unit + (number > 0 ? " " + number : "") + " (" + quote(text) + ")";
  }
}
