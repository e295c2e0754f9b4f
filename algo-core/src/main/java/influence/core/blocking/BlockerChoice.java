package influence.core.blocking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Chooses blockers on one pool of outcomes, after Xie, Zhang, Wang, Lin and Zhang, "Minimizing the
 * Influence of Misinformation via Vertex Blocking", 2023.
 *
 * <p>Savings are not submodular: two ways into a large part may each save little, and both together
 * all of it. Plain greedy, their AdvancedGreedy, misses that. Their GreedyReplace blocks the
 * sources' neighbours first, and then swaps. Both are run, and the one that leaves less is taken.
 */
final class BlockerChoice {
  private final Savings savings;
  private final IntPredicate allowed;
  private final int count;
  private final List<Integer> chosen = new ArrayList<>();

  /** The spread in the pool before any of them, and after each. */
  private final List<Long> spreads = new ArrayList<>();

  private BlockerChoice(Savings savings, IntPredicate allowed, int count) {
    this.savings = savings;
    this.allowed = allowed;
    this.count = count;
    spreads.add(savings.spread());
  }

  /**
   * Up to so many blockers, in order. The list ends early once it has halved the spread, since
   * fresh outcomes will then tell more of what is left; and once no allowed node is reached.
   */
  static List<Integer> of(Savings savings, IntPredicate allowed, int count) {
    return new BlockerChoice(savings, allowed, count).choose();
  }

  private List<Integer> choose() {
    addGreedily(allowed);
    List<Integer> plain = untilHalved();
    long plainSpread = savings.spread();
    int common = (int) chosen.stream().takeWhile(savings::isNeighbor).count();
    if (common == chosen.size()) {
      return plain;
    }
    keep(common);
    addGreedily(node -> savings.isNeighbor(node) && allowed.test(node));
    addGreedily(allowed);
    swap();
    if (savings.spread() >= plainSpread) {
      return plain;
    }
    Set<Integer> better = Set.copyOf(chosen);
    keep(0);
    addGreedily(better::contains);
    return untilHalved();
  }

  private void addGreedily(IntPredicate among) {
    while (chosen.size() < count) {
      int node = savings.best(among);
      if (node == Savings.NONE) {
        return;
      }
      savings.block(node);
      chosen.add(node);
      spreads.add(savings.spread());
    }
  }

  /** From the last blocker back, puts the best node in its place, until one is the best itself. */
  private void swap() {
    for (int i = chosen.size() - 1; i >= 0; i--) {
      int old = chosen.get(i);
      savings.unblock(List.of(old));
      int best = savings.best(allowed);
      chosen.set(i, best == Savings.NONE ? old : best);
      savings.block(chosen.get(i));
      if (best == old) {
        return;
      }
    }
  }

  private void keep(int size) {
    savings.unblock(chosen.subList(size, chosen.size()));
    chosen.subList(size, chosen.size()).clear();
    spreads.subList(size + 1, spreads.size()).clear();
  }

  private List<Integer> untilHalved() {
    long above = spreads.stream().takeWhile(spread -> 2 * spread >= spreads.get(0)).count();
    return List.copyOf(chosen.subList(0, (int) Math.min(above, chosen.size())));
  }
}
