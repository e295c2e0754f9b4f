package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.trial.Trial;
import java.util.List;

/** Reading the store, beside GDS. */
final class ProjectionSuites {
  private ProjectionSuites() {}

  static List<Trial> epinions(Lineup lineup) {
    return lineup.trials(
        List.of(Case.of(Dataset.EPINIONS, Diffusion.WEIGHTED_CASCADE, 0)),
        problem -> List.of(lineup.cypher().project(), lineup.cypher().projectWithGds()));
  }
}
