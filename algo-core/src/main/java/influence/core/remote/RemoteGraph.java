package influence.core.remote;

/** A model whose arcs are elsewhere. */
public interface RemoteGraph {
  /**
   * Its sums.
   *
   * @param mass that of the roots of SKIS samples
   * @param typicalWorth the mean worth of the nodes that have any
   * @param unitWorth whether every node is worth 1
   */
  record Totals(int nodeCount, double worth, double mass, double typicalWorth, boolean unitWorth) {}

  Totals totals();

  /** The sum of these nodes' own terms. */
  double own(int[] nodes);

  RemoteSamples newSamples();
}
