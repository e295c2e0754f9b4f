package influence.neo4j;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.openjdk.jol.vm.VM;

/** Adds up the sizes of objects. JOL's own walk cannot be told where to stop. */
final class ReachableHeap {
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
    List<Object> references = new ArrayList<>();
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
          references.add(VM.current().getObject(object, VM.current().fieldOffset(field)));
        }
      }
    }
    return references;
  }
}
