package influence.formats.network;

/** Receives arcs one at a time, so that a generator need not store them. */
@FunctionalInterface
public interface ArcSink {
  void accept(int source, int target);
}
