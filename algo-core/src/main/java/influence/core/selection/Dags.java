package influence.core.selection;

import influence.core.diffusion.InstanceSource;
import influence.core.diffusion.Memberships;
import influence.core.diffusion.Model;
import influence.core.diffusion.VertexSearch;
import influence.core.diffusion.Worth;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;

/** PMC's objective: the mean gain over all contracted instances. Its slots are the nodes. */
final class Dags implements Gains {
  private static final int PAIRS_PER_TASK = 1 << 18;

  /** Searches of fewer steps than this in all are not worth waking a helper for. */
  private static final int PARALLEL_STEPS = 1 << 10;

  private final Worth worth;
  private final Job job;
  private final Dag[] dags;
  private final Memberships memberships;
  private final PerWorker<VertexSearch> searches;
  private final double[] initial;
  private final IntList places;
  private final double[] parts;
  private long lastSteps;

  @FunctionalInterface
  private interface Operation {
    double apply(Dag dag, int vertex, VertexSearch search);
  }

  Dags(InstanceSource source, Model model, Dag.Pruning pruning, Job job) {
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
    initial = job.doubles(model.nodeCount());
    PerWorker<IntList> lists = new PerWorker<>(job, () -> new IntList(job));
    job.parallelRanges(
        initial.length,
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
            initial[node] = mean(node, list.size() / 2, sum);
          }
        });
  }

  @Override
  public double initial(int node) {
    return initial[node];
  }

  @Override
  public double current(int node) {
    return inEveryInstance(node, Dag::gain);
  }

  @Override
  public void take(int node) {
    inEveryInstance(node, Dag::remove);
  }

  /** The vertices that all searches have visited. */
  long steps() {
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
