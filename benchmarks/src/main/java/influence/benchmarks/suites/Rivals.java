package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import java.util.List;
import java.util.Map;

/** The settings at which peers are at their best. */
final class Rivals {
  /** The values that lie around the largest one to reach 99.5 % of the best known spread. */
  private static final Map<String, List<Double>> DSSA_EPSILONS =
      Map.of(
          "epinions-wc-50", List.of(0.1, 0.07),
          "epinions-wc-1000", List.of(0.03, 0.02),
          "epinions-p0.01-50", List.of(0.2, 0.15),
          "epinions-p0.01-1000", List.of(0.1, 0.07),
          "slashdot-wc-50", List.of(0.07, 0.05),
          "slashdot-wc-1000", List.of(0.02),
          "astroph-wc-50", List.of(0.07, 0.05),
          "astroph-wc-1000", List.of(0.03, 0.02),
          "nethept-wc-50", List.of(0.05, 0.04),
          "nethept-wc-1000", List.of(0.03, 0.02));

  private Rivals() {}

  /** Empty where cascades are giant: there SKIM is the fastest peer. */
  static List<Double> dssaEpsilons(Case problem) {
    return DSSA_EPSILONS.getOrDefault(problem.name(), List.of());
  }
}
