package influence.neo4j.config;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * One configuration key.
 *
 * @param fallback gives the default, if there is one
 */
public record Key<T>(String name, ValueType<T> type, Supplier<Optional<T>> fallback) {

  static <T> Key<T> optional(String name, ValueType<T> type) {
    return new Key<>(name, type, Optional::empty);
  }

  static <T> Key<T> withDefault(String name, ValueType<T> type, T fallback) {
    return new Key<>(name, type, () -> Optional.of(fallback));
  }

  @Override
  public String toString() {
    return "`" + name + "`";
  }
}
