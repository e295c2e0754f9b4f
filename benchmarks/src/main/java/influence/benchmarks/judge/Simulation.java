package influence.benchmarks.judge;

import java.util.SplittableRandom;

/** Runs cascades forward from seeds. It holds scratch space, so each thread needs its own. */
interface Simulation {
  /** How much one random cascade reaches, the seeds included. */
  double run(int[] seeds, SplittableRandom random);
}
