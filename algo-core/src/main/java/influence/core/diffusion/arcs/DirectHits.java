package influence.core.diffusion.arcs;

import influence.core.runtime.Job;
import java.util.Arrays;

/** For each node, the chance that an arc to it from some seed is live. */
public final class DirectHits {
  private final OutArcs out;
  private final GrowingSeeds seeds;
  private final float[] chances;

  private double expectedArcs;

  public DirectHits(OutArcs out, Job job) {
    this.out = out;
    seeds = new GrowingSeeds(out.arcs, job);
    job.reserve(4L * out.arcs.nodeCount(), "working arrays");
    chances = new float[out.arcs.nodeCount()];
  }

  /** Changes to these seeds. That is quick if they only add to the former ones. */
  public void setSeeds(int[] wanted) {
    seeds.set(wanted, this::clear, this::add);
  }

  private void clear() {
    Arrays.fill(chances, 0);
    expectedArcs = 0;
  }

  private void add(long arc) {
    int target = out.arcs.neighbor(arc);
    double probability = out.probability(arc, target);
    chances[target] += (float) (probability * (1 - chances[target]));
    expectedArcs += probability;
  }

  public double chance(int node) {
    return chances[node];
  }

  /** The expected number of live arcs out of the seeds. */
  public double expectedArcs() {
    return expectedArcs;
  }
}
