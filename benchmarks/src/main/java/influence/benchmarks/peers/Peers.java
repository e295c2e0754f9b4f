package influence.benchmarks.peers;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The programs of the papers' authors, as contenders. Their times leave out loading the graph. */
public final class Peers {
  private final Programs programs;
  private final Inputs inputs;

  public Peers(@Nullable Path folder, Workspace workspace) {
    programs = new Programs(folder, workspace);
    inputs = new Inputs(workspace, programs);
  }

  /** SKIM, by its own clock. A case without a seed count asks for the full order. */
  public Contender skim(int sketchSize, int instances) {
    return program(
        "authors' SKIM k=" + sketchSize + " l=" + instances,
        (problem, threads) -> {
          Path graph = inputs.dimacs(problem);
          return randomSeed -> {
            Output output =
                runSketchProgram(
                    "RunSKIM",
                    problem,
                    List.of("-i", graph, "-k", sketchSize, "-l", instances, "-seed", randomSeed),
                    List.of("-N", problem.seeds()));
            Run run = output.run(output.number("TotalElapsedMilliseconds =") / 1000);
            return problem.seeds() == 0
                ? run
                : run.withSeeds(output.integers("_VertexId = (\\d+)"))
                    .with(Run.REPORTED_SPREAD, output.number("TotalExactInfluence ="));
          };
        });
  }

  /** D-SSA on SKIS samples, by its own clock. */
  public Contender dssa(double epsilon) {
    return program(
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
                    "IC");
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

  /** PMC. It has no clock, so the wall time of a run that only loads is subtracted. */
  public Contender pmc(int instances) {
    return program(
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

  /** Runs one of the SKIM paper's two programs, and returns its file of statistics. */
  private Output runSketchProgram(
      String program, Case problem, List<Object> flags, List<Object> moreFlags) {
    Path statistics = programs.scratch("statistics");
    OptionalDouble constant = problem.diffusion().constant();
    List<Object> model =
        constant.isPresent()
            ? List.of("-m", "binary", "-p", constant.getAsDouble())
            : List.of("-m", "weighted");
    List<Object> files = List.of("-type", "dimacs", "-os", statistics, "-v");
    return programs.runInto(
        statistics,
        program,
        Stream.of(flags, moreFlags, model, files).flatMap(List::stream).toArray());
  }

  /** The SKIS programs seed their generator with the second in which they start. */
  private static void awaitNextSecond() {
    LockSupport.parkNanos((1010 - System.currentTimeMillis() % 1000) * 1_000_000);
  }

  private static Contender program(String name, Contender.Setup setup) {
    return new Contender(name, Contender.Kind.PROGRAM, setup);
  }
}
