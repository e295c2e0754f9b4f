package influence.core.selection.skim;

import influence.core.objective.Candidates;
import influence.core.sampling.Samples;
import influence.core.selection.SeedOrder;
import org.jspecify.annotations.Nullable;

/**
 * The paper's node-instance pairs in the order of their ranks, as reverse samples that no seed
 * covers. How far they have been taken is a <i>rate</i>: the samples drawn for each unit of worth,
 * so a node of gain g lies in about g times that many.
 */
interface Ranks {
  /** The part of a node's gain that is known exactly, and not sampled. */
  double own(int node);

  /** 0 before the first round. */
  double rate();

  /** The rate of a first round, small enough to be cheap even if samples are huge. */
  double firstRate();

  /**
   * The rate at which sampling ends, whether or not a sketch of this size is full, for the spread
   * so far.
   */
  double lastRate(int sketchSize, double spread);

  /** The samples so far, less those that were removed. */
  Samples sketches();

  /** Adds samples to those until the rate is {@code rate}. */
  void growTo(double rate);

  /** The nodes that searches have visited for that. */
  long visits();

  /** Keeps later samples clear of this seed. */
  void cover(int seed);

  /** The order of the seeds after the last rate; null before that, or if samples will do. */
  default @Nullable SeedOrder finalOrder(Candidates candidates) {
    return null;
  }

  /** The samples drawn, or the instances. */
  long samples();
}
