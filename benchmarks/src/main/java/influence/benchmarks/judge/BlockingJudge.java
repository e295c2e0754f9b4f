package influence.benchmarks.judge;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Workspace;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Says what sources still reach under the independent cascade, on so many fresh cascades. Verdicts
 * are kept.
 */
public record BlockingJudge(Workspace workspace, int runs) {
  private static final int PARTS = 10;

  public double spreadLeft(Case problem, List<Integer> sources, List<Integer> blockers) {
    Graph graph = workspace.graph(problem.dataset());
    int[] seeds = sources.stream().mapToInt(Integer::intValue).toArray();
    return Judge.kept(
        workspace,
        problem.modelName() + " " + runs + " " + sources + " without " + new TreeSet<>(blockers),
        random ->
            random.splits(PARTS).toList().parallelStream()
                .mapToDouble(
                    part -> {
                      var cascade = new IndependentCascade(graph, problem.diffusion());
                      blockers.forEach(cascade::block);
                      int[] reached = new int[graph.nodeCount()];
                      return IntStream.range(0, runs / PARTS)
                          .map(run -> cascade.run(seeds, (SplittableRandom) part, reached))
                          .average()
                          .orElseThrow();
                    })
                .average()
                .orElseThrow());
  }
}
