package influence.core.instances;

import influence.core.runtime.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The node-instance pairs of the SKIM paper that have a live in-arc, with those that a growing seed
 * set covers. A node's pairs are numbered from 0.
 */
public interface Pairs {

  /** The number of instances in which the node has a live in-arc. */
  int countOf(int node);

  /** No search may be running. */
  void addSeed(int seed);

  /**
   * Says that about this share of all pairs will be asked for next, and how large the last samples
   * were. No search may be running.
   */
  default void expect(double share, double sampleSize) {}

  /**
   * Lists the nodes that reach the pair's node in its instance, itself first, until the next use of
   * {@code search}; or returns null if the pair is covered.
   */
  @Nullable IntList ancestors(int node, int pair, VertexSearch search);
}
