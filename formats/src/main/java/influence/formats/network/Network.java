package influence.formats.network;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Named nodes 0..n-1 and their arcs as listed: self loops and repeats are kept. */
public final class Network {
  private final List<String> names;
  private final int[] sources;
  private final int[] targets;
  private final double @Nullable [] weights;
  private final @Nullable Times times;
  private final List<Property> properties;

  private Network(
      List<String> names,
      int[] sources,
      int[] targets,
      double @Nullable [] weights,
      @Nullable Times times,
      List<Property> properties) {
    this.properties = properties;
    this.names = List.copyOf(names);
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.times = times;
  }

  /** Takes over the arrays, which hold one entry an arc. */
  public static Network of(
      List<String> names, int[] sources, int[] targets, double @Nullable [] weights) {
    if (targets.length != sources.length || (weights != null && weights.length != sources.length)) {
      throw new IllegalArgumentException("The arrays must hold one entry an arc");
    }
    return new Network(names, sources, targets, weights, null, List.of());
  }

  /** Stores what a generator emits. Each node is named after its number. */
  public static Network collect(int nodeCount, Consumer<ArcSink> generator) {
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    generator.accept(
        (source, target) -> {
          sources.add(source);
          targets.add(target);
        });
    List<String> names = IntStream.range(0, nodeCount).mapToObj(Integer::toString).toList();
    return new Network(
        names, sources.build().toArray(), targets.build().toArray(), null, null, List.of());
  }

  /** The same arcs between nodes of other names. */
  public Network named(List<String> newNames) {
    if (newNames.size() != nodeCount()) {
      throw new IllegalArgumentException("Expected " + nodeCount() + " names");
    }
    return new Network(newNames, sources, targets, weights, times, properties);
  }

  /** The same arcs as contacts, each at its time. */
  public Network at(Times newTimes) {
    if (newTimes.values().size() != arcCount()) {
      throw new IllegalArgumentException("Expected " + arcCount() + " times");
    }
    return new Network(names, sources, targets, weights, newTimes, properties);
  }

  /** The same arcs with further values. */
  public Network with(List<Property> newProperties) {
    return new Network(names, sources, targets, weights, times, newProperties);
  }

  public List<Property> properties() {
    return properties;
  }

  /** The arcs that repeat an earlier one, self loops aside. */
  public long repeats(boolean eitherWay) {
    long[] pairs =
        IntStream.range(0, arcCount())
            .filter(arc -> sources[arc] != targets[arc])
            .mapToLong(
                arc ->
                    eitherWay && sources[arc] > targets[arc]
                        ? (long) targets[arc] << 32 | sources[arc]
                        : (long) sources[arc] << 32 | targets[arc])
            .sorted()
            .toArray();
    return IntStream.range(1, pairs.length).filter(at -> pairs[at] == pairs[at - 1]).count();
  }

  /** Null unless the arcs are contacts. */
  public @Nullable Times times() {
    return times;
  }

  public int nodeCount() {
    return names.size();
  }

  public int arcCount() {
    return sources.length;
  }

  public String name(int node) {
    return names.get(node);
  }

  public int source(int arc) {
    return sources[arc];
  }

  public int target(int arc) {
    return targets[arc];
  }

  public boolean weighted() {
    return weights != null;
  }

  public double weight(int arc) {
    if (weights == null) {
      throw new IllegalStateException("This network has no weights");
    }
    return weights[arc];
  }

  public void forEachArc(ArcSink sink) {
    for (int arc = 0; arc < sources.length; arc++) {
      sink.accept(sources[arc], targets[arc]);
    }
  }
}
