package influence.benchmarks.suites;

import static influence.benchmarks.cases.Diffusion.WEIGHTED_CASCADE;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.PowerLaw;
import influence.benchmarks.product.Cypher;
import influence.benchmarks.product.Giants;
import influence.benchmarks.product.Host;
import influence.benchmarks.product.Projections;
import influence.benchmarks.trial.Trial;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Large generated graphs. */
final class ScaleSuites {
  private static final int SEEDS = 1000;

  private ScaleSuites() {}

  /** From a million arcs to a billion. The last needs a heap of 20 GiB. */
  static List<Trial> scale(Lineup lineup) {
    return Stream.of(1, 10, 100, 1000)
        .map(PowerLaw::new)
        .flatMap(
            graph ->
                lineup
                    .trials(
                        List.of(Case.of(graph.dataset(), WEIGHTED_CASCADE, SEEDS)),
                        problem -> List.of(Giants.skim(graph)))
                    .stream())
        .toList();
  }

  /** Projecting 20 million relationships in a real server, and then choosing seeds. */
  static List<Trial> server(Lineup lineup) {
    Dataset dataset = new PowerLaw(20).dataset();
    var projections = new Projections(lineup.stores(), Host.SERVER);
    return lineup.trials(
        List.of(Case.of(dataset, WEIGHTED_CASCADE, 0), Case.of(dataset, WEIGHTED_CASCADE, SEEDS)),
        problem ->
            problem.seeds() == 0
                ? List.of(projections.ours(), projections.gds())
                : List.of(new Cypher(lineup.stores(), Host.SERVER).select("skim", Map.of())));
  }
}
