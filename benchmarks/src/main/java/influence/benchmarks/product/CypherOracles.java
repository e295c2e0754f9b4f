package influence.benchmarks.product;

import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import java.util.Map;

/** Oracles as contenders, through Cypher. */
public final class CypherOracles {
  private static final String BUILD = "CALL influence.oracle.build('timed', $graph, $config)";
  private static final String SETS =
      "UNWIND $sets AS seeds RETURN sum(influence.spread('timed', seeds))";
  private static final String EVERY_NODE = "MATCH (n) RETURN sum(influence.spread('timed', n))";
  private static final String STORED =
      "CALL influence.oracle.sketches('timed') YIELD sketch RETURN sum(size(sketch)) AS bytes";

  private final Stores stores;
  private final Workspace workspace;

  public CypherOracles(Stores stores, Workspace workspace) {
    this.stores = stores;
    this.workspace = workspace;
  }

  /** Its time is that of the build. Those of the queries are figures beside it. */
  public Contender buildAndQuery(Map<String, Object> keys, Queries queries) {
    return Contender.ours(
        "cypher oracle" + Cypher.describe(keys),
        (problem, threads) -> {
          Store store = stores.open(problem.dataset(), Host.EMBEDDED);
          String projection = store.projection(problem);
          Graph graph = workspace.graph(problem.dataset());
          return randomSeed -> {
            Map<String, Object> config = Cypher.config(keys, threads, randomSeed);
            long start = System.nanoTime();
            Answer built = store.ask(BUILD, Map.of("graph", projection, "config", config));
            Run run = Run.since(start).with(Run.SIZE_MIB, built.number("sizeInBytes") / Run.MIB);
            run =
                QueryTimes.addTo(
                    run, graph, queries, sets -> () -> store.ask(SETS, Map.of("sets", sets)));
            start = System.nanoTime();
            store.ask(EVERY_NODE, Map.of());
            run = run.with("every node, s", Run.since(start).seconds());
            run = run.with("stored MiB", store.ask(STORED, Map.of()).number("bytes") / Run.MIB);
            store.ask("CALL influence.oracle.drop('timed')", Map.of());
            return run;
          };
        });
  }
}
