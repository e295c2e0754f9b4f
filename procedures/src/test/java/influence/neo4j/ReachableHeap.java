package influence.neo4j;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jol.vm.VM;

/** Adds up the sizes of objects. JOL's own walk cannot be told where to stop. */
final class ReachableHeap {
  private static final Map<Class<?>, long[]> OFFSETS = new HashMap<>();

  private ReachableHeap() {}

  /** The bytes of the root and all that it leads to, short of the boundary and of any class. */
  static long bytes(Object root, Object... boundary) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(seen, boundary);
    seen.add(root);
    Deque<Object> waiting = new ArrayDeque<>(List.of(root));
    long bytes = 0;
    while (!waiting.isEmpty()) {
      Object object = waiting.pop();
      bytes += VM.current().sizeOf(object);
      for (Object next : referencesOf(object)) {
        if (next != null && !(next instanceof Class) && seen.add(next)) {
          waiting.push(next);
        }
      }
    }
    return bytes;
  }

  private static List<Object> referencesOf(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return Arrays.stream(
            OFFSETS.computeIfAbsent(object.getClass(), ReachableHeap::offsetsOfReferences))
        .mapToObj(offset -> VM.current().getObject(object, offset))
        .toList();
  }

  private static long[] offsetsOfReferences(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(declaring -> Stream.of(declaring.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive())
        .mapToLong(VM.current()::fieldOffset)
        .toArray();
  }
}
