package influence.core.remote;

import influence.core.objective.Limits;
import influence.core.remote.RemoteSamples.Score;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.selection.skim.SketchSize;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * SKIM's loop on remote samples. A pass costs a shuffle for each step of its longest sample,
 * however few it draws, so the rate grows in few large steps.
 */
final class RemoteSkim {
  /** Round values that trade passes against samples drawn in vain. */
  private static final int FIRST_SAMPLES = 512;

  private static final double MIN_GROWTH = 3;
  private static final double MAX_GROWTH = 16;
  private static final double MARGIN = 2;

  /**
   * Sampling ends once all seeds to come could add only this share of the spread, even with so many
   * samples more than the best has shown.
   */
  private static final double NEGLIGIBLE = 0.001;

  private static final int UNSEEN = 10;

  /** The share of the spread that noise may cost, judged by the nodes this near the best. */
  private static final double LOSS = 0.0025;

  private static final double NEAR = 0.75;

  private RemoteSkim() {}

  /** {@code sketchSize} adapts if it is 0. */
  static List<RemoteGreedy.Pick> choose(
      RemoteGraph graph, Limits limits, int sketchSize, long randomSeed, Job job) {
    RemoteGraph.Totals totals = graph.totals();
    try (RemoteSamples samples = graph.newSamples()) {
      RemoteGreedy greedy = new RemoteGreedy(samples, totals.nodeCount(), limits, job);
      double rate = 0;
      double next = totals.mass() == 0 ? 0 : FIRST_SAMPLES / totals.mass();
      for (int round = 0; !greedy.isDone(); ) {
        if (next > rate) {
          int[] seeds =
              IntStream.concat(
                      Arrays.stream(limits.existingSeeds()),
                      Arrays.stream(RemoteGreedy.nodes(greedy.picks())))
                  .toArray();
          samples.draw(next - rate, Rng.key(Purpose.SELECTION.key(randomSeed), round++), seeds);
          rate = next;
        }
        double unit = rate == 0 ? 0 : 1 / rate;
        List<Score> best = greedy.look(unit);
        double top = best.get(0).gain(unit);
        double spread = greedy.picks().stream().mapToDouble(RemoteGreedy.Pick::gain).sum();
        int size = sketchSize > 0 ? sketchSize : adaptedSize(best, unit, spread);
        // As in the paper, a node of typical worth is the root of at most k samples.
        double lastRate = totals.mass() == 0 ? 0 : size / totals.typicalWorth();
        boolean ends =
            rate >= lastRate || (top + UNSEEN * unit) * greedy.seedsLeft() <= NEGLIGIBLE * spread;
        if (ends || top * rate >= size) {
          double floor = ends ? 0 : Math.min(size * unit, top);
          greedy.take(best, unit, floor);
        } else {
          next =
              rate
                  * Math.max(
                      MIN_GROWTH,
                      Math.min(MAX_GROWTH, Math.min(MARGIN * size / top, lastRate) / rate));
        }
      }
      return greedy.picks();
    }
  }

  /** With N nodes for each unit of ln gain around the best gain g, a size k loses N g / (2 k). */
  private static int adaptedSize(List<Score> best, double unit, double spread) {
    double top = best.get(0).gain(unit);
    double near = (double) best.stream().filter(score -> score.gain(unit) > NEAR * top).count();
    double wanted =
        top == 0 ? SketchSize.LARGE : near / -Math.log(NEAR) * top / (2 * LOSS * (spread + top));
    return (int) Math.max(SketchSize.PAPER, Math.min(SketchSize.LARGE, wanted));
  }
}
