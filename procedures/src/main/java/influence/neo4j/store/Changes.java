package influence.neo4j.store;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.event.PropertyEntry;
import org.neo4j.graphdb.event.TransactionData;

/**
 * One commit, as all watches ask about it. Each kind of change is decoded at most once, into ids by
 * name, so a watch costs only the lookups of those that bear a name which it read.
 */
final class Changes {
  private final TransactionData data;
  private final long[] deletedNodes;
  private @Nullable Decoded decoded;

  /** A relationship stands as the ids of its two ends, one after the other. */
  private record Decoded(
      boolean createsNodes,
      Set<String> labels,
      Map<String, long[]> nodesByProperty,
      Map<String, long[]> relationshipsByType,
      Map<TypedKey, long[]> relationshipsByProperty) {}

  private record TypedKey(String type, String key) {}

  Changes(TransactionData data) {
    this.data = data;
    deletedNodes = stream(data.deletedNodes()).mapToLong(StoreIds::of).toArray();
  }

  long[] deletedNodes() {
    return deletedNodes;
  }

  /** Whether the commit may have changed what was read, deleted nodes aside. */
  boolean touch(ReadSet read, LongPredicate isProjected) {
    decoded = decoded == null ? decode() : decoded;
    Predicate<long[]> anyRead = ends -> anyRead(ends, read, isProjected);
    return (decoded.createsNodes && read.labels().contains(ReadSet.ALL))
        || !Collections.disjoint(decoded.labels, read.labels())
        || under(decoded.relationshipsByType, read::hasType).anyMatch(anyRead)
        || under(decoded.nodesByProperty, read.nodeProperties()::contains)
            .flatMapToLong(Arrays::stream)
            .anyMatch(isProjected)
        || under(
                decoded.relationshipsByProperty,
                name -> read.hasType(name.type) && read.relationshipProperties().contains(name.key))
            .anyMatch(anyRead);
  }

  private static boolean anyRead(long[] ends, ReadSet read, LongPredicate isProjected) {
    for (int at = 0; at < ends.length; at += 2) {
      if (read.hasEnds(isProjected.test(ends[at]), isProjected.test(ends[at + 1]))) {
        return true;
      }
    }
    return false;
  }

  private Decoded decode() {
    return new Decoded(
        data.createdNodes().iterator().hasNext(),
        both(data.assignedLabels(), data.removedLabels())
            .map(entry -> entry.label().name())
            .collect(Collectors.toSet()),
        byName(
            both(data.assignedNodeProperties(), data.removedNodeProperties()),
            PropertyEntry::key,
            (entry, ids) -> ids.add(StoreIds.of(entry.entity()))),
        byName(
            both(data.createdRelationships(), data.deletedRelationships()),
            relationship -> relationship.getType().name(),
            Changes::addEnds),
        byName(
            both(data.assignedRelationshipProperties(), data.removedRelationshipProperties()),
            entry -> new TypedKey(entry.entity().getType().name(), entry.key()),
            (entry, ids) -> addEnds(entry.entity(), ids)));
  }

  private static void addEnds(Relationship relationship, LongStream.Builder ids) {
    ids.add(StoreIds.start(relationship)).add(StoreIds.end(relationship));
  }

  private static <T, N> Map<N, long[]> byName(
      Stream<T> changes, Function<T, N> name, BiConsumer<T, LongStream.Builder> ids) {
    Map<N, LongStream.Builder> lists = new HashMap<>();
    changes.forEach(
        change ->
            ids.accept(
                change, lists.computeIfAbsent(name.apply(change), first -> LongStream.builder())));
    return lists.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, list -> list.getValue().build().toArray()));
  }

  private static <N> Stream<long[]> under(Map<N, long[]> ids, Predicate<N> isRead) {
    return ids.entrySet().stream()
        .filter(entry -> isRead.test(entry.getKey()))
        .map(Map.Entry::getValue);
  }

  private static <T> Stream<T> both(Iterable<T> first, Iterable<T> second) {
    return Stream.concat(stream(first), stream(second));
  }

  private static <T> Stream<T> stream(Iterable<T> items) {
    return StreamSupport.stream(items.spliterator(), false);
  }
}
