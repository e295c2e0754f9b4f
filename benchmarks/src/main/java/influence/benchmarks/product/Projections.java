package influence.benchmarks.product;

import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.HeapProbe;
import influence.benchmarks.trial.Run;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Contenders that project a whole store. The host must have GDS. */
public record Projections(Stores stores, Host host) {
  public Contender ours() {
    return projecting(
        "influence.graph.project",
        Contender.Kind.OURS,
        "CALL influence.graph.project('timed', '*', '*', {concurrency: $threads})",
        "CALL influence.graph.drop('timed')");
  }

  public Contender gds() {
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
          Store store = stores.open(problem.dataset(), host);
          var probed = new AtomicBoolean();
          return randomSeed -> {
            long start = System.nanoTime();
            store.ask(project, Map.of("threads", threads));
            Run run = Run.since(start);
            boolean probe = host != Host.SERVER && randomSeed == 2 && !probed.getAndSet(true);
            long before = probe ? HeapProbe.liveBytes() : 0;
            double bytes = store.ask(drop, Map.of()).number("sizeInBytes");
            if (probe) {
              run = run.with("heap freed by drop MiB", (before - HeapProbe.liveBytes()) / Run.MIB);
            }
            return bytes > 0 ? run.with(Run.SIZE_MIB, bytes / Run.MIB) : run;
          };
        });
  }
}
