package influence.core.diffusion;

import influence.core.runtime.Job;
import java.util.Arrays;

/** For each node, the chance that an arc to it from some seed is live. */
public final class DirectHits {
  private final OutArcs out;
  private final Job job;
  private final float[] chances;
  private int[] seeds = {};
  private double expectedArcs;

  public DirectHits(OutArcs out, Job job) {
    this.out = out;
    this.job = job;
    job.reserve(4L * out.arcs.nodeCount(), "working arrays");
    chances = new float[out.arcs.nodeCount()];
  }

  /** Changes to these seeds. That is quick if they only add to the former ones. */
  public void setSeeds(int[] wanted) {
    int known = seeds.length;
    if (known > wanted.length || !Arrays.equals(seeds, 0, known, wanted, 0, known)) {
      Arrays.fill(chances, 0);
      expectedArcs = 0;
      known = 0;
    }
    for (int i = known; i < wanted.length; i++) {
      for (long arc = out.arcs.start(wanted[i]), end = out.arcs.end(wanted[i]); arc < end; arc++) {
        job.checkAt(arc);
        int target = out.arcs.neighbor(arc);
        double probability = out.probability(arc, target);
        chances[target] += (float) (probability * (1 - chances[target]));
        expectedArcs += probability;
      }
    }
    seeds = wanted;
  }

  public double chance(int node) {
    return chances[node];
  }

  /** The expected number of live arcs out of the seeds. */
  public double expectedArcs() {
    return expectedArcs;
  }
}
