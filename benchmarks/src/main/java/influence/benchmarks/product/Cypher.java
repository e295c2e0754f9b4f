package influence.benchmarks.product;

import static java.util.stream.Collectors.joining;

import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Contenders that are Cypher calls, timed from the transaction's start to its last row. */
public record Cypher(Stores stores, Host host) {
  /** Streams seeds from a named projection. A case without a seed count orders every node. */
  public Contender select(String algorithm, Map<String, Object> keys) {
    return select(algorithm, keys, /* measured= */ true);
  }

  /** The same without a spread, which is the peers' work. */
  public Contender choose(String algorithm) {
    return select(algorithm, Map.of(), /* measured= */ false);
  }

  private Contender select(String algorithm, Map<String, Object> keys, boolean measured) {
    String query =
        "CALL influence."
            + algorithm
            + "($graph, $config) "
            + (measured
                ? "YIELD node, spread RETURN collect(id(node)) AS ids, max(spread) AS spread"
                : "YIELD node RETURN collect(id(node)) AS ids");
    return Contender.ours(
        "cypher " + algorithm + describe(keys) + (measured ? "" : ", nodes only"),
        (problem, threads) -> {
          Store store = stores.open(problem.dataset(), host);
          String graph = store.projection(problem);
          return randomSeed -> {
            Map<String, Object> config = config(keys, threads, randomSeed);
            if (problem.seeds() > 0) {
              config.put("seedSetSize", problem.seeds());
            }
            long start = System.nanoTime();
            Answer answer = store.ask(query, Map.of("graph", graph, "config", config));
            Run run =
                Run.since(start)
                    .withSeeds(problem.seeds() == 0 ? List.of() : answer.integers("ids"));
            return measured ? run.with(Run.REPORTED_SPREAD, answer.number("spread")) : run;
          };
        });
  }

  /** Certifies the seeds of default SKIM. Only the certificate is timed. */
  public Contender certify() {
    return onSeeds(
        "certify", "", (run, answer) -> run.with("approximation", answer.number("approximation")));
  }

  /**
   * Judges the seeds of default SKIM with a procedure, one of whose columns sums to their spread.
   */
  public Contender judge(String procedure, String column) {
    return onSeeds(
        procedure,
        " YIELD " + column + " AS part RETURN sum(part) AS spread",
        (run, answer) -> run);
  }

  /** Chooses as many blockers as the case has seeds. */
  public Contender block(Supplier<List<Integer>> sources) {
    return Contender.ours(
        "cypher block",
        (problem, threads) -> {
          Store store = stores.open(problem.dataset(), host);
          String graph = store.projection(problem);
          List<Integer> from = sources.get();
          return randomSeed -> {
            Map<String, Object> config =
                config(Map.of("blockerCount", problem.seeds()), threads, randomSeed);
            long start = System.nanoTime();
            Answer answer =
                store.ask(
                    "CALL influence.block($graph, $sources, $config) YIELD node, marginalSaving, spread RETURN collect(id(node)) AS ids, min(spread) AS spread, sum(marginalSaving) AS saved",
                    Map.of("graph", graph, "sources", from, "config", config));
            return Run.since(start)
                .withSeeds(answer.integers("ids"))
                .with("reported left", answer.number("spread"))
                .with("reported saving", answer.number("saved"));
          };
        });
  }

  private Contender onSeeds(String procedure, String tail, BiFunction<Run, Answer, Run> figures) {
    return Contender.ours(
        "cypher " + procedure,
        (problem, threads) -> {
          Contender.Call skim = select("skim", Map.of()).setup().prepare(problem, threads);
          Store store = stores.open(problem.dataset(), host);
          String graph = store.projection(problem);
          return randomSeed -> {
            List<Integer> seeds = skim.run(randomSeed).seeds();
            Map<String, Object> config = config(Map.of(), threads, randomSeed);
            long start = System.nanoTime();
            Answer answer =
                store.ask(
                    "CALL influence." + procedure + "($graph, $seeds, $config)" + tail,
                    Map.of("graph", graph, "seeds", seeds, "config", config));
            return figures.apply(
                Run.since(start)
                    .withSeeds(seeds)
                    .with(Run.REPORTED_SPREAD, answer.number("spread")),
                answer);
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
