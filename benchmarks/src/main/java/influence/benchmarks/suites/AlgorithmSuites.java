package influence.benchmarks.suites;

import influence.benchmarks.cases.Cases;
import influence.benchmarks.product.Library;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Trial;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.pmc.Pmc;
import influence.core.selection.ris.Dssa;
import influence.core.selection.ris.Imm;
import influence.core.selection.routes.RoutedPmc;
import influence.core.selection.routes.RoutedPool;
import influence.core.selection.routes.RoutedSkim;
import influence.core.selection.skim.Skim;
import java.util.ArrayList;
import java.util.List;

/** The other selection algorithms, and the certificate. */
final class AlgorithmSuites {
  private static final List<Double> DSSA_EPSILONS = List.of(0.2, 0.1, 0.05, 0.03);
  private static final String GIANT = "epinions-p0.1-50";

  private AlgorithmSuites() {}

  /** Each algorithm with default keys, and SKIM with the guarantee that the others give. */
  static List<Trial> defaults(Lineup lineup) {
    Library library = lineup.library();
    var ssa = new Dssa(Guarantee.DEFAULT, Sampling.SKIS, Dssa.StoppingRule.STATIC);
    var provenSkim = new RoutedSkim(new Skim(0, 0, Guarantee.DEFAULT.epsilon(), 0));
    return lineup.trials(
        Cases.named("astroph-wc-50", "epinions-wc-50", "epinions-wc-1000", GIANT),
        problem -> {
          List<Contender> contenders = new ArrayList<>();
          contenders.add(library.select("skim", Skim.DEFAULT));
          contenders.add(library.select("pmc", new RoutedPmc()));
          contenders.add(library.select("dssa", new RoutedPool(Dssa.DEFAULT)));
          contenders.add(library.select("ssa", new RoutedPool(ssa)));
          contenders.add(library.select("imm", new RoutedPool(Imm.DEFAULT)));
          contenders.add(library.select("skim eps=0.05", provenSkim));
          return contenders;
        });
  }

  static List<Trial> pmc(Lineup lineup) {
    return lineup.trials(
        Cases.named("astroph-wc-50", "epinions-wc-50", "epinions-p0.01-1000", "epinions-p0.1-50"),
        problem ->
            List.of(
                lineup.library().select("pmc", Pmc.DEFAULT),
                lineup.peers().pmc().select(Pmc.DEFAULT_INSTANCES)));
  }

  /** The two programs stop differently at one epsilon, so each runs at several. */
  static List<Trial> dssa(Lineup lineup) {
    return lineup.trials(
        Cases.named("astroph-wc-50", "epinions-wc-50", "epinions-wc-1000", "epinions-p0.01-50"),
        problem -> {
          List<Contender> contenders = new ArrayList<>();
          DSSA_EPSILONS.forEach(epsilon -> contenders.add(dssa(lineup, epsilon, Sampling.SKIS)));
          Rivals.dssaEpsilons(problem)
              .forEach(epsilon -> contenders.add(lineup.peers().skis().dssa(epsilon)));
          return contenders;
        });
  }

  /** The SKIS paper's claim: the same guarantee from fewer samples than RIS needs. */
  static List<Trial> sampling(Lineup lineup) {
    double epsilon = Guarantee.DEFAULT.epsilon();
    return lineup.trials(
        Cases.named("astroph-wc-50", "epinions-wc-50", "epinions-p0.01-50", "epinions-p0.01-1000"),
        problem ->
            List.of(dssa(lineup, epsilon, Sampling.SKIS), dssa(lineup, epsilon, Sampling.RIS)));
  }

  static List<Trial> certificate(Lineup lineup) {
    return lineup.trials(Cases.TWELVE, problem -> List.of(lineup.cypher().certify()));
  }

  private static Contender dssa(Lineup lineup, double epsilon, Sampling sampling) {
    var guarantee = new Guarantee(epsilon, Guarantee.DEFAULT.delta());
    return lineup
        .library()
        .select(
            "dssa " + sampling + " eps=" + epsilon,
            new Dssa(guarantee, sampling, Dssa.StoppingRule.DYNAMIC));
  }
}
