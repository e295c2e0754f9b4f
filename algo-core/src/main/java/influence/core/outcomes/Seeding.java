package influence.core.outcomes;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.runtime.Job;
import influence.core.runtime.NodeException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where cascades start, and where they cannot go.
 *
 * @param seeds kept in ascending order, each once
 * @param blocked nodes that are never reached and pass nothing on
 */
@SuppressWarnings("ArrayRecordComponent")
public record Seeding(Model model, int[] seeds, int[] blocked) {
  public Seeding {
    seeds = Arrays.stream(seeds).sorted().distinct().toArray();
    for (int node : blocked) {
      if (Arrays.binarySearch(seeds, node) >= 0) {
        throw new NodeException(
            "A seed cannot be blocked, but ",
            node,
            " is both. Leave it out of the seeds or of the blocked nodes.");
      }
    }
  }

  public static Seeding of(Model model, int... seeds) {
    return new Seeding(model, seeds, new int[0]);
  }

  /** The same, with the first so many of these nodes blocked too. */
  public Seeding blocking(int[] more, int count) {
    return new Seeding(
        model,
        seeds,
        IntStream.concat(Arrays.stream(blocked), Arrays.stream(more, 0, count)).toArray());
  }

  public Cascade newCascade(Job job) {
    return closed(model.newCascade(job));
  }

  /** The finished cascade that bounds all others from above. */
  public Cascade possible(Job job) {
    Cascade cascade = closed(model.newExtremeCascade(Reach.POSSIBLE, job));
    cascade.activate(seeds);
    return cascade;
  }

  /** One finished cascade, whose activations come in order of time. */
  public Cascade chronological(long key, Job job) {
    Cascade cascade = closed(model.diffusion().newChronologicalCascade(model.worth(), job));
    cascade.restart(key);
    cascade.activate(seeds);
    return cascade;
  }

  private Cascade closed(Cascade cascade) {
    cascade.block(blocked);
    return cascade;
  }
}
