package influence.benchmarks.product;

import static java.util.stream.Collectors.joining;

import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.HeapProbe;
import influence.benchmarks.trial.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** Contenders that are Cypher calls, timed from the transaction's start to its last row. */
public final class Cypher {
  private final Stores stores;

  public Cypher(Stores stores) {
    this.stores = stores;
  }

  /** Streams seeds from a named projection. A case without a seed count orders every node. */
  public Contender select(String algorithm, Map<String, Object> keys) {
    String query =
        "CALL influence."
            + algorithm
            + "($graph, $config) YIELD node, spread"
            + " RETURN collect(id(node)) AS ids, max(spread) AS spread";
    return Contender.ours(
        "cypher " + algorithm + describe(keys),
        (problem, threads) -> {
          Store store = stores.open(problem.dataset());
          String graph = store.projection(problem);
          return randomSeed -> {
            Map<String, Object> config = config(keys, threads, randomSeed);
            if (problem.seeds() > 0) {
              config.put("seedSetSize", problem.seeds());
            }
            long start = System.nanoTime();
            Answer answer = store.ask(query, Map.of("graph", graph, "config", config));
            return Run.since(start)
                .withSeeds(problem.seeds() == 0 ? List.of() : answer.integers("ids"))
                .with(Run.REPORTED_SPREAD, answer.number("spread"));
          };
        });
  }

  /** Certifies the seeds of default SKIM. Only the certificate is timed. */
  public Contender certify() {
    return Contender.ours(
        "cypher certify",
        (problem, threads) -> {
          Contender.Call skim = select("skim", Map.of()).setup().prepare(problem, threads);
          Store store = stores.open(problem.dataset());
          String graph = store.projection(problem);
          return randomSeed -> {
            List<Integer> seeds = skim.run(randomSeed).seeds();
            Map<String, Object> config = config(Map.of(), threads, randomSeed);
            long start = System.nanoTime();
            Answer answer =
                store.ask(
                    "CALL influence.certify($graph, $seeds, $config)",
                    Map.of("graph", graph, "seeds", seeds, "config", config));
            return Run.since(start)
                .withSeeds(seeds)
                .with(Run.REPORTED_SPREAD, answer.number("spread"))
                .with("approximation", answer.number("approximation"));
          };
        });
  }

  /** Projects the whole store. */
  public Contender project() {
    return projecting(
        "influence.graph.project",
        Contender.Kind.OURS,
        "CALL influence.graph.project('timed', '*', '*', {concurrency: $threads})",
        "CALL influence.graph.drop('timed')");
  }

  public Contender projectWithGds() {
    return projecting(
        "gds.graph.project",
        Contender.Kind.LIBRARY,
        "CALL gds.graph.project('timed', '*', '*', {readConcurrency: $threads})",
        "CALL gds.graph.drop('timed') YIELD graphName, sizeInBytes");
  }

  private Contender projecting(String name, Contender.Kind kind, String project, String drop) {
    return new Contender(
        name,
        kind,
        (problem, threads) -> {
          Store store = stores.openWithGds(problem.dataset());
          var probed = new AtomicBoolean();
          return randomSeed -> {
            long start = System.nanoTime();
            store.ask(project, Map.of("threads", threads));
            Run run = Run.since(start);
            boolean probe = randomSeed == 1 && !probed.getAndSet(true);
            long before = probe ? HeapProbe.liveBytes() : 0;
            double bytes = store.ask(drop, Map.of()).number("sizeInBytes");
            if (probe) {
              run = run.with("heap freed by drop MiB", (before - HeapProbe.liveBytes()) / Run.MIB);
            }
            return bytes > 0 ? run.with(Run.SIZE_MIB, bytes / Run.MIB) : run;
          };
        });
  }

  static Map<String, Object> config(Map<String, Object> keys, int threads, long randomSeed) {
    Map<String, Object> config = new HashMap<>(keys);
    config.put("concurrency", threads);
    config.put("randomSeed", randomSeed);
    return config;
  }

  static String describe(Map<String, Object> keys) {
    return new TreeMap<>(keys).entrySet().stream().map(key -> " " + key).collect(joining());
  }
}
