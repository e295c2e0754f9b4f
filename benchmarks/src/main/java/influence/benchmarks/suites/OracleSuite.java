package influence.benchmarks.suites;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Trial;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.sampling.Sampling;
import java.util.List;
import java.util.Map;

/** Building and querying oracles of Epinions, beside the authors' and with their settings. */
final class OracleSuite {
  private static final int SKETCH_SIZE = 64;
  private static final int INSTANCES = 64;
  private static final int SIZE_FACTOR = 5;

  private OracleSuite() {}

  static List<Trial> trials(Lineup lineup) {
    Case epinions = Case.of(Dataset.EPINIONS, Diffusion.WEIGHTED_CASCADE, 0);
    Map<String, List<Contender>> contenders =
        Map.of("reachability", reachability(lineup), "skis", skis(lineup));
    return lineup.trials(
        List.of(epinions.as("reachability"), epinions.as("skis")),
        problem -> contenders.getOrDefault(problem.variant(), List.of()));
  }

  private static List<Contender> reachability(Lineup lineup) {
    Map<String, Object> keys =
        Map.of("type", "REACHABILITY", "sketchSize", SKETCH_SIZE, "instances", INSTANCES);
    return List.of(
        lineup
            .libraryOracles()
            .buildAndQuery(
                "k=64 l=64", new ReachabilityOracle(SKETCH_SIZE, INSTANCES), Queries.RANDOM),
        lineup.cypherOracles().buildAndQuery(keys, Queries.RANDOM),
        lineup.peers().skim().oracle(SKETCH_SIZE, INSTANCES));
  }

  private static List<Contender> skis(Lineup lineup) {
    return List.of(
        lineup
            .libraryOracles()
            .buildAndQuery(
                "h=5",
                new SampleOracle(Sampling.SKIS, new SampleOracle.Factor(SIZE_FACTOR)),
                Queries.HUBS),
        lineup.cypherOracles().buildAndQuery(Map.of("sizeFactor", SIZE_FACTOR), Queries.HUBS),
        lineup.peers().skis().oracle(SIZE_FACTOR, Queries.HUBS));
  }
}
