package influence.cli.edgelist;

/**
 * How influence runs along the edges as they are listed. Named as the projection's {@code
 * orientation}.
 */
public enum Flow {
  NATURAL,
  REVERSE,
  UNDIRECTED
}
