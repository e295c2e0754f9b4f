package influence.core.selection.pmc;

import influence.core.diffusion.Model;
import influence.core.graph.Worth;
import influence.core.instances.Instance;
import influence.core.instances.VertexSearch;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.Arrays;

/**
 * One worker's contraction of instances to their strong components. Those with several members are
 * numbered first, and single sinks last: most components are such sinks, and need no out-arcs, no
 * cached gain and, without node weights, no worth.
 */
final class Contraction {
  private final Worth worth;
  private final Job job;
  private final StrongComponents strong;
  private final int[] sizes;
  private final int[] numbers;
  private final IntList pairs;

  Contraction(Model model, Job job) {
    this.worth = model.worth();
    this.job = job;
    strong = new StrongComponents(model.nodeCount(), job);
    sizes = job.ints(model.nodeCount());
    numbers = job.ints(model.nodeCount());
    pairs = new IntList(job);
  }

  /** Returns the instance's DAG, with the gain of every component. */
  Dag of(Instance instance, Dag.Pruning pruning, VertexSearch search) {
    int count = strong.find(instance);
    Instance.Arcs out = instance.out();
    Arrays.fill(sizes, 0, count, 0);
    int large = 0;
    int sinks = 0;
    for (int vertex = 0; vertex < instance.vertexCount(); vertex++) {
      int isSink = 1 - Integer.signum(out.degree(vertex));
      sizes[strong.of(vertex)] += 1 - isSink;
      large += sizes[strong.of(vertex)] == 2 ? 1 : 0;
      sinks += isSink;
    }
    int inner = count - sinks;
    int[] next = {inner, large, 0};
    for (int component = 0; component < count; component++) {
      numbers[component] = next[Math.min(2, sizes[component])]++;
    }
    int[] components = job.ints(instance.vertexCount());
    double[] worths = job.doubles(worth.isUnit() ? large : count);
    for (int vertex = 0; vertex < components.length; vertex++) {
      components[vertex] = numbers[strong.of(vertex)];
      if (components[vertex] < worths.length) {
        worths[components[vertex]] += worth.of(instance.node(vertex));
      }
    }
    listArcs(out, components);
    Dag dag =
        new Dag(
            components,
            worths,
            worth.isUnit(),
            Instance.Arcs.of(pairs.array(), pairs.size(), 0, inner, job),
            Instance.Arcs.of(pairs.array(), pairs.size(), 1, count, job),
            pruning,
            job);
    dag.computeGains(numbers, search, job);
    return dag;
  }

  private void listArcs(Instance.Arcs out, int[] components) {
    pairs.clear();
    for (int vertex = 0; vertex < components.length; vertex++) {
      for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
        if (components[out.neighbor(arc)] != components[vertex]) {
          pairs.add(components[vertex]);
          pairs.add(components[out.neighbor(arc)]);
        }
      }
    }
  }
}
