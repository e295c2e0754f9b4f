package influence.core;

import influence.core.objective.Limits;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Who may be a seed, and when to stop. Of several limits, the first reached ends the selection. */
public final class Campaign {
  private static final int[] NOBODY = {};
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final int seedSetSize;
  private final int @Nullable [] candidates;
  private final int[] excluded;
  private final int[] existingSeeds;
  private final double targetSpread;
  private final double budget;

  private Campaign(
      int seedSetSize,
      int @Nullable [] candidates,
      int[] excluded,
      int[] existingSeeds,
      double targetSpread,
      double budget) {
    this.seedSetSize = seedSetSize;
    this.candidates = candidates;
    this.excluded = excluded;
    this.existingSeeds = existingSeeds;
    this.targetSpread = targetSpread;
    this.budget = budget;
  }

  /** Orders every node. */
  public static Campaign unlimited() {
    return new Campaign(Limits.ALL, null, NOBODY, NOBODY, NO_LIMIT, NO_LIMIT);
  }

  /** Up to this many seeds. */
  public static Campaign ofSize(int seedSetSize) {
    return new Campaign(
        Checks.within("seedSetSize", seedSetSize, 0, Integer.MAX_VALUE),
        null,
        NOBODY,
        NOBODY,
        NO_LIMIT,
        NO_LIMIT);
  }

  /**
   * As many seeds as this total of their {@linkplain GraphBuilder#costs costs} buys. For SKIM and
   * PMC.
   */
  public static Campaign ofBudget(double total) {
    return unlimited().withBudget(total);
  }

  /** Only these nodes may be seeds. The others still pass influence on. */
  public Campaign withCandidates(int... nodes) {
    return new Campaign(seedSetSize, nodes.clone(), excluded, existingSeeds, targetSpread, budget);
  }

  /** These nodes may not be seeds. */
  public Campaign withExcluded(int... nodes) {
    return new Campaign(
        seedSetSize, candidates, nodes.clone(), existingSeeds, targetSpread, budget);
  }

  /** These nodes are seeded already. Gains count only what is added to their reach. */
  public Campaign withExistingSeeds(int... nodes) {
    return new Campaign(seedSetSize, candidates, excluded, nodes.clone(), targetSpread, budget);
  }

  /** Stops once the seeds reach this much. For SKIM and PMC. */
  public Campaign withTargetSpread(double spread) {
    return new Campaign(
        seedSetSize,
        candidates,
        excluded,
        existingSeeds,
        Checks.notNegative("targetSpread", spread),
        budget);
  }

  /** The total of the seeds' {@linkplain GraphBuilder#costs costs}. For SKIM and PMC. */
  public Campaign withBudget(double total) {
    return new Campaign(
        seedSetSize,
        candidates,
        excluded,
        existingSeeds,
        targetSpread,
        Checks.notNegative("budget", total));
  }

  boolean hasSize() {
    return seedSetSize != Limits.ALL;
  }

  void requireNoBudgetOrTarget(String who) {
    if (budget != NO_LIMIT || targetSpread != NO_LIMIT) {
      throw new IllegalArgumentException(
          who + " takes no budget and no target spread. Use SKIM or PMC for those.");
    }
  }

  void requireOnlySizeAndCandidates() {
    if (!hasSize() || budget != NO_LIMIT || targetSpread != NO_LIMIT || existingSeeds.length > 0) {
      throw new IllegalArgumentException(
          "Blocking takes Campaign.ofSize, with candidates and excluded nodes alone. Pass existing seeds as sources.");
    }
  }

  Limits limits(int nodeCount) {
    BitSet allowed = new BitSet(nodeCount);
    if (candidates == null) {
      allowed.set(0, nodeCount);
    } else {
      Arrays.stream(Checks.nodes(candidates, nodeCount)).forEach(allowed::set);
    }
    Arrays.stream(Checks.nodes(excluded, nodeCount)).forEach(allowed::clear);
    return new Limits(
        seedSetSize,
        candidates == null && excluded.length == 0 ? null : allowed,
        Checks.nodes(existingSeeds, nodeCount),
        targetSpread,
        budget);
  }
}
