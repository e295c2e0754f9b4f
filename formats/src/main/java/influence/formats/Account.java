package influence.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What a reader did with one file, in sentences for the user. Nothing is left out unsaid. */
public final class Account {
  private final Map<Reason, Tally> leftOut = new EnumMap<>(Reason.class);
  private final List<String> notes = new ArrayList<>();

  /** Why a line gives nothing. */
  public enum Reason {
    SKIPPED(" for --skip", " for --skip"),
    COMMENT(" as a comment", " as comments"),
    TITLE(" as a title or header", " as a title or header"),
    COUNTS(", which holds counts", " that hold counts"),
    EMPTY(" as empty", " as empty"),
    REPEAT(", which repeats a node", " that repeat a node"),
    NO_NETWORK(", which is no part of the network", " that are no part of the network");

    private final String ofOne;
    private final String ofMany;

    Reason(String ofOne, String ofMany) {
      this.ofOne = ofOne;
      this.ofMany = ofMany;
    }
  }

  private record Tally(Line first, long count) {}

  public void leaveOut(Line line, Reason reason) {
    leftOut.merge(reason, new Tally(line, 1), (old, one) -> new Tally(old.first, old.count + 1));
  }

  public void say(String note) {
    notes.add(note);
  }

  public void warn(String note) {
    notes.add("Warning: " + note);
  }

  /** Shows a choice of columns on one row, each role as from {@link #role}. */
  public void show(Line first, List<String> roles) {
    notes.add("In %s %s, %s.".formatted(first.unit(), first.number(), String.join(", ", roles)));
  }

  /** Such as {@code the time is "2024-03-01" (under "bought")}. */
  public static String role(String role, String value, String title) {
    return "the %s is %s%s"
        .formatted(
            role, Line.quote(value), title.isEmpty() ? "" : " (under " + Line.quote(title) + ")");
  }

  /** All but what was left out. */
  public List<String> choices() {
    return List.copyOf(notes);
  }

  public List<String> notes() {
    List<String> all = new ArrayList<>();
    leftOut.forEach(
        (reason, tally) ->
            all.add(
                tally.count == 1
                    ? "Left out " + tally.first + reason.ofOne + "."
                    : "Left out %s lines%s, from %s on."
                        .formatted(tally.count, reason.ofMany, tally.first)));
    all.addAll(notes);
    return List.copyOf(all);
  }
}
