package influence.benchmarks.judge;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Rule;
import java.util.SplittableRandom;

/** Runs cascades forward from seeds. It holds scratch space, so each thread needs its own. */
interface Simulation {
  /** Lists the nodes that one random cascade reaches, seeds included, and returns their number. */
  int run(int[] seeds, SplittableRandom random, int[] reached);

  static Simulation of(Graph graph, Diffusion diffusion) {
    if (diffusion.rule() instanceof Rule.Timed timed) {
      return new TimedCascade(graph, diffusion, timed);
    }
    if (diffusion.rule() instanceof Rule.Traces traces) {
      return new Replay(graph, diffusion, traces);
    }
    return diffusion.rule() instanceof Rule.Threshold
        ? new LinearThreshold(graph, diffusion)
        : new IndependentCascade(graph, diffusion);
  }
}
