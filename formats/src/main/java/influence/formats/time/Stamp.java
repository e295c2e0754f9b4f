package influence.formats.time;

/**
 * One row's time, until the whole file has shown the order of its dates. The readings are the same
 * unless the row leaves that open.
 */
public record Stamp(Object dayFirst, Object monthFirst, Object yearFirst) {
  static Stamp of(Object value) {
    return new Stamp(value, value, value);
  }

  Object in(DateOrder order) {
    return switch (order) {
      case DMY -> dayFirst;
      case MDY -> monthFirst;
      case YMD -> yearFirst;
    };
  }
}
