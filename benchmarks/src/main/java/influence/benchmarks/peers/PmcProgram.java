package influence.benchmarks.peers;

import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Contender;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** The program of the PMC paper's authors. */
public final class PmcProgram {
  private final Programs programs;
  private final Inputs inputs;
  private final Workspace workspace;

  PmcProgram(Programs programs, Inputs inputs, Workspace workspace) {
    this.programs = programs;
    this.inputs = inputs;
    this.workspace = workspace;
  }

  /**
   * It has no clock, so the wall time of a run that only loads is subtracted. It takes no random
   * seed either, so its coins are varied by numbering the nodes from another start.
   */
  public Contender select(int instances) {
    return Contender.program(
        "authors' PMC R=" + instances,
        (problem, threads) ->
            randomSeed -> {
              int nodes = workspace.graph(problem.dataset()).nodeCount();
              int first = new SplittableRandom(randomSeed).nextInt(nodes);
              Path graph = inputs.triples(problem, first);
              Output output = programs.run("benchmark", graph, problem.seeds(), instances);
              double loading = programs.run("benchmark", graph, 0, 0).wallSeconds();
              List<Integer> seeds = output.integers("seed =\\s*(\\d+)");
              return output
                  .run(output.wallSeconds() - loading)
                  .withSeeds(seeds.stream().map(seed -> (seed + first) % nodes).toList());
            });
  }
}
