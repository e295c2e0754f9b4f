package influence.benchmarks.peers;

import influence.benchmarks.trial.Contender;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** GreedyReplace, of Xie, Zhang, Wang, Liu, Lin and Zhang. */
public final class BlockingProgram {
  private final Programs programs;
  private final Inputs inputs;

  BlockingProgram(Programs programs, Inputs inputs) {
    this.programs = programs;
    this.inputs = inputs;
  }

  /** On so many outcomes for each pick, by its own clock. It measures no spread. */
  public Contender greedyReplace(Supplier<List<Integer>> sources, int outcomes) {
    return Contender.program(
        "GreedyReplace outcomes=" + outcomes,
        (problem, threads) -> {
          Path graph = inputs.edges(problem);
          Path from = inputs.seedSets(problem.name(), List.of(sources.get()));
          return randomSeed -> {
            Output output =
                programs.run("greedy_replace", graph, from, problem.seeds(), outcomes, randomSeed);
            return output
                .run(output.number("Seconds:"))
                .withSeeds(output.integers("^Blocker: (\\d+)"));
          };
        });
  }
}
