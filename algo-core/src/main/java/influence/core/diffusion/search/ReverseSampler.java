package influence.core.diffusion.search;

import influence.core.runtime.Rng;

/** One worker's source of SKIS samples: the nodes that reach a root, given that some node does. */
public interface ReverseSampler {
  /** The most roots in one call: one for each bit of a long. */
  int BATCH = 64;

  /**
   * Draws a sample from each root, and appends them in order. A sample is abandoned, and left out,
   * as soon as it meets a node of the bit set {@code stop}. Each root's gamma must be above 0.
   */
  void draw(int[] roots, int count, long[] stop, Rng rng, SampleBuffer out);

  /**
   * Draws whole samples in two layers. The first holds the nodes whose path to the root passes
   * through none of the bit set {@code seeds}; it may start at one. The others are marked as {@link
   * SampleBuffer#BEHIND}. Needs {@code Diffusion.isMemoryless}.
   */
  default void drawLayered(int[] roots, int count, long[] seeds, Rng rng, SampleBuffer out) {
    throw new UnsupportedOperationException("This model's samples have no layers.");
  }

  /** Lets later samples leave out nodes that are not targets. Only a meeting sampler can. */
  default void aim(Targets targets) {
    throw new UnsupportedOperationException("This sampler cannot be aimed.");
  }
}
