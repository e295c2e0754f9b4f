package influence.spark;

/** Where the graph and its samples are held. */
public enum Route {
  /**
   * The driver and each executor hold the graph, and the executors share the sampling. The seeds
   * are those of the library.
   */
  LOCAL,
  /** No JVM holds all the arcs or all the samples. Each step of the samples is a shuffle. */
  PARTITIONED
}
