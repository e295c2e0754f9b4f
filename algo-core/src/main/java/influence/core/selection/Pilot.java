package influence.core.selection;

import influence.core.instances.Instance;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.sampling.SampleMemory;
import java.util.List;
import java.util.Objects;

/**
 * What a rough, cheap selection saw. An algorithm's memory depends on the sizes of samples and
 * gains, so its estimate scales these up.
 *
 * @param meanSize the mean nodes in a sample
 * @param steps one for each seed
 */
public record Pilot(
    Objective objective, int workers, double meanSize, List<Step> steps, double spread) {
  /**
   * The margins around a prediction. Round values, within which lie all peaks of the benchmark
   * suite memory. They affect only memory estimates.
   */
  public static final double BELOW = 0.4;

  public static final double ABOVE = 1.7;

  /** A seed's priority, and the bytes of the samples that one unit of rate leaves uncovered. */
  public record Step(double priority, double bytes) {}

  public static MemoryRange around(double bytes) {
    return MemoryRange.of(BELOW * bytes, ABOVE * bytes);
  }

  /** A sampler with its empty store. */
  public double samplerBytes() {
    int nodeCount = objective.nodeCount();
    return SampleMemory.sampler(nodeCount, meanSize, workers)
        + SampleMemory.samples(nodeCount, 0, 0, workers);
  }

  /** What measuring the gains adds. */
  public MemoryRange measuring() {
    int nodeCount = objective.nodeCount();
    return MemoryRange.of(
        0,
        SampleMemory.sampler(nodeCount, meanSize, workers) + 4.0 * nodeCount + 64.0 * steps.size());
  }

  /** One sampled instance, or for 0 the first observed one. */
  public Instance instance(int requested, Job job) {
    return Objects.requireNonNull(objective.model().instances(Math.min(1, requested), 0, job))
        .hold()
        .get(0);
  }
}
