package influence.core.diffusion.arcs;

import influence.core.graph.Adjacency;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** Keeps something that is summed over the arcs out of some seeds in step with those seeds. */
public final class GrowingSeeds {
  private final Adjacency out;
  private final Job job;
  private int[] seeds = {};

  public GrowingSeeds(Adjacency out, Job job) {
    this.out = out;
    this.job = job;
  }

  /**
   * Changes to these seeds, and adds their arcs. It starts anew unless they only add to the former
   * ones.
   */
  public void set(int[] wanted, Runnable startAnew, LongConsumer addArc) {
    int known = seeds.length;
    if (known > wanted.length || !Arrays.equals(seeds, 0, known, wanted, 0, known)) {
      startAnew.run();
      known = 0;
    }
    for (int i = known; i < wanted.length; i++) {
      for (long arc = out.start(wanted[i]), end = out.end(wanted[i]); arc < end; arc++) {
        job.checkAt(arc);
        addArc.accept(arc);
      }
    }
    seeds = wanted;
  }
}
