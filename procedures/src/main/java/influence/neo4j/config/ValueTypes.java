package influence.neo4j.config;

import influence.neo4j.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The value types that keys are declared with. */
public final class ValueTypes {
  /** Stands for every label or every relationship type. */
  public static final String ALL = "*";

  public static final ValueType<Boolean> BOOLEAN =
      ValueType.of("true or false", value -> as(Boolean.class, value));

  public static final ValueType<String> NAME =
      ValueType.of("a string that is not blank", ValueTypes::name);

  static final ValueType<List<String>> NAMES =
      ValueType.of("'*', a name, or a list of one or more names", ValueTypes::names);

  public static final ValueType<Long> LONG = ValueType.of("a 64-bit integer", ValueTypes::whole);

  /** Only a projection can tell which values are nodes, so they are checked where they are used. */
  static final ValueType<Object> NODES =
      new ValueType<>("nodes", Optional::of, ValueTypes::withoutNodes);

  private ValueTypes() {}

  /** Reads the optional argument of a listing: null lets every name through. */
  public static Predicate<String> nameFilter(String place, @Nullable Object name) {
    return name == null ? any -> true : NAME.read(place, name)::equals;
  }

  static ValueType<Integer> integer(int min, int max) {
    return new ValueType<>(
        "an integer in [" + min + ", " + max + "]",
        value -> whole(value).filter(n -> n >= min && n <= max).map(Long::intValue),
        Integer::longValue);
  }

  static ValueType<Long> atLeast(long min) {
    return ValueType.of(
        "an integer of " + min + " or more", value -> whole(value).filter(n -> n >= min));
  }

  static ValueType<Double> number(Range range) {
    return ValueType.of(
        range.description(),
        value -> as(Number.class, value).map(Number::doubleValue).filter(range::contains));
  }

  static <E extends Enum<E>> ValueType<E> oneOf(List<E> constants) {
    return new ValueType<>(
        "one of " + Wording.list(constants.stream().map(Enum::name).toList()),
        value -> constants.stream().filter(constant -> spells(value, constant.name())).findFirst(),
        Enum::name);
  }

  static boolean spells(Object value, String word) {
    return value instanceof String text && text.equalsIgnoreCase(word);
  }

  /** An echo of nodes themselves would send all their properties to the client. */
  private static Object withoutNodes(Object nodes) {
    return Lists.itemsOf(nodes).stream()
        .map(item -> item instanceof Node node ? node.getElementId() : item)
        .toList();
  }

  private static Optional<Long> whole(Object value) {
    if (value instanceof Double || value instanceof Float) {
      double real = ((Number) value).doubleValue();
      boolean isWhole = real == Math.rint(real) && Math.abs(real) < 0x1p63;
      return isWhole ? Optional.of((long) real) : Optional.empty();
    }
    return as(Number.class, value).map(Number::longValue);
  }

  private static Optional<String> name(@Nullable Object value) {
    return as(String.class, value).filter(text -> !text.isBlank() && text.indexOf('\0') < 0);
  }

  private static Optional<List<String>> names(Object value) {
    List<?> items = Lists.itemsOf(value);
    if (items.isEmpty() || items.stream().anyMatch(item -> name(item).isEmpty())) {
      return Optional.empty();
    }
    List<String> names = items.stream().map(String.class::cast).distinct().toList();
    return Optional.of(names.contains(ALL) ? List.of(ALL) : names);
  }

  private static <T> Optional<T> as(Class<T> type, @Nullable Object value) {
    return Optional.ofNullable(value).filter(type::isInstance).map(type::cast);
  }
}
