package influence.benchmarks.cases;

import java.util.OptionalDouble;

/**
 * One problem that contenders are timed on.
 *
 * @param seeds the size of the seed set, or 0 where the work has none
 * @param variant tells apart kinds of work whose times are not to be compared; mostly empty
 * @param bestKnown the largest spread that any method is known to reach
 */
public record Case(
    Dataset dataset, Diffusion diffusion, int seeds, String variant, OptionalDouble bestKnown) {
  public static Case of(Dataset dataset, Diffusion diffusion, int seeds) {
    return new Case(dataset, diffusion, seeds, "", OptionalDouble.empty());
  }

  public Case withBestKnown(double spread) {
    return new Case(dataset, diffusion, seeds, variant, OptionalDouble.of(spread));
  }

  public Case as(String newVariant) {
    return new Case(dataset, diffusion, seeds, newVariant, bestKnown);
  }

  /** Names the network with its diffusion: all that a spread depends on, beside the seeds. */
  public String modelName() {
    return dataset.name() + "-" + diffusion.name();
  }

  public String name() {
    return modelName() + (seeds == 0 ? "" : "-" + seeds) + (variant.isEmpty() ? "" : "-" + variant);
  }
}
