package influence.core.evaluation;

import influence.core.diffusion.search.Cascade;
import influence.core.outcomes.Seeding;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import java.util.ArrayList;
import java.util.List;

/**
 * One step of a cascade.
 *
 * @param source the node that activated {@code target}; -1 for a seed
 * @param seed the seed that it descends from
 */
public record Activation(int source, int target, double time, int seed) {
  /** A record of 32 bytes, and up to 8 for its place in a list. */
  private static final int BYTES = 40;

  /** Samples one cascade, and returns its activations in order. */
  public static List<Activation> sample(Seeding seeding, long randomSeed, Job job) {
    Cascade cascade = seeding.chronological(Purpose.CASCADE.key(randomSeed), job);
    job.reserve((long) BYTES * cascade.size(), "the cascade");
    List<Activation> steps = new ArrayList<>(cascade.size());
    for (int i = 0; i < cascade.size(); i++) {
      job.checkAt(i);
      int node = cascade.node(i);
      if (cascade.parent(i) == Cascade.NONE) {
        steps.add(new Activation(-1, node, 0, node));
      } else {
        Activation cause = steps.get(cascade.parent(i));
        steps.add(new Activation(cause.target, node, cascade.time(i, cause.time), cause.seed));
      }
    }
    return steps;
  }
}
