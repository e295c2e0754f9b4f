package influence.core.selection.pmc;

import influence.core.diffusion.Model;
import influence.core.graph.Worth;
import influence.core.instances.InstanceSource;
import influence.core.instances.Memberships;
import influence.core.instances.VertexSearch;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.selection.greedy.MarginalGains;

/**
 * The mean gain over all DAGs, which the PMC paper's Algorithm 1 maximises in each phase. Its slots
 * are the nodes.
 */
public final class DagGains implements MarginalGains {
  /**
   * Pairs of a node and a DAG: trades the cost of a task against an even end. A round value that
   * affects only time (suite pmc).
   */
  private static final int PAIRS_PER_TASK = 1 << 18;

  /**
   * Searches of fewer steps than this in all are not worth waking a helper for. A round value that
   * affects only time (suite pmc).
   */
  private static final int PARALLEL_STEPS = 1 << 8;

  /**
   * Once gains are asked of this share of the nodes for one seed, all are computed in bulk. A round
   * value that affects only time (suite pmc).
   */
  private static final int BULK_DIVISOR = 32;

  /**
   * Fewer gains than this are always computed singly. A round value that affects only time (suite
   * pmc).
   */
  private static final int MIN_BULK = 256;

  private final Worth worth;
  private final Job job;
  private final Dag[] dags;
  private final Memberships memberships;
  private final PerWorker<VertexSearch> searches;

  /**
   * Every node's gain when all were last computed: exact until the next seed, and a bound after.
   */
  private final double[] known;

  private final PerWorker<IntList> lists;
  private final IntList places;
  private final double[] parts;
  private long lastSteps;
  private boolean allKnown;
  private int askedSinceSeed;

  @FunctionalInterface
  private interface Operation {
    double apply(Dag dag, int vertex, VertexSearch search);
  }

  public DagGains(InstanceSource source, Model model, Job job) {
    this(source, model, Dag.Pruning.ALL, job);
  }

  DagGains(InstanceSource source, Model model, Dag.Pruning pruning, Job job) {
    this.worth = model.worth();
    this.job = job;
    job.phase("contracting instances", source.count());
    job.reserve(8L * source.count(), source.count() + " instances");
    dags = new Dag[source.count()];
    parts = job.doubles(source.count());
    places = new IntList(job);
    searches = new PerWorker<>(job, () -> new VertexSearch(model.nodeCount(), job));
    PerWorker<Contraction> contractions = new PerWorker<>(job, () -> new Contraction(model, job));
    memberships =
        source.visitAndLocate(
            (worker, index, instance) -> {
              job.require(
                  index == 0 ? instance.sizeInBytes() / 2.0 * (dags.length - 1) : 0,
                  "the instances");
              dags[index] = contractions.get(worker).of(instance, pruning, searches.get(worker));
              job.advance(1);
            });
    known = job.doubles(model.nodeCount());
    lists = new PerWorker<>(job, () -> new IntList(job));
    sumAllGains();
  }

  /** No gain may be stale, since workers read the same instances here. */
  private void sumAllGains() {
    allKnown = true;
    job.parallelRanges(
        known.length,
        PAIRS_PER_TASK / dags.length + 1,
        (worker, from, to) -> {
          IntList list = lists.get(worker);
          VertexSearch search = searches.get(worker);
          for (int node = from; node < to; node++) {
            memberships.list(node, list);
            double sum = 0;
            for (int i = 0; i < list.size(); i += 2) {
              sum += dags[list.get(i)].gain(list.get(i + 1), search);
            }
            known[node] = mean(node, list.size() / 2, sum);
          }
        });
  }

  @Override
  public double initial(int node) {
    return known[node];
  }

  @Override
  public double current(int node) {
    if (!allKnown && ++askedSinceSeed > Math.max(MIN_BULK, known.length / BULK_DIVISOR)) {
      job.parallel(dags.length, (worker, index) -> dags[index].refresh(searches.get(worker)));
      sumAllGains();
    }
    return allKnown ? known[node] : inEveryInstance(node, Dag::gain);
  }

  @Override
  public void take(int node) {
    allKnown = false;
    askedSinceSeed = 0;
    inEveryInstance(node, Dag::remove);
  }

  /** The standard error of a node's gain, were the instances independent. */
  public double standardError(int node) {
    double mean = inEveryInstance(node, Dag::gain);
    int count = places.size() / 2;
    double squares = (dags.length - count) * Math.pow(worth.of(node) - mean, 2);
    for (int i = 0; i < count; i++) {
      squares += Math.pow(parts[i] - mean, 2);
    }
    return Math.sqrt(squares) / dags.length;
  }

  int count() {
    return dags.length;
  }

  /** The vertices that all searches have visited. */
  public long steps() {
    long[] sum = {0};
    searches.forEach(search -> sum[0] += search.steps());
    return sum[0];
  }

  private double inEveryInstance(int node, Operation operation) {
    memberships.list(node, places);
    int count = places.size() / 2;
    long before = steps();
    job.parallelRanges(
        count,
        lastSteps < PARALLEL_STEPS ? Math.max(1, count) : count / (8 * job.concurrency()) + 1,
        (worker, from, to) -> {
          VertexSearch search = searches.get(worker);
          for (int i = from; i < to; i++) {
            parts[i] = operation.apply(dags[places.get(2 * i)], places.get(2 * i + 1), search);
          }
        });
    lastSteps = (lastSteps + steps() - before) / 2;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += parts[i];
    }
    return mean(node, count, sum);
  }

  /** In an instance where it has no live arc, a node gains just itself. */
  private double mean(int node, int memberships, double sum) {
    return (sum + worth.of(node) * (dags.length - memberships)) / dags.length;
  }
}
