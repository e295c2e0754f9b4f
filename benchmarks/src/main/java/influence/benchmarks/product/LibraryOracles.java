package influence.benchmarks.product;

import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import influence.core.diffusion.Model;
import influence.core.oracle.Oracle;
import influence.core.oracle.OracleSettings;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.List;

/** Oracles as contenders, through algo-core. */
public final class LibraryOracles {
  private final Workspace workspace;

  /** An oracle, with what building it took. */
  public record Built(Oracle oracle, Run run) {
    public double spread(List<Integer> seeds) {
      return oracle.spread(toArray(seeds));
    }
  }

  public LibraryOracles(Workspace workspace) {
    this.workspace = workspace;
  }

  public static Built build(OracleSettings settings, Model model, int threads, long randomSeed) {
    long start = System.nanoTime();
    try (Job job = Library.job(threads)) {
      Oracle oracle = settings.build(model, randomSeed, 0, job);
      return new Built(
          oracle,
          Run.since(start)
              .with(Run.PEAK_MIB, (model.sizeInBytes() + job.peakBytes()) / Run.MIB)
              .with(Run.SIZE_MIB, oracle.sizeInBytes() / Run.MIB));
    }
  }

  /** Its time is that of the build. Those of the queries are figures beside it. */
  public Contender buildAndQuery(String name, OracleSettings settings, Queries queries) {
    return Contender.ours(
        "core oracle " + name,
        (problem, threads) -> {
          Model model = new Library(workspace).model(problem);
          Graph graph = workspace.graph(problem.dataset());
          return randomSeed -> {
            Built built = build(settings, model, threads, randomSeed);
            return QueryTimes.addTo(
                built.run(), graph, queries, sets -> asking(built.oracle(), sets));
          };
        });
  }

  private static Runnable asking(Oracle oracle, List<List<Integer>> sets) {
    int[][] arrays = sets.stream().map(LibraryOracles::toArray).toArray(int[][]::new);
    // Kept, so that the compiler cannot drop the calls.
    double[] answers = new double[arrays.length];
    return () -> Arrays.setAll(answers, i -> oracle.spread(arrays[i]));
  }

  private static int[] toArray(List<Integer> nodes) {
    return nodes.stream().mapToInt(Integer::intValue).toArray();
  }
}
