package influence.core.blocking;

import influence.core.diffusion.Model;
import influence.core.graph.Worth;
import influence.core.outcomes.LiveGraph;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;

/**
 * What blocking each node would save in a pool of outcomes, beside the nodes that are blocked
 * already.
 *
 * <p>Worths become whole <i>weights</i>, so sums are the same in any order. Each is at least 1, so
 * that of nodes without worth those that hide the most go first.
 */
final class Savings {
  static final int NONE = -1;

  /**
   * Under a clock, so many nodes with the largest upper bounds are tried at most. A round value
   * that trades time against the spread left.
   */
  private static final int SHORTLIST = 24;

  private final List<Subtrees.Bounds> outcomes;
  private final Job job;
  private final PerWorker<Subtrees> workers;
  private final List<Subtrees> parts = new CopyOnWriteArrayList<>();
  private final long[] blocked;

  /** The weight that each outcome reaches. */
  private final long[] reached;

  /** The nodes that some outcome reaches, and those that a source's own arc does. */
  private final BitSet seen = new BitSet();

  private final BitSet neighbors = new BitSet();

  Savings(Model model, List<LiveGraph> pool, Job job) {
    this.job = job;
    outcomes = pool.stream().map(graph -> Subtrees.Bounds.of(graph, job)).toList();
    blocked = job.longs(Bits.words(model.nodeCount()));
    reached = job.longs(pool.size());
    job.reserve(16L * blocked.length, "working arrays");
    pool.forEach(this::note);
    IntToLongFunction weights =
        weights(model.worth(), pool.stream().mapToLong(LiveGraph::size).sum());
    workers =
        new PerWorker<>(
            job,
            () -> {
              Subtrees part =
                  new Subtrees(
                      model.nodeCount(),
                      pool.get(0).clock() != null,
                      weights,
                      this::isBlocked,
                      job);
              parts.add(part);
              return part;
            });
    forOutcomes((part, i) -> reached[i] = part.update(outcomes.get(i)));
  }

  /** The weight that all outcomes reach together. */
  long spread() {
    return Arrays.stream(reached).sum();
  }

  boolean isNeighbor(int node) {
    return neighbors.get(node);
  }

  void block(int node) {
    Bits.set(blocked, node);
    forOutcomes(
        (part, i) -> {
          Subtrees.Bounds outcome = outcomes.get(i);
          int vertex = outcome.graph().vertexOf(node);
          if (vertex >= 0 && outcome.most()[vertex] > 0) {
            reached[i] = part.update(outcome);
          }
        });
  }

  void unblock(List<Integer> nodes) {
    BitSet freed = new BitSet();
    for (int node : nodes) {
      Bits.clear(blocked, node);
      freed.set(node);
    }
    forOutcomes(
        (part, i) -> {
          LiveGraph graph = outcomes.get(i).graph();
          if (Arrays.stream(graph.nodes()).anyMatch(freed::get)) {
            reached[i] = part.update(outcomes.get(i));
          }
        });
  }

  /** The allowed node that saves the most; NONE if none is reached. */
  int best(IntPredicate allowed) {
    int best = NONE;
    long saving = 0;
    for (int node = seen.nextSetBit(0); node >= 0; node = seen.nextSetBit(node + 1)) {
      long least = sum(part -> part.least, node);
      if (least > saving && allowed.test(node)) {
        best = node;
        saving = least;
      }
    }
    return best == NONE || outcomes.get(0).graph().clock() == null
        ? best
        : bestInTime(best, allowed);
  }

  /** Tries nodes by falling upper bound, until none can win. */
  private int bestInTime(int surest, IntPredicate allowed) {
    int best = surest;
    long saving = trySaving(surest);
    long floor = saving;
    List<Integer> shortlist =
        seen.stream()
            .filter(node -> node != surest && most(node) > floor && allowed.test(node))
            .boxed()
            .sorted(Comparator.comparingLong(node -> -most(node)))
            .limit(SHORTLIST)
            .toList();
    for (int node : shortlist) {
      long tried = most(node) > saving ? trySaving(node) : 0;
      if (tried > saving) {
        best = node;
        saving = tried;
      }
    }
    return best;
  }

  /** Searches again in each outcome where the node's bounds differ. */
  private long trySaving(int node) {
    LongAdder saving = new LongAdder();
    Bits.set(blocked, node);
    forOutcomes(
        (part, i) -> {
          Subtrees.Bounds outcome = outcomes.get(i);
          int vertex = outcome.graph().vertexOf(node);
          if (vertex >= 0) {
            saving.add(
                outcome.least()[vertex] == outcome.most()[vertex]
                    ? (long) outcome.least()[vertex]
                    : reached[i] - part.reach(outcome.graph()));
          }
        });
    Bits.clear(blocked, node);
    return saving.sum();
  }

  private long most(int node) {
    return sum(part -> part.most, node);
  }

  private long sum(Function<Subtrees, long[]> column, int node) {
    long sum = 0;
    for (int i = 0; i < parts.size(); i++) {
      sum += column.apply(parts.get(i))[node];
    }
    return sum;
  }

  private boolean isBlocked(int node) {
    return Bits.has(blocked, node);
  }

  private void note(LiveGraph graph) {
    job.check();
    for (int vertex = graph.seedCount(); vertex < graph.size(); vertex++) {
      seen.set(graph.nodes()[vertex]);
    }
    for (int arc = 0; arc < graph.starts()[graph.seedCount()]; arc++) {
      neighbors.set(graph.nodes()[graph.heads()[arc]]);
    }
  }

  /** The sources cannot be saved, so they count as the least of nodes. */
  private IntToLongFunction weights(Worth worth, long vertices) {
    double largest = seen.stream().mapToDouble(worth::of).max().orElse(0);
    if (worth.isUnit() || largest == 0) {
      return node -> 1;
    }
    double steps = 0x1p61 / (double) vertices;
    return node -> seen.get(node) ? Math.max(1, (long) (worth.of(node) / largest * steps)) : 1;
  }

  private void forOutcomes(ObjIntConsumer<Subtrees> action) {
    job.parallelRanges(
        outcomes.size(),
        outcomes.size() / Job.MAX_CONCURRENCY + 1,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            action.accept(workers.get(worker), i);
          }
        });
  }
}
