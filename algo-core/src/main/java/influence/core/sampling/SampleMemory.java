package influence.core.sampling;

import influence.core.diffusion.search.ReverseSampler;
import influence.core.instances.Instance;

/** The bytes that drawing and keeping samples takes, for memory estimates. */
public final class SampleMemory {
  /**
   * A worker's buffers, beside what follows the size of its samples. A round value that affects
   * only memory estimates (suite memory).
   */
  private static final double BUFFERS = 400_000;

  private SampleMemory() {}

  /** A sampler's marks and queues. A batch's largest sample far exceeds the mean. */
  public static double sampler(int nodeCount, double meanSize, int workers) {
    // 32 bytes an entry is a round value that affects only memory estimates (suite memory).
    return workers * (8.0 * nodeCount + BUFFERS + 32 * ReverseSampler.BATCH * meanSize);
  }

  /** Stored samples, with their counts and the means to index them. */
  public static double samples(int nodeCount, double count, double entries, int workers) {
    return (4.0 * workers + 4) * nodeCount + 4 * count + 4 * entries;
  }

  /** An index of these entries. */
  public static double index(double nodes, double entries) {
    return 28 * nodes + 4 * entries;
  }

  /** One instance, and the workers' scratch for making and searching them. */
  public static double instanceScratch(Instance instance, int nodeCount, int workers) {
    return workers * (2.0 * (double) instance.sizeInBytes() + nodeCount / 2.0 + BUFFERS);
  }
}
