package influence.neo4j.config;

import influence.core.runtime.InfluenceException;
import influence.neo4j.text.Wording;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values that a key or a property may have.
 *
 * @param expected completes the sentence "It must be ..."
 * @param reader gives the typed value, or nothing if the value is not of this type
 * @param echo turns a typed value back into one that Cypher can return and the reader accepts
 */
public record ValueType<T>(
    String expected, Function<Object, Optional<T>> reader, Function<T, Object> echo) {

  static <T> ValueType<T> of(String expected, Function<Object, Optional<T>> reader) {
    return new ValueType<>(expected, reader, value -> value);
  }

  /** Reads a value, or fails with a message that names it, its place and what was expected. */
  public T read(String place, @Nullable Object value) {
    return Optional.ofNullable(value).flatMap(reader).orElseThrow(() -> refusal(place, value));
  }

  /** The error for a value that is not of this type. */
  public InfluenceException refusal(String place, @Nullable Object value) {
    return new InfluenceException(
        place + " is " + Wording.show(value) + ", but must be " + expected + ".");
  }
}
