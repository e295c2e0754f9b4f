package influence.core.oracle;

import influence.core.diffusion.Model;
import influence.core.graph.Worth;
import influence.core.instances.Instance;
import influence.core.instances.InstanceSource;
import influence.core.instances.VertexSearch;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import influence.core.sampling.Samples;
import java.util.Arrays;

/**
 * The SKIM paper's Algorithm 2: pruned searches in one instance at a time, by increasing rank.
 *
 * <p>The roots of all instances are laid end to end and cut into strata of equal worth, one root is
 * drawn from each, and the ranks are a random permutation of the strata. Without node weights a
 * stratum is exactly one node-instance pair. Instances are made twice rather than kept.
 */
final class InstanceSketcher {
  private final Model model;
  private final Worth worth;
  private final int nodeCount;
  private final InstanceSource source;
  private final int sketchSize;
  private final Job job;

  /** Where each instance's roots start in the line. */
  private final double[] starts;

  private final double[] own;

  InstanceSketcher(Model model, InstanceSource source, int sketchSize, Job job) {
    this.model = model;
    this.worth = model.worth();
    this.nodeCount = model.nodeCount();
    this.source = source;
    this.sketchSize = sketchSize;
    this.job = job;
    job.require(8.0 * source.count(), source.count() + " instances");
    starts = job.doubles(source.count() + 1);
    own = job.doubles(nodeCount);
  }

  SketchTable sketch(long key) {
    job.phase("sketching", 2L * source.count());
    measureInstances();
    double total = starts[source.count()];
    double strata = strata(model, total, sketchSize, source.count());
    job.require(4 * strata, "the ranks of " + source.count() + " instances");
    Samples.requireCountable(strata);
    int[] ranks = shuffled((int) strata, new Rng(key));
    BottomK sketches = new BottomK(nodeCount, Math.min(sketchSize, ranks.length + 2), job);
    PerWorker<Searcher> searchers = new PerWorker<>(job, () -> new Searcher());
    source.visit(
        (worker, index, instance) -> {
          long[] roots = rankedRoots(instance, index, ranks, key);
          searchers.get(worker).search(instance, roots, sketches.feed(worker));
          job.release(8L * roots.length);

          job.advance(1);
        });
    return sketches.finish(total / source.count(), ranks.length, own, worth.isUnit());
  }

  /**
   * The number of strata for roots of this total worth: with node weights, enough to fill sketches.
   */
  static double strata(Model model, double total, int sketchSize, double instances) {
    return model.worth().isUnit() || total == 0
        ? total
        : Math.ceil(total / model.typicalWorth() * Math.max(1, sketchSize / instances));
  }

  private void measureInstances() {
    source.visit(
        (worker, index, instance) -> {
          double sum = 0;
          synchronized (own) {
            for (int vertex = 0; vertex < instance.vertexCount(); vertex++) {
              int isRoot = Integer.signum(instance.in().degree(vertex));
              sum += isRoot * worth.of(instance.node(vertex));
              own[instance.node(vertex)] += isRoot;
            }
          }
          starts[index + 1] = sum;

          if (index == 0 && sum > 0) {
            job.require(sum / model.worth().max() * source.count(), source.count() + " instances");
          }
          job.advance(1);
        });
    for (int index = 0; index < source.count(); index++) {
      starts[index + 1] += starts[index];
    }
    Arrays.setAll(own, node -> worth.of(node) * (1 - own[node] / source.count()));
  }

  private int[] shuffled(int count, Rng rng) {
    int[] values = job.ints(count);
    for (int i = 0; i < count; i++) {
      job.checkAt(i);
      int other = rng.nextInt(i + 1);
      values[i] = values[other];
      values[other] = i;
    }
    return values;
  }

  /** Returns a rank and a vertex in each long, ascending; unused places come last. */
  private long[] rankedRoots(Instance instance, int index, int[] ranks, long key) {
    if (ranks.length == 0) {
      return new long[0];
    }
    double width = starts[source.count()] / ranks.length;
    int first = (int) (starts[index] / width);
    int end = (int) Math.min(ranks.length, Math.ceil(starts[index + 1] / width));
    long[] roots = job.longs(Math.max(0, end - first));
    int vertex = -1;
    double passed = 0;
    for (int stratum = first; stratum < end; stratum++) {
      double jitter = worth.isUnit() ? 0.5 : Rng.unit(Rng.key(key, stratum));
      double x = (stratum + jitter) * width;
      roots[stratum - first] = Long.MAX_VALUE;
      if (x >= starts[index] && x < starts[index + 1]) {
        while (starts[index] + passed <= x) {
          vertex++;
          passed += Integer.signum(instance.in().degree(vertex)) * worth.of(instance.node(vertex));
        }
        roots[stratum - first] = (long) ranks[stratum] << 32 | vertex;
      }
    }
    Arrays.sort(roots);
    return roots;
  }

  private final class Searcher {

    private final VertexSearch search = new VertexSearch(nodeCount, job);
    private final int[] localSizes = job.ints(nodeCount);
    private final long[] full = job.longs(Bits.words(nodeCount));

    void search(Instance instance, long[] roots, BottomK.Feed sketches) {
      Arrays.fill(localSizes, 0, instance.vertexCount(), 0);
      Arrays.fill(full, 0, Bits.words(instance.vertexCount()), 0);
      for (long root : roots) {
        if (root == Long.MAX_VALUE || Bits.has(full, (int) root)) {
          continue;
        }
        IntList reached = search.from((int) root, instance.in(), full);
        for (int i = 0; i < reached.size(); i++) {
          int vertex = reached.get(i);
          sketches.offer(instance.node(vertex), (int) (root >>> 32));
          if (++localSizes[vertex] == sketchSize) {
            Bits.set(full, vertex);
          }
        }
      }
    }
  }
}
