package influence.benchmarks.cases;

import java.util.OptionalDouble;

/**
 * One problem that contenders are timed on.
 *
 * @param seeds the size of the seed set, or 0 where the work has none
 * @param bestKnown the largest spread that any method is known to reach
 */
public record Case(Dataset dataset, Diffusion diffusion, int seeds, OptionalDouble bestKnown) {
  public static Case of(Dataset dataset, Diffusion diffusion, int seeds) {
    return new Case(dataset, diffusion, seeds, OptionalDouble.empty());
  }

  public Case withBestKnown(double spread) {
    return new Case(dataset, diffusion, seeds, OptionalDouble.of(spread));
  }

  /** Names the network with its diffusion: all that a spread depends on, beside the seeds. */
  public String modelName() {
    return dataset.name() + "-" + diffusion.name();
  }

  public String name() {
    return seeds == 0 ? modelName() : modelName() + "-" + seeds;
  }
}
