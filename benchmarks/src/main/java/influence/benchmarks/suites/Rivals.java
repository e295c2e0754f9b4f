package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import java.util.List;

/** The settings at which peers are at their best. */
final class Rivals {
  private Rivals() {}

  /**
   * The values around the largest one that reaches 99.5 % of the best known spread. There are none
   * where cascades are giant, since the other peers do better there.
   */
  static List<Double> dssaEpsilons(Case problem) {
    return switch (problem.name()) {
      case "epinions-p0.1-50", "epinions-p0.1-1000", "facebook-p0.02-50", "android-uneven0.1-50" ->
          List.of();
      case "epinions-p0.01-50", "christianity-wc-50", "twitter-p0.05-50" -> List.of(0.2, 0.15);
      case "epinions-wc-50", "epinions-p0.01-1000", "wikivote-wc-50", "cnr2000-wc-50" ->
          List.of(0.1, 0.07);
      case "ciao-uneven0.01-50" -> List.of(0.3, 0.2);
      case "nethept-wc-50" -> List.of(0.05, 0.04);
      default -> problem.seeds() < 1000 ? List.of(0.07, 0.05) : List.of(0.03, 0.02);
    };
  }

  /** The fewest samples that were found to reach that spread, and half as many again. */
  static List<Integer> subsimSamples(Case problem) {
    int least =
        switch (problem.name()) {
          case "epinions-wc-50", "slashdot-wc-50", "wikivote-wc-50" -> 50_000;
          case "christianity-wc-50" -> 8_000;
          case "cnr2000-wc-50" -> 24_000;
          case "astroph-wc-50", "higgsretweet-wc-1000", "twitter-p0.05-50", "ciao-uneven0.01-50" ->
              240_000;
          case "slashdot-wc-1000", "nethept-wc-50", "enron-wc-1000", "netphy-wc-50" -> 384_000;
          case "epinions-wc-1000", "astroph-wc-1000", "nethept-wc-1000" -> 720_000;
          default -> 0;
        };
    return least == 0 ? List.of() : List.of(least, least * 3 / 2);
  }

  /** Smaller sketch sizes and numbers of instances than the paper's, where they may suffice. */
  static List<Integer> smallSkims(Case problem) {
    return switch (problem.name()) {
      case "epinions-p0.1-50" -> List.of(8, 16);
      case "epinions-wc-50", "epinions-wc-1000", "epinions-p0.1-1000", "enron-wc-1000" ->
          List.of(32);
      case "higgsretweet-wc-1000" -> List.of(16, 32);
      default -> List.of();
    };
  }

  /** PMC is slower than the other peers wherever one of them reaches that spread. */
  static List<Integer> pmcInstances(Case problem) {
    return switch (problem.name()) {
      case "facebook-p0.02-50" -> List.of(200, 500);
      case "android-uneven0.1-50" -> List.of(20, 50);
      default -> List.of();
    };
  }
}
