package influence.core.evaluation;

import influence.core.diffusion.search.Cascade;
import influence.core.outcomes.Seeding;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.statistics.Estimate;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Judges a seed set by forward cascades.
 *
 * @param epsilon the relative error to reach
 * @param delta the chance that the bounds miss
 * @param simulations the number of cascades; 0 runs until {@code epsilon} is reached, or runs each
 *     observed cascade once
 * @param boundedWork whether the figures beside the spread may fall short of epsilon, where that
 *     would take more than a few seconds
 */
public record Simulation(double epsilon, double delta, long simulations, boolean boundedWork) {
  public static final Simulation DEFAULT = new Simulation(0.01, 0.01, 0, true);

  public Simulation(double epsilon, double delta, long simulations) {
    this(epsilon, delta, simulations, false);
  }

  /** A spread, the number of cascades behind it, and how those varied. */
  public record Result(Estimate estimate, long simulations, Variation variation) {}

  public Result spread(Seeding seeding, long randomSeed, Job job) {
    return run(seeding, () -> cascade -> {}, randomSeed, job).result();
  }

  /** For each node, the share of the cascades that reached it. */
  public double[] reachChances(Seeding seeding, long randomSeed, Job job) {
    int nodeCount = seeding.model().nodeCount();
    Queue<long[]> counts = new ConcurrentLinkedQueue<>();
    Supplier<Consumer<Cascade>> counters =
        () -> {
          long[] reached = job.longs(nodeCount);
          counts.add(reached);
          return cascade -> {
            for (int i = 0; i < cascade.size(); i++) {
              reached[cascade.node(i)]++;
            }
          };
        };
    double runs = (double) run(seeding, counters, randomSeed, job).count();
    double[] chances = job.doubles(nodeCount);
    counts.forEach(part -> Arrays.setAll(chances, node -> chances[node] + (double) part[node]));
    Arrays.setAll(chances, node -> chances[node] / runs);
    return chances;
  }

  /**
   * The means of so many figures of an outcome. Each has an error within epsilon times the first,
   * unless that takes more than about {@code maxRuns} outcomes.
   */
  public double[] means(
      Seeding seeding, int figures, Supplier<Trial> trials, long maxRuns, long key, Job job) {
    return new Simulator(this, seeding, figures, trials, key, job).run(maxRuns).means();
  }

  /** Each worker gets an observer, which sees its finished cascades. */
  private Tally run(
      Seeding seeding, Supplier<Consumer<Cascade>> observers, long randomSeed, Job job) {
    Supplier<Trial> trials =
        () -> {
          Cascade cascade = seeding.newCascade(job);
          Consumer<Cascade> observer = observers.get();
          return new Trial(
              cascade,
              figures -> {
                figures[0] = cascade.activate(seeding.seeds());
                observer.accept(cascade);
              });
        };
    return new Simulator(this, seeding, 1, trials, Purpose.SIMULATION.key(randomSeed), job)
        .run(Long.MAX_VALUE);
  }
}
