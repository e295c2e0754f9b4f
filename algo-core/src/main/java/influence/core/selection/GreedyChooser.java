package influence.core.selection;

import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Greedy over every node, on gains that need no further samples. */
public final class GreedyChooser implements Chooser {
  private final LazyGreedy greedy;
  private final long samples;

  private GreedyChooser(LazyGreedy greedy, long samples) {
    this.greedy = greedy;
    this.samples = samples;
  }

  /** The slots of {@code gains} are the nodes themselves. */
  static GreedyChooser over(
      Gains gains,
      int nodeCount,
      int[] existingSeeds,
      Candidates candidates,
      long samples,
      Job job) {
    IntList nodes = new IntList(job);
    for (int node = 0; node < nodeCount; node++) {
      nodes.add(node);
    }
    Arrays.stream(existingSeeds).forEach(gains::take);
    return new GreedyChooser(new LazyGreedy(nodes, gains, candidates, job), samples);
  }

  /** Greedy's rows with its own gains, unmeasured. The slots of {@code gains} are the nodes. */
  public static Seeds rows(Gains gains, int nodeCount, Campaign campaign, long samples, Job job) {
    GreedyChooser chooser =
        over(
            gains,
            nodeCount,
            campaign.existingSeeds(),
            Candidates.byGain(nodeCount, campaign),
            samples,
            job);
    return new Seeds() {
      private int count;
      private double estimate;
      private double spread;

      @Override
      public @Nullable Seed next() {
        int node = count < campaign.seedSetSize() ? chooser.next() : NONE;
        if (node == NONE) {
          return null;
        }
        count++;
        // A noisy estimate can fall as nodes are added. The rows then wait for it to recover.
        estimate += chooser.greedy.lastGain();
        double gain = Math.max(0, estimate - spread);
        spread += gain;
        return new Seed(node, gain, spread);
      }

      @Override
      public long samples() {
        return samples;
      }
    };
  }

  @Override
  public int next() {
    return greedy.takeBest(Double.NEGATIVE_INFINITY);
  }

  @Override
  public double lastGain() {
    return Math.max(0, greedy.lastGain());
  }

  @Override
  public long samples() {
    return samples;
  }
}
