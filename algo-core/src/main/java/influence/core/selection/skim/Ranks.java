package influence.core.selection.skim;

import influence.core.sampling.PassCounts;
import influence.core.sampling.Samples;
import influence.core.selection.greedy.MarginalGains;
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

  /** A store for its samples. */
  Samples newSamples();

  /** Draws samples until the rate is at least {@code rate}. */
  PassCounts growTo(double rate, Samples into);

  /** Keeps later samples clear of this seed. */
  void cover(int seed);

  /** Gains for the seeds after the last rate, with nodes as slots; null if samples will do. */
  default @Nullable MarginalGains finalGains() {
    return null;
  }

  /** The samples drawn, or the instances. */
  long samples();
}
