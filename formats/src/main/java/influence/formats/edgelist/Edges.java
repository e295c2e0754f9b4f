package influence.formats.edgelist;

import influence.formats.network.Network;
import influence.formats.table.Row;
import influence.formats.time.Stamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edges read so far. The first slot is kept free for a first row that is judged last. */
final class Edges {
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private int[] sources = new int[16];
  private int[] targets = new int[16];
  private double[] weights = new double[16];
  private final BitSet undirected = new BitSet();
  private final List<@Nullable Stamp> stamps = new ArrayList<>();
  private final List<@Nullable Row> rows = new ArrayList<>();
  private int start = 1;
  private int end = 1;

  /** The time and the row are there for all edges, or for none. */
  record Edge(
      String source,
      String target,
      double weight,
      boolean undirected,
      @Nullable Stamp time,
      @Nullable Row row) {}

  void append(Edge edge) {
    if (end == sources.length) {
      sources = Arrays.copyOf(sources, 2 * end);
      targets = Arrays.copyOf(targets, 2 * end);
      weights = Arrays.copyOf(weights, 2 * end);
    }
    put(end++, edge);
  }

  void prepend(Edge edge) {
    put(--start, edge);
  }

  int size() {
    return end - start;
  }

  Set<String> names() {
    return ids.keySet();
  }

  /** The slots of the edges of at least this weight. */
  int[] from(double minWeight) {
    return IntStream.range(start, end).filter(slot -> weights[slot] >= minWeight).toArray();
  }

  boolean isUndirected(int slot) {
    return undirected.get(slot);
  }

  Stamp stamp(int slot) {
    return Objects.requireNonNull(stamps.get(slot));
  }

  Row row(int slot) {
    return Objects.requireNonNull(rows.get(slot));
  }

  /**
   * An arc for each slot, which points back where the slot comes again. Nodes are numbered in order
   * of first appearance.
   *
   * @param lone nodes that count even without an edge
   */
  Network toNetwork(
      int[] slots, Collection<String> lone, Map<String, String> labels, boolean weighted) {
    int[] loneIds = lone.stream().mapToInt(this::id).toArray();
    int[] ordinals = new int[names.size()];
    Arrays.fill(ordinals, -1);
    List<String> ordered = new ArrayList<>();
    IntUnaryOperator ordinal =
        id -> {
          if (ordinals[id] < 0) {
            ordinals[id] = ordered.size();
            ordered.add(names.get(id));
          }
          return ordinals[id];
        };
    int[] from = new int[slots.length];
    int[] to = new int[slots.length];
    for (int arc = 0; arc < slots.length; arc++) {
      boolean back = arc > 0 && slots[arc] == slots[arc - 1];
      from[arc] = ordinal.applyAsInt((back ? targets : sources)[slots[arc]]);
      to[arc] = ordinal.applyAsInt((back ? sources : targets)[slots[arc]]);
    }
    Arrays.stream(loneIds).filter(id -> ordinals[id] < 0).forEach(id -> ordered.add(names.get(id)));
    ordered.replaceAll(id -> labels.getOrDefault(id, id));
    return Network.of(
        ordered,
        from,
        to,
        weighted ? Arrays.stream(slots).mapToDouble(slot -> weights[slot]).toArray() : null);
  }

  private void put(int slot, Edge edge) {
    sources[slot] = id(edge.source());
    targets[slot] = id(edge.target());
    weights[slot] = edge.weight();
    undirected.set(slot, edge.undirected());
    put(stamps, slot, edge.time());
    put(rows, slot, edge.row());
  }

  private static <T> void put(List<@Nullable T> values, int slot, @Nullable T value) {
    if (value != null) {
      while (values.size() <= slot) {
        values.add(null);
      }
      values.set(slot, value);
    }
  }

  private int id(String name) {
    Integer known = ids.putIfAbsent(name, names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size() - 1;
  }
}
