package influence.benchmarks.product;

import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import java.util.Map;

/** GDS's own influence maximization, with its default number of simulations. */
public final class Celf {
  private Celf() {}

  public static Contender in(Stores stores) {
    return new Contender(
        "GDS CELF",
        Contender.Kind.LIBRARY,
        (problem, threads) -> {
          Store store = stores.open(problem.dataset(), Host.EMBEDDED_WITH_GDS);
          store.ask("CALL gds.graph.drop('celf', false) YIELD graphName RETURN count(*)", Map.of());
          store.ask("CALL gds.graph.project('celf', '*', '*')", Map.of());
          Map<String, Object> keys =
              Map.of(
                  "seedSetSize",
                  problem.seeds(),
                  "propagationProbability",
                  problem.diffusion().constant().orElseThrow());
          return randomSeed -> {
            long start = System.nanoTime();
            Answer answer =
                store.ask(
                    "CALL gds.influenceMaximization.celf.stream('celf', $config) YIELD nodeId, spread"
                        + " RETURN collect(nodeId) AS ids, sum(spread) AS spread",
                    Map.of("config", Cypher.config(keys, threads, randomSeed)));
            return Run.since(start)
                .withSeeds(answer.integers("ids"))
                .with(Run.REPORTED_SPREAD, answer.number("spread"));
          };
        });
  }
}
