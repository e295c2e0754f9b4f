package influence.benchmarks.product;

import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.trial.Run;
import java.util.List;
import java.util.function.Function;

/** Times an oracle's queries. */
final class QueryTimes {
  private static final double SECONDS_A_SIZE = 0.1;

  private QueryTimes() {}

  /**
   * Adds the mean time of a query of each size to a run.
   *
   * @param batch prepares, untimed, the work that asks about each of the sets once
   */
  static Run addTo(
      Run run, Graph graph, Queries queries, Function<List<List<Integer>>, Runnable> batch) {
    for (int size : Queries.SIZES) {
      Runnable asking = batch.apply(queries.sets(graph, size));
      long asked = 0;
      long start = System.nanoTime();
      do {
        asking.run();
        asked += Queries.COUNT;
      } while (Run.since(start).seconds() < SECONDS_A_SIZE);
      run = run.with(Queries.figure(size), Run.since(start).seconds() * 1e6 / asked);
    }
    return run;
  }
}
