package influence.benchmarks.cases;

import static influence.benchmarks.cases.Dataset.ASTRO_PH;
import static influence.benchmarks.cases.Dataset.EPINIONS;
import static influence.benchmarks.cases.Dataset.NET_HEPT;
import static influence.benchmarks.cases.Dataset.SLASHDOT;
import static influence.benchmarks.cases.Diffusion.WEIGHTED_CASCADE;

import java.util.List;
import java.util.stream.Stream;

/**
 * The cases with a best known spread. That is the spread of greedy on 20 to 150 million reverse
 * samples or, at probability 0.1, of PMC with 1,000 instances.
 */
public final class Cases {
  public static final Case EPINIONS_50 =
      Case.of(EPINIONS, WEIGHTED_CASCADE, 50).withBestKnown(12_077);

  public static final List<Case> TWELVE =
      List.of(
          EPINIONS_50,
          Case.of(EPINIONS, WEIGHTED_CASCADE, 1000).withBestKnown(26_200),
          Case.of(EPINIONS, Diffusion.constant(0.01), 50).withBestKnown(686.5),
          Case.of(EPINIONS, Diffusion.constant(0.01), 1000).withBestKnown(2_427),
          Case.of(EPINIONS, Diffusion.constant(0.1), 50).withBestKnown(10_495),
          Case.of(EPINIONS, Diffusion.constant(0.1), 1000).withBestKnown(12_049),
          Case.of(SLASHDOT, WEIGHTED_CASCADE, 50).withBestKnown(17_754),
          Case.of(SLASHDOT, WEIGHTED_CASCADE, 1000).withBestKnown(42_290),
          Case.of(ASTRO_PH, WEIGHTED_CASCADE, 50).withBestKnown(1_724.5),
          Case.of(ASTRO_PH, WEIGHTED_CASCADE, 1000).withBestKnown(6_925),
          Case.of(NET_HEPT, WEIGHTED_CASCADE, 50).withBestKnown(967.2),
          Case.of(NET_HEPT, WEIGHTED_CASCADE, 1000).withBestKnown(5_826));

  private Cases() {}

  /** Some of the twelve. */
  public static List<Case> named(String... names) {
    return Stream.of(names)
        .map(
            name ->
                TWELVE.stream().filter(known -> known.name().equals(name)).findAny().orElseThrow())
        .toList();
  }
}
