package influence.core;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.contacts.Contacts;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.timed.ContinuousTime;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.runtime.Rng;
import influence.core.selection.Seed;
import influence.core.selection.Selection;
import influence.core.selection.SelectionAlgorithm;
import influence.fixtures.exact.SmallGraph;
import influence.fixtures.graph.Generators;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Jobs and models for tests. */
public final class TestModels {
  private TestModels() {}

  public static Job job() {
    return job(2);
  }

  public static Job job(int concurrency) {
    return new Job(concurrency, new MemoryBudget(Long.MAX_VALUE), () -> {});
  }

  public static Model cascade(SmallGraph graph) {
    return of(graph, IndependentCascade.Settings.of(Probability.FROM_WEIGHTS));
  }

  public static Model of(SmallGraph graph, DiffusionSettings settings) {
    return builder(graph, settings).build(graph.nodeCount(), null, null);
  }

  public static ModelBuilder builder(SmallGraph graph, DiffusionSettings settings) {
    ModelBuilder builder = new ModelBuilder(settings, job());
    boolean delayFirst =
        settings instanceof ContinuousTime.Settings timed && !timed.weighting().weighted();
    graph
        .arcs()
        .forEach(
            arc ->
                builder.add(
                    arc.source(),
                    arc.target(),
                    delayFirst ? arc.delay() : arc.weight(),
                    arc.delay()));
    return builder;
  }

  /** Contacts whose times are the arcs' delays. */
  public static ModelBuilder contacts(SmallGraph graph, Probability probability) {
    Weighting weighting = Weighting.of(probability);
    ModelBuilder builder = new ModelBuilder(new Contacts.Settings(weighting, null), job());
    for (SmallGraph.Arc arc : graph.arcs()) {
      builder.add(
          arc.source(),
          arc.target(),
          weighting.weighted()
              ? new double[] {arc.weight(), arc.delay(), 0}
              : new double[] {arc.delay(), 0});
    }
    return builder;
  }

  /** A generated network with hubs. */
  public static Model powerLaw(int nodeCount, int arcCount, Probability probability) {
    ModelBuilder builder = new ModelBuilder(IndependentCascade.Settings.of(probability), job());
    Generators.powerLaw(nodeCount, arcCount, 1, builder::add);
    return builder.build(nodeCount, null, null);
  }

  /** Node 0 is a hub, with an arc from each of the other nodes. */
  public static Model fan(int leaves, double p, boolean perArc) {
    Probability probability = perArc ? Probability.FROM_WEIGHTS : Probability.constant(p);
    ModelBuilder builder = new ModelBuilder(IndependentCascade.Settings.of(probability), job());
    for (int leaf = 1; leaf <= leaves; leaf++) {
      builder.add(leaf, 0, p, 1);
    }
    return builder.build(leaves + 1, null, null);
  }

  /** Stars with so many leaves, each hub before its own. The remaining nodes have no arcs. */
  public static Model stars(int nodeCount, double p, int... leaves) {
    ModelBuilder builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.constant(p)), job());
    int hub = 0;
    for (int count : leaves) {
      for (int leaf = 1; leaf <= count; leaf++) {
        builder.add(hub, hub + leaf);
      }
      hub += count + 1;
    }
    return builder.build(nodeCount, null, null);
  }

  public static List<Seed> drain(Selection seeds) {
    return Stream.generate(seeds::next).takeWhile(Objects::nonNull).toList();
  }

  public static List<Seed> select(
      SelectionAlgorithm algorithm, Model model, int size, long randomSeed) {
    return drain(algorithm.select(new Objective(model, Limits.of(size)), randomSeed, job()));
  }

  public static int[] nodes(List<Seed> seeds) {
    return seeds.stream().mapToInt(Seed::node).toArray();
  }

  /**
   * What a mean of independent values in [0, range] strays from its expectation with a chance below
   * 1e-9, by Hoeffding's inequality.
   */
  public static double tolerance(double range, long count) {
    return range * Math.sqrt(Math.log(2e9) / (2.0 * (double) count));
  }

  /** The mean size of plain forward cascades. */
  public static double forwardSpread(Model model, int[] seeds, int runs) {
    Cascade cascade = model.newCascade(job());
    double sum = 0;
    for (int run = 0; run < runs; run++) {
      cascade.restart(Rng.key(-1, run));
      sum += cascade.activate(seeds, 0, seeds.length);
    }
    return sum / runs;
  }
}
