package influence.formats.time;

import influence.formats.Line;
import influence.formats.TableException;

/** A time as written, and its place, for messages. */
record Cell(Line line, TimeFields fields, String text) {
  TableException error(String problem) {
    return line.error(
        "has the time %s in column %s, %s".formatted(Line.quote(text), fields.numbers(), problem));
  }

  @Override
  public String toString() {
    return Line.quote(text) + " in line " + line.number();
  }
}
