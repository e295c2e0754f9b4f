package influence.benchmarks.cases;

import influence.fixtures.graph.Generators;
import influence.formats.network.ArcSink;

/** A generated graph of {@code millions} million arcs, of which a few are repeats. */
public record PowerLaw(int millions) {
  /** Between those of the large social networks in the papers. */
  private static final int MEAN_DEGREE = 20;

  public long arcs() {
    return millions * 1_000_000L;
  }

  public int nodeCount() {
    return Math.toIntExact(arcs() / MEAN_DEGREE);
  }

  public void forEachArc(ArcSink sink) {
    Generators.powerLaw(nodeCount(), arcs(), millions, sink);
  }

  public Dataset dataset() {
    return new Dataset("powerlaw" + millions + "m", () -> new Graph(nodeCount(), this::forEachArc));
  }
}
