package influence.formats.table;

import influence.formats.Line;
import influence.formats.Readings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises comment lines, and stops at one that could be a row instead. */
final class Comments {
  private static final String FENCE = "```";

  /** So many are kept until the table's shape is known. */
  private static final int MOST_WAITING = 1000;

  private final List<String> markers;
  private final boolean settled;
  private final String rowNoun;
  private final List<Line> waiting = new ArrayList<>();
  private @Nullable Shape shape;

  Comments(@Nullable String marker, String rowNoun) {
    this.rowNoun = rowNoun;
    settled = marker != null;
    if (marker == null) {
      markers = List.of("#", "%", "//", FENCE);
    } else {
      markers = marker.isEmpty() || marker.equalsIgnoreCase("none") ? List.of() : List.of(marker);
    }
  }

  boolean isComment(Line line) {
    String marker = markerOf(line);
    if (marker != null && !settled && !marker.equals(FENCE)) {
      if (shape != null && shape.fits(line, marker)) {
        throw new Readings<Boolean>(line, "be")
            .or(true, "a comment", "--comment '" + marker + "' to leave such lines out,")
            .or(false, rowNoun, "--comment none to read them")
            .doubt();
      }
      if (shape == null && waiting.size() < MOST_WAITING) {
        waiting.add(line);
      }
    }
    return marker != null;
  }

  /** Holds the comments so far, and all later ones, against the table's shape. */
  void compareWith(Shape known) {
    shape = known;
    waiting.forEach(this::isComment);
    waiting.clear();
  }

  private @Nullable String markerOf(Line line) {
    String text = Separator.trim(line.text());
    for (String marker : markers) {
      if (text.startsWith(marker) && !Row.startsWithSheetError(text)) {
        return marker;
      }
    }
    return null;
  }
}
