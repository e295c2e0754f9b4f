package influence.neo4j.config;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.List;

/** Cypher's lists reach a procedure as lists, or as arrays if they were stored as a property. */
public final class Lists {
  private Lists() {}

  /** The items of a list in either form; a value that is no list, or is bytes, is the only item. */
  public static List<?> itemsOf(Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    if (!isList(value)) {
      return List.of(value);
    }
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return Array.get(value, index);
      }

      @Override
      public int size() {
        return Array.getLength(value);
      }
    };
  }

  public static boolean isList(Object value) {
    return value instanceof List || (value.getClass().isArray() && !(value instanceof byte[]));
  }
}
