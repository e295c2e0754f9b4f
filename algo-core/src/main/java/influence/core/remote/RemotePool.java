package influence.core.remote;

import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.selection.FixedOrder;
import influence.core.selection.ris.Pool;
import influence.core.statistics.UnionBound;
import java.util.List;

/**
 * D-SSA's pool on remote samples. Its count is the expected one, which is all that Chernoff's
 * bounds need.
 */
final class RemotePool implements Pool {
  private final RemoteGraph graph;
  private final RemoteGraph.Totals totals;
  private final RemoteSamples samples;
  private final Limits limits;
  private final int candidates;
  private final long key;
  private final Job job;
  private long count;
  private List<RemoteGreedy.Pick> picks = List.of();

  RemotePool(RemoteGraph graph, RemoteSamples samples, Limits limits, long key, Job job) {
    this.graph = graph;
    this.samples = samples;
    this.limits = limits;
    this.key = key;
    this.job = job;
    totals = graph.totals();
    candidates = Candidates.withoutCosts(totals.nodeCount(), limits).count();
  }

  /** Those of the last {@link #greedy}. */
  List<RemoteGreedy.Pick> picks() {
    return picks;
  }

  @Override
  public double mass() {
    return totals.mass();
  }

  @Override
  public boolean isTrivial() {
    return size() == 0 || mass() == 0;
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public long drawn() {
    return count;
  }

  @Override
  public double logSets() {
    return UnionBound.ofSets(candidates, size());
  }

  @Override
  public double leastOptimum() {
    return isPlain() ? size() : negligible();
  }

  @Override
  public double negligible() {
    return Objective.negligible(totals.typicalWorth(), isPlain() ? 0 : totals.worth());
  }

  @Override
  public double grow(double more, int[] seeds) {
    long added = (long) Math.ceil(more);
    double rate = (double) added / mass();
    int first = samples.count();
    samples.draw(rate, Rng.key(key, count), limits.existingSeeds());
    count += added;
    return seeds.length == 0 ? 0 : samples.countHolding(seeds, first) + graph.own(seeds) * rate;
  }

  @Override
  public FixedOrder greedy() {
    double unit = count == 0 ? 0 : mass() / (double) count;
    RemoteGreedy greedy = new RemoteGreedy(samples, totals.nodeCount(), limits, job);
    while (!greedy.isDone()) {
      greedy.take(greedy.look(unit), unit, 0);
    }
    picks = greedy.picks();
    return new FixedOrder(
        RemoteGreedy.nodes(picks),
        picks.stream().mapToDouble(RemoteGreedy.Pick::gain).toArray(),
        count);
  }

  private int size() {
    return Math.min(limits.seedSetSize(), candidates);
  }

  private boolean isPlain() {
    return totals.unitWorth() && limits.existingSeeds().length == 0;
  }
}
