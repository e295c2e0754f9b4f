package influence.core.diffusion.arcs;

import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Rng;
import java.io.Serializable;

/**
 * The arcs into some nodes, and which of them are live: all that one step of a reverse sample
 * needs. Their sources may be any nodes.
 */
public interface InArcs extends Serializable {
  Adjacency arcs();

  /** The chance that any arc into the node is live. */
  double gamma(int node);

  /**
   * Appends the positions of the live arcs in the node's list, each once, given that there is one.
   */
  void drawLive(int node, Rng rng, IntList positions);
}
