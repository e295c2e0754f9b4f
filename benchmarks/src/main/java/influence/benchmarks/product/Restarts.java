package influence.benchmarks.product;

import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** What a user waits for who makes only a few calls. */
public final class Restarts {
  private Restarts() {}

  /**
   * The first projection and the first seeds of a server that has answered one trivial query, so
   * many seconds ago.
   */
  public static Contender firstCalls(Stores stores, int pause) {
    return new Contender(
        "first projection and skim, after " + pause + " s",
        Contender.Kind.COLD,
        (problem, threads) ->
            randomSeed -> {
              stores.close();
              Store store = stores.open(problem.dataset(), Host.SERVER_ALONE);
              store.ask("RETURN 1", Map.of());
              LockSupport.parkNanos(pause * 1_000_000_000L);
              long start = System.nanoTime();
              store.ask(
                  "CALL influence.graph.project('g', '*', '*', {concurrency: $threads})",
                  Map.of("threads", threads));
              double projecting = Run.since(start).seconds();
              Map<String, Object> config =
                  Cypher.config(Map.of("seedSetSize", problem.seeds()), threads, randomSeed);
              store.ask("CALL influence.skim('g', $config)", Map.of("config", config));
              return Run.since(start).with("of that, projecting", projecting);
            });
  }
}
