package influence.benchmarks.peers;

import static java.util.stream.Collectors.joining;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The programs of the SKIM paper's authors. */
public final class SkimPrograms {
  private final Programs programs;
  private final Inputs inputs;

  SkimPrograms(Programs programs, Inputs inputs) {
    this.programs = programs;
    this.inputs = inputs;
  }

  /** SKIM, by its own clock. A case without a seed count asks for the full order. */
  public Contender select(int sketchSize, int instances) {
    return Contender.program(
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

  /** The SKIM paper's oracle, by its own clock. It draws the sets of its queries itself. */
  public Contender oracle(int sketchSize, int instances) {
    String sizes = Queries.SIZES.stream().map(String::valueOf).collect(joining(","));
    return Contender.program(
        "authors' oracle k=" + sketchSize + " l=" + instances,
        (problem, threads) -> {
          Path graph = inputs.dimacs(problem);
          return randomSeed -> {
            Output output =
                runSketchProgram(
                    "RunInfluenceOracle",
                    problem,
                    List.of("-i", graph, "-k", sketchSize, "-l", instances, "-seed", randomSeed),
                    List.of("-N", sizes, "-n", Queries.COUNT, "-leval", 1));
            Run run =
                output
                    .run(output.number("PreprocessingElapsedMilliseconds =") / 1000)
                    .with(Run.SIZE_MIB, output.number("TotalSketchesBytes =") / Run.MIB);
            for (int i = 0; i < Queries.SIZES.size(); i++) {
              double millis = output.number(i + "_AverageEstimatorElapsedMilliseconds =");
              run = run.with(Queries.figure(Queries.SIZES.get(i)), millis * 1000);
            }
            return run;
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
}
