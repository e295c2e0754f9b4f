package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Cases;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.product.Restarts;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Trial;
import influence.core.selection.skim.Skim;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** SKIM beside the peers. */
final class SkimSuites {
  /** The sketch size and the number of instances of the SKIM paper. */
  private static final int PAPER = 64;

  private SkimSuites() {}

  /** Default keys, against the peers that come near the best known spread soonest. */
  static List<Trial> defaults(Lineup lineup) {
    return besideRivals(lineup, Cases.TWELVE);
  }

  /** The same on networks that played no part in tuning. */
  static List<Trial> unseen(Lineup lineup) {
    return besideRivals(lineup, Cases.UNSEEN);
  }

  /** Each program from hasty to careful settings, for a plot of spread against time. */
  static List<Trial> tradeOff(Lineup lineup) {
    return lineup.trials(
        Cases.named("epinions-wc-50", "epinions-wc-1000", "astroph-wc-50", "epinions-p0.1-50"),
        problem -> {
          List<Contender> contenders = new ArrayList<>();
          for (int size : List.of(16, 64, 256, 1024)) {
            contenders.add(lineup.library().select("skim k=" + size, new Skim(size, 0, 0, 0)));
          }
          for (int size : List.of(16, PAPER, 128)) {
            contenders.add(lineup.peers().skim().select(size, size));
          }
          if (!Rivals.dssaEpsilons(problem).isEmpty()) {
            List<Double> epsilons =
                problem.seeds() == 50 ? List.of(0.2, 0.1, 0.05) : List.of(0.07, 0.03, 0.02);
            epsilons.forEach(epsilon -> contenders.add(lineup.peers().skis().dssa(epsilon)));
          }
          contenders.add(lineup.peers().pmc().select(50));
          contenders.add(lineup.peers().pmc().select(200));
          return contenders;
        });
  }

  private static List<Trial> besideRivals(Lineup lineup, List<Case> cases) {
    return lineup.trials(
        cases,
        problem -> {
          List<Contender> contenders = new ArrayList<>(ours(lineup));
          contenders.add(lineup.cypher().choose("skim"));
          // The authors' SKIM cannot read a probability for each arc.
          if (!problem.diffusion().uneven()) {
            contenders.add(lineup.peers().skim().select(PAPER, PAPER));
          }
          for (double epsilon : Rivals.dssaEpsilons(problem)) {
            contenders.add(lineup.peers().skis().dssa(epsilon));
          }
          for (int samples : Rivals.subsimSamples(problem)) {
            contenders.add(lineup.peers().subsim().select(samples));
          }
          for (int size : Rivals.smallSkims(problem)) {
            contenders.add(lineup.peers().skim().select(size, size));
          }
          for (int instances : Rivals.pmcInstances(problem)) {
            contenders.add(lineup.peers().pmc().select(instances));
          }
          return contenders;
        });
  }

  /** The paper's algorithm, with the paper's settings on both sides. */
  static List<Trial> instances(Lineup lineup) {
    List<Contender> contenders =
        List.of(
            lineup.library().select("skim k=64 l=64", new Skim(PAPER, PAPER, 0, 0)),
            lineup.cypher().select("skim", Map.of("sketchSize", PAPER, "instances", PAPER)),
            lineup.peers().skim().select(PAPER, PAPER));
    return lineup.trials(Cases.TWELVE, problem -> contenders);
  }

  static List<Trial> restart(Lineup lineup) {
    return lineup.trials(
        List.of(Cases.EPINIONS_50),
        problem ->
            List.of(
                Restarts.firstCalls(lineup.stores(), 0), Restarts.firstCalls(lineup.stores(), 4)));
  }

  /** Every node of Epinions in order. */
  static List<Trial> fullOrder(Lineup lineup) {
    return lineup.trials(
        List.of(Case.of(Dataset.EPINIONS, Diffusion.WEIGHTED_CASCADE, 0)),
        problem ->
            Stream.concat(
                    ours(lineup).stream(), Stream.of(lineup.peers().skim().select(PAPER, PAPER)))
                .toList());
  }

  private static List<Contender> ours(Lineup lineup) {
    return List.of(
        lineup.library().select("skim", Skim.DEFAULT), lineup.cypher().select("skim", Map.of()));
  }
}
