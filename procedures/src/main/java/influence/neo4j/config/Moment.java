package influence.neo4j.config;

import influence.core.graph.Time;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Optional;

/**
 * A point in time as Cypher gave it.
 *
 * @param time in seconds since 1970, unless it is a number
 */
public record Moment(Kind kind, Time time, Object written) {
  private static final long SECONDS_PER_DAY = 86_400;

  public static final ValueType<Moment> TYPE =
      new ValueType<>(
          "a finite number, a DATE, a DATETIME or a LOCAL DATETIME. Convert text with datetime(), date() or toInteger()",
          Moment::read,
          Moment::written);

  /** Only times of one kind can be compared. */
  public enum Kind {
    NUMBER,
    DATE,
    DATETIME,
    LOCAL_DATETIME;

    public String description() {
      return this == NUMBER ? "a number" : "a " + name().replace('_', ' ');
    }

    /** The Cypher value of a time. Instants are in UTC, and whole numbers are integers. */
    public Object write(Time time) {
      long seconds = (long) time.high();
      int nanos = (int) Math.round(time.low() * 1e9);
      return switch (this) {
        case NUMBER ->
            time.high() == Math.rint(time.high()) && Math.abs(time.high()) <= 0x1p63
                ? (Object) time.toLong()
                : (Object) time.high();
        case DATE -> LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY);
        case DATETIME -> Instant.ofEpochSecond(seconds, nanos).atZone(ZoneOffset.UTC);
        case LOCAL_DATETIME -> LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC);
      };
    }
  }

  /** Cypher that turns {@code t}, a value like this one, into a DATETIME. */
  public String conversion() {
    return switch (kind) {
      case NUMBER ->
          fromNumber(written instanceof Double || written instanceof Float ? "toInteger(t)" : "t");
      case DATE -> "datetime({date: t})";
      case DATETIME -> "t";
      case LOCAL_DATETIME -> "datetime({datetime: t, timezone: 'UTC'})";
    };
  }

  /** In the unit that puts it before the year 5000, unless it reads as a day such as 20240102. */
  private String fromNumber(String whole) {
    double size = Math.abs(time.high());
    if (Long.toString((long) size).matches("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d")) {
      return "datetime({date: date(toString(%s))})".formatted(whole);
    }
    if (size < 1e14) {
      return "datetime({%s: %s})".formatted(size < 1e11 ? "epochSeconds" : "epochMillis", whole);
    }
    return "datetime({epochSeconds: 0}) + duration({%s: %s})"
        .formatted(size < 1e17 ? "microseconds" : "nanoseconds", whole);
  }

  private static Optional<Moment> read(Object value) {
    Moment moment = null;
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      moment = Double.isFinite(number) ? new Moment(Kind.NUMBER, Time.of(number), value) : null;
    } else if (value instanceof Number number) {
      moment = new Moment(Kind.NUMBER, Time.of(number.longValue()), value);
    } else if (value instanceof LocalDate date) {
      moment = new Moment(Kind.DATE, Time.ofSeconds(date.toEpochDay() * SECONDS_PER_DAY, 0), value);
    } else if (value instanceof ZonedDateTime zoned) {
      moment =
          new Moment(Kind.DATETIME, Time.ofSeconds(zoned.toEpochSecond(), zoned.getNano()), value);
    } else if (value instanceof LocalDateTime local) {
      moment =
          new Moment(
              Kind.LOCAL_DATETIME,
              Time.ofSeconds(
                  local.toEpochSecond(ZoneOffset.UTC), local.get(ChronoField.NANO_OF_SECOND)),
              value);
    }
    return Optional.ofNullable(moment);
  }
}
