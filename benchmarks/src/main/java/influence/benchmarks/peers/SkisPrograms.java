package influence.benchmarks.peers;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.cases.Rule;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The programs of the SKIS paper's authors. */
public final class SkisPrograms {
  private final Programs programs;
  private final Inputs inputs;
  private final Workspace workspace;

  SkisPrograms(Programs programs, Inputs inputs, Workspace workspace) {
    this.programs = programs;
    this.inputs = inputs;
    this.workspace = workspace;
  }

  /** D-SSA on SKIS samples, by its own clock. */
  public Contender dssa(double epsilon) {
    return Contender.program(
        "authors' DSSA+SKIS eps=" + epsilon,
        (problem, threads) -> {
          Path graph = inputs.binary(problem);
          return randomSeed -> {
            if (randomSeed > 1) {
              awaitNextSecond();
            }
            Output output =
                programs.run(
                    "dssa_skis",
                    "-i",
                    graph,
                    "-k",
                    problem.seeds(),
                    "-epsilon",
                    epsilon,
                    "-m",
                    problem.diffusion().rule() instanceof Rule.Threshold ? "LT" : "IC");
            List<Integer> seeds =
                Arrays.stream(output.all("^Seed Nodes: (.*\\d)").get(0).split(" "))
                    .map(number -> Integer.parseInt(number) - 1)
                    .toList();
            return output
                .run(output.number("Time:"))
                .withSeeds(seeds)
                .with(Run.REPORTED_SPREAD, output.number("Influence:"))
                .with("samples", output.number("Total samplings:"));
          };
        });
  }

  /** The SKIS paper's oracle, by its own clock. */
  public Contender oracle(int sizeFactor, Queries queries) {
    return Contender.program(
        "authors' SKIS h=" + sizeFactor,
        (problem, threads) -> {
          List<List<Integer>> sets =
              Queries.SIZES.stream()
                  .flatMap(size -> queries.sets(workspace.graph(problem.dataset()), size).stream())
                  .toList();
          return randomSeed -> {
            Output output = ask(problem, sizeFactor, sets);
            Run run =
                output
                    .run(output.number("Indexing time:"))
                    .with(Run.SIZE_MIB, output.number("Index Memory:"));
            List<String> millis = output.all("^Time: (.*)");
            for (int i = 0; i < Queries.SIZES.size(); i++) {
              // The median, since its clock arithmetic is wrong across the turn of a second.
              double[] sorted =
                  millis.subList(i * Queries.COUNT, (i + 1) * Queries.COUNT).stream()
                      .mapToDouble(Double::parseDouble)
                      .sorted()
                      .toArray();
              run =
                  run.with(Queries.figure(Queries.SIZES.get(i)), sorted[Queries.COUNT / 2] * 1000);
            }
            return run;
          };
        });
  }

  /** What a new oracle of theirs estimates for each set. */
  public List<Double> estimates(Case problem, int sizeFactor, List<List<Integer>> sets) {
    return ask(problem, sizeFactor, sets).all("^Influence: (.*)").stream()
        .map(Double::valueOf)
        .toList();
  }

  private Output ask(Case problem, int sizeFactor, List<List<Integer>> sets) {
    Path setFile = inputs.seedSets(problem.dataset().name() + "-" + sets.hashCode(), sets);
    return programs.run(
        "skinfest", "-i", inputs.binary(problem), "-l", setFile, "-h", sizeFactor, "-m", "IC");
  }

  /** The SKIS programs seed their generator with the second in which they start. */
  private static void awaitNextSecond() {
    LockSupport.parkNanos((1010 - System.currentTimeMillis() % 1000) * 1_000_000);
  }
}
