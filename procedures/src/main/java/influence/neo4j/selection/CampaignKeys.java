package influence.neo4j.selection;

import static influence.neo4j.config.SelectionKeys.BUDGET;
import static influence.neo4j.config.SelectionKeys.CANDIDATES;
import static influence.neo4j.config.SelectionKeys.EXCLUDED;
import static influence.neo4j.config.SelectionKeys.EXISTING_SEEDS;
import static influence.neo4j.config.SelectionKeys.SEED_SET_SIZE;
import static influence.neo4j.config.SelectionKeys.TARGET_SPREAD;

import influence.core.objective.Limits;
import influence.core.runtime.Job;
import influence.neo4j.config.Config;
import influence.neo4j.config.Key;
import influence.neo4j.store.NodeArguments;
import influence.neo4j.store.ProjectedNodes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** Reads the keys that say who may be a seed, and when to stop. */
public final class CampaignKeys {
  private final Config config;
  private final ProjectedNodes nodes;
  private final Transaction transaction;

  public CampaignKeys(Config config, ProjectedNodes nodes, Transaction transaction) {
    this.config = config;
    this.nodes = nodes;
    this.transaction = transaction;
  }

  /** The campaign without the nodes that are known to be deleted. */
  Limits amongUndeleted(Job job) {
    return among(nodes.deletedCount() == 0 ? null : nodes::isDeleted, job);
  }

  /** The campaign among the nodes that the caller can see, each of which this looks up. */
  public Limits amongVisible(Job job) {
    return among(node -> nodes.find(transaction, node) == null, job);
  }

  private Limits among(@Nullable IntPredicate isGone, Job job) {
    int size =
        config
            .find(SEED_SET_SIZE)
            .map(wanted -> (int) Math.min(wanted, Math.max(1, nodes.count())))
            .orElse(Limits.ALL);
    return new Limits(
        size,
        candidates(isGone, job),
        ordinals(EXISTING_SEEDS),
        config.find(TARGET_SPREAD).orElse(Double.POSITIVE_INFINITY),
        config.find(BUDGET).orElse(Double.POSITIVE_INFINITY));
  }

  private @Nullable BitSet candidates(@Nullable IntPredicate isGone, Job job) {
    if (isGone == null && !config.isGiven(CANDIDATES) && !config.isGiven(EXCLUDED)) {
      return null;
    }
    job.reserve(nodes.count() / Byte.SIZE, "the candidates");
    BitSet candidates = new BitSet(nodes.count());
    if (config.isGiven(CANDIDATES)) {
      Arrays.stream(ordinals(CANDIDATES)).forEach(candidates::set);
    } else {
      candidates.set(0, nodes.count());
    }
    Arrays.stream(ordinals(EXCLUDED)).forEach(candidates::clear);
    for (int node = 0; isGone != null && node < nodes.count(); node++) {
      job.checkAt(node);
      if (candidates.get(node) && isGone.test(node)) {
        candidates.clear(node);
      }
    }
    // Leaving nobody out is no restriction.
    return candidates.cardinality() == nodes.count() ? null : candidates;
  }

  private int[] ordinals(Key<Object> key) {
    return new NodeArguments(nodes, transaction)
        .ordinals(key.toString(), config.find(key).orElse(List.of()));
  }
}
