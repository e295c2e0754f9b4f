package influence.core.selection.greedy;

import influence.core.objective.Candidates;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.sampling.SampleIndex;

/**
 * Greedy maximum coverage of stored samples (the SKIS paper's Algorithm 3), among the few
 * candidates whose whole score reaches a floor.
 */
public final class MaxCoverage {
  public final CoverageGains gains;
  public final LazyGreedy greedy;
  public final double floor;
  private final Job job;

  /** Greedy among {@code nodes}, which must hold every candidate that reaches the floor. */
  public MaxCoverage(
      SampleIndex index,
      SampleScores scores,
      Candidates candidates,
      double floor,
      IntList nodes,
      Job job) {
    this.floor = floor;
    this.job = job;
    gains = new CoverageGains(index, scores, nodes, job);
    greedy = new LazyGreedy(nodes, gains, candidates, job);
  }

  /**
   * Overwrites {@code nodes} with the candidates that reach the floor, and starts greedy among
   * them.
   */
  public static MaxCoverage from(
      SampleIndex index,
      SampleScores scores,
      Candidates candidates,
      double floor,
      IntList nodes,
      Job job) {
    scores.list(candidates, floor, 0, nodes);
    return new MaxCoverage(index, scores, candidates, floor, nodes, job);
  }

  public void release() {
    gains.release(job);
    greedy.release();
  }
}
