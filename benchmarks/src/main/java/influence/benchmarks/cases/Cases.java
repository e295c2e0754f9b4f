package influence.benchmarks.cases;

import static influence.benchmarks.cases.Dataset.ASTRO_PH;
import static influence.benchmarks.cases.Dataset.EPINIONS;
import static influence.benchmarks.cases.Dataset.NET_HEPT;
import static influence.benchmarks.cases.Dataset.SLASHDOT;
import static influence.benchmarks.cases.Diffusion.WEIGHTED_CASCADE;

import influence.fixtures.data.RealLog;
import influence.fixtures.data.RealNetwork;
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

  /**
   * Networks that no default was tuned on. Their best known spreads are those of SKIM with sketch
   * size 8,192 or, on Facebook, of PMC with 2,000 instances.
   */
  public static final List<Case> UNSEEN =
      List.of(
          Case.of(Dataset.real(RealNetwork.WIKI_VOTE), WEIGHTED_CASCADE, 50).withBestKnown(673.8),
          Case.of(Dataset.real(RealNetwork.ENRON), WEIGHTED_CASCADE, 1000).withBestKnown(22_073),
          Case.of(Dataset.FACEBOOK, Diffusion.constant(0.02), 50).withBestKnown(1_092),
          Case.of(Dataset.real(RealNetwork.HIGGS_RETWEET), WEIGHTED_CASCADE, 1000)
              .withBestKnown(158_690),
          Case.of(Dataset.NET_PHY, WEIGHTED_CASCADE, 50).withBestKnown(1_411.2),
          Case.of(Dataset.real(RealNetwork.CNR_2000), WEIGHTED_CASCADE, 50).withBestKnown(87_930),
          Case.of(Dataset.of(RealLog.CHRISTIANITY), WEIGHTED_CASCADE, 50).withBestKnown(1_696.5),
          Case.of(Dataset.of(RealLog.TWITTER), Diffusion.constant(0.05), 50).withBestKnown(236.6),
          Case.of(Dataset.of(RealLog.CIAO), Diffusion.uneven(0.01), 50).withBestKnown(411.5),
          Case.of(Dataset.of(RealLog.ANDROID), Diffusion.uneven(0.1), 50).withBestKnown(1_899.2));

  /** Cases in which a sampler is easily misled, or slow. */
  public static final List<Case> HARD =
      List.of(
          Case.of(Dataset.FACEBOOK, Diffusion.constant(0.05), 5),
          Case.of(Dataset.FACEBOOK, Diffusion.constant(0.01), 50),
          Case.of(Dataset.FACEBOOK, WEIGHTED_CASCADE.withinHops(3), 5),
          Case.of(Dataset.NET_PHY, WEIGHTED_CASCADE.withinHops(5), 5),
          Case.of(Dataset.random(), Diffusion.constant(0.25), 2),
          Case.of(Dataset.channels(), Diffusion.constant(0.1), 5),
          Case.of(Dataset.real(RealNetwork.CNR_2000), Diffusion.constant(0.1), 5),
          Case.of(Dataset.real(RealNetwork.WIKI_VOTE), Diffusion.uneven(0.1), 50),
          Case.of(Dataset.real(RealNetwork.ENRON), Diffusion.uneven(0.05), 50));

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
