package influence.neo4j.projection;

import influence.core.graph.Time;
import influence.core.runtime.InfluenceException;
import influence.neo4j.config.Lists;
import influence.neo4j.config.Moment;
import influence.neo4j.text.Wording;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads relationships' times, and sees to it that all times of a call can be compared. */
final class TimeProperty {
  private final String name;
  private @Nullable Moment first;
  private String firstSeen = "";

  TimeProperty(String name) {
    this.name = name;
  }

  /** Null until a time has been seen. */
  Moment.@Nullable Kind kind() {
    return first == null ? null : first.kind();
  }

  /** Gives each of a relationship's times to the action. An empty list has none. */
  void forEach(Element relationship, Consumer<Time> action) {
    Object value = relationship.property(name);
    Supplier<String> place = () -> relationship.describe(name);
    if (value == null) {
      throw new InfluenceException(
          place.get()
              + " is missing, but each relationship needs its time. Set it, or check the spelling of `timeProperty`.");
    }
    for (Object item : Lists.itemsOf(value)) {
      Moment moment =
          Optional.<Object>ofNullable(item)
              .flatMap(Moment.TYPE.reader())
              .orElseThrow(() -> Moment.TYPE.refusal(place.get(), item));
      relationship.requireExactTime(name, moment.time());
      action.accept(check(moment, place));
    }
  }

  Time check(Moment moment, Supplier<String> place) {
    if (moment.kind() != kind()) {
      String seen =
          "%s is %s, %s"
              .formatted(place.get(), Wording.show(moment.written()), moment.kind().description());
      if (first != null) {
        String conversions =
            Stream.of(moment, first)
                .filter(other -> other.kind() != Moment.Kind.DATETIME)
                .map(other -> other.kind().description() + " t by " + other.conversion())
                .collect(Collectors.joining(", and "));
        throw new InfluenceException(
            "%s. %s. These cannot be compared. Give all times one kind: to make them DATETIMEs, convert %s."
                .formatted(firstSeen, seen, conversions));
      }
      first = moment;
      firstSeen = seen;
    }
    return moment.time();
  }
}
