package influence.benchmarks.peers;

import influence.benchmarks.trial.Contender;
import java.nio.file.Path;

/** The program of the PMC paper's authors. */
public final class PmcProgram {
  private final Programs programs;
  private final Inputs inputs;

  PmcProgram(Programs programs, Inputs inputs) {
    this.programs = programs;
    this.inputs = inputs;
  }

  /** PMC. It has no clock, so the wall time of a run that only loads is subtracted. */
  public Contender select(int instances) {
    return Contender.program(
        "authors' PMC R=" + instances,
        (problem, threads) -> {
          Path graph = inputs.triples(problem);
          return randomSeed -> {
            Output output = programs.run("benchmark", graph, problem.seeds(), instances);
            double loading = programs.run("benchmark", graph, 0, 0).wallSeconds();
            return output
                .run(output.wallSeconds() - loading)
                .withSeeds(output.integers("seed =\\s*(\\d+)"));
          };
        });
  }
}
