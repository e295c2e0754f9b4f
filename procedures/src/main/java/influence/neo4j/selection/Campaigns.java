package influence.neo4j.selection;

import influence.core.runtime.Job;
import influence.core.selection.Campaign;
import influence.neo4j.config.Config;
import influence.neo4j.config.SelectionKeys;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say who may be a seed, and when to stop. */
public final class Campaigns {
  private Campaigns() {}

  /** The campaign among the nodes that {@code isGone} does not rule out. */
  public static Campaign of(Config config, int nodeCount, @Nullable IntPredicate isGone, Job job) {
    BitSet candidates = null;
    if (isGone != null) {
      job.reserve(nodeCount / Byte.SIZE, "the candidates");
      candidates = new BitSet(nodeCount);
      for (int node = 0; node < nodeCount; node++) {
        job.checkAt(node);
        candidates.set(node, !isGone.test(node));
      }
    }
    int size =
        config
            .find(SelectionKeys.SEED_SET_SIZE)
            .map(wanted -> (int) Math.min(wanted, Math.max(1, nodeCount)))
            .orElse(Campaign.ALL);
    return new Campaign(
        size, candidates, new int[0], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
