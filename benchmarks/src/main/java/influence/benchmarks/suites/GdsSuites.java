package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.product.Celf;
import influence.benchmarks.product.Cypher;
import influence.benchmarks.product.Host;
import influence.benchmarks.product.Projections;
import influence.benchmarks.trial.Trial;
import java.util.List;
import java.util.Map;

/** The plugin beside GDS, in one database. */
final class GdsSuites {
  private GdsSuites() {}

  static List<Trial> projection(Lineup lineup) {
    var projections = new Projections(lineup.stores(), Host.EMBEDDED_WITH_GDS);
    return lineup.trials(
        List.of(Case.of(Dataset.EPINIONS, Diffusion.WEIGHTED_CASCADE, 0)),
        problem -> List.of(projections.ours(), projections.gds()));
  }

  static List<Trial> celf(Lineup lineup) {
    var cypher = new Cypher(lineup.stores(), Host.EMBEDDED_WITH_GDS);
    return lineup.trials(
        List.of(Case.of(Dataset.ASTRO_PH, Diffusion.constant(0.02), 50).withBestKnown(724.9)),
        problem -> List.of(cypher.select("skim", Map.of()), Celf.in(lineup.stores())));
  }
}
