package influence.benchmarks.product;

/** Where Cypher runs. GDS doubles the time that Neo4j takes to start, so not every host has it. */
public enum Host {
  EMBEDDED,
  EMBEDDED_WITH_GDS,
  /** A process of its own, with GDS, reached over Bolt. */
  SERVER,

  /** The same without GDS. */
  SERVER_ALONE
}
