package influence.core.selection;

import java.util.BitSet;

/** Who may still be chosen, and at what cost. */
public final class Candidates {
  private final BitSet open;

  public Candidates(int nodeCount, Campaign campaign) {
    open = new BitSet(nodeCount);
    open.set(0, nodeCount);
    if (campaign.candidates() != null) {
      open.and(campaign.candidates());
    }
    for (int node : campaign.existingSeeds()) {
      open.clear(node);
    }
  }

  public boolean allows(int node) {
    return open.get(node);
  }

  /** The first candidate from this node on, or -1. */
  public int next(int from) {
    return open.nextSetBit(from);
  }

  public int count() {
    return open.cardinality();
  }

  /** What greedy ranks a node by. It is at most the gain. */
  double priority(int node, double gain) {
    return gain;
  }

  /** Rules a node out, without paying for it. */
  void close(int node) {
    open.clear(node);
  }

  void take(int node) {
    open.clear(node);
  }
}
