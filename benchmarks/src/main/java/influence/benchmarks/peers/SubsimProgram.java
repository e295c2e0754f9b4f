package influence.benchmarks.peers;

import influence.benchmarks.trial.Contender;
import java.nio.file.Path;

/**
 * The sampler and the greedy of SUBSIM (Guo, Wang, Wei and Chen, 2020), without a stopping rule.
 */
public final class SubsimProgram {
  private final Programs programs;
  private final Inputs inputs;

  SubsimProgram(Programs programs, Inputs inputs) {
    this.programs = programs;
    this.inputs = inputs;
  }

  /** Greedy on so many samples, by its own clock. It measures no spread. */
  public Contender select(int samples) {
    return Contender.program(
        "SUBSIM samples=" + samples,
        (problem, threads) -> {
          Path graph = inputs.edges(problem);
          String model =
              problem.diffusion().uneven()
                  ? "skewed"
                  : problem.diffusion().constant().isPresent() ? "uniform" : "wc";
          return randomSeed -> {
            Output output =
                programs.run("subsim_fixed", graph, model, problem.seeds(), samples, randomSeed);
            return output
                .run(output.number("Seconds:"))
                .withSeeds(output.integers("^Seed: (\\d+)"));
          };
        });
  }
}
