package influence.core.oracle;

import influence.core.runtime.InfluenceException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One node's sketch, and the estimators over sketches alone. Immutable. */
public final class Sketch {
  final SketchHeader header;
  final int ordinal;
  final double own;

  /** The sketch lists every sample below this id that holds its node. */
  final int horizon;

  /** At least the number of ids. */
  final int size;

  /**
   * Copies out of an oracle only when asked, so that a query of many nodes holds one copy at a
   * time.
   */
  private final Supplier<int[]> ids;

  Sketch(SketchHeader header, int ordinal, double own, int horizon, int size, Supplier<int[]> ids) {
    this.header = header;
    this.ordinal = ordinal;
    this.own = own;
    this.horizon = horizon;
    this.size = size;
    this.ids = ids;
  }

  /** The ids of its samples, ascending. */
  int[] ids() {
    return ids.get();
  }

  /** The same node, with only the samples that are not in this set. */
  Sketch without(IdSet seen) {
    return new Sketch(header, ordinal, own, horizon, size, () -> seen.missing(ids()));
  }

  /**
   * A node's SKIS sketch from samples that were drawn elsewhere.
   *
   * @param scale the worth that all {@code samples} stand for together
   * @param ids ascending
   */
  public static Sketch ofSamples(
      long identity, double scale, int samples, int ordinal, double own, int[] ids) {
    return new Sketch(
        new SketchHeader(Oracle.Type.SKIS, identity, scale, samples),
        ordinal,
        own,
        samples,
        ids.length,
        () -> ids);
  }

  /** Reads stored bytes; throws an {@link InfluenceException} that says what is wrong with them. */
  public static Sketch decode(byte[] bytes) {
    return SketchFormat.read(bytes);
  }

  public byte[] encode() {
    return SketchFormat.write(this);
  }

  public static double spread(List<Sketch> sketches) {
    return new SketchUnion(sketches).spread();
  }

  /** What {@code sketches} add to {@code seeds}. */
  public static double gain(List<Sketch> sketches, List<Sketch> seeds) {
    return new SketchUnion(seeds).gain(sketches);
  }

  /** The Jaccard similarity of two audiences; 0 if they reach nothing. */
  public static double similarity(List<Sketch> a, List<Sketch> b) {
    double both = spread(Stream.concat(a.stream(), b.stream()).toList());
    return both == 0 ? 0 : Math.max(0, Math.min(1, (spread(a) + spread(b)) / both - 1));
  }
}
