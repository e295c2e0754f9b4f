package influence.benchmarks.suites;

import static influence.benchmarks.cases.Diffusion.WEIGHTED_CASCADE;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Dataset;
import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Queries;
import influence.benchmarks.judge.Judge;
import influence.benchmarks.product.LibraryOracles;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import influence.benchmarks.trial.Trial;
import influence.core.diffusion.Model;
import influence.core.oracle.OracleSettings;
import influence.core.oracle.ReachabilityOracle;
import influence.core.oracle.SampleOracle;
import influence.core.sampling.Sampling;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * The papers' experiment: each oracle's error on random seed sets, by their size. All oracles of a
 * case get the memory that reachability sketches of the default size take.
 */
final class AccuracySuite {
  private static final List<Case> CASES =
      List.of(
          Case.of(Dataset.EPINIONS, WEIGHTED_CASCADE, 0),
          Case.of(Dataset.EPINIONS, Diffusion.constant(0.01), 0),
          Case.of(Dataset.NET_PHY, WEIGHTED_CASCADE, 0),
          Case.of(Dataset.ASTRO_PH, WEIGHTED_CASCADE, 0));

  /** Oracles err less on large sets, so the truth must be more exact there. */
  private static final List<Level> LEVELS =
      List.of(
          new Level(1, 100, 0.01),
          new Level(10, 30, 0.007),
          new Level(100, 10, 0.003),
          new Level(1000, 5, 0.002));

  private static final OracleSettings REACHABILITY = new ReachabilityOracle(64, 0);
  private static final int PILOT_SAMPLES = 200_000;

  private record Level(int size, int sets, double errorOfTruth) {}

  private record Exam(int size, List<List<Integer>> sets, List<Double> truths) {
    Run grade(Run run, List<Double> estimates) {
      return run.with("error % at " + size, error(estimates));
    }

    /** The mean of the SKIS paper's relative difference, in per cent. */
    double error(List<Double> estimates) {
      return IntStream.range(0, truths.size())
          .mapToDouble(
              i ->
                  100
                      * Math.abs(estimates.get(i) - truths.get(i))
                      / Math.max(estimates.get(i), truths.get(i)))
          .average()
          .orElseThrow();
    }
  }

  private final Lineup lineup;

  private AccuracySuite(Lineup lineup) {
    this.lineup = lineup;
  }

  static List<Trial> trials(Lineup lineup) {
    var suite = new AccuracySuite(lineup);
    List<Contender> contenders =
        List.of(
            suite.examined("SKIS", model -> ofEqualMemory(model, Sampling.SKIS)),
            suite.examined("RIS", model -> ofEqualMemory(model, Sampling.RIS)),
            suite.examined("REACHABILITY", model -> REACHABILITY),
            suite.examined("REACHABILITY instances=64", model -> new ReachabilityOracle(64, 64)),
            suite.authorsSkis(5));
    return lineup.trials(CASES, problem -> contenders);
  }

  private Contender examined(String name, Function<Model, OracleSettings> sizing) {
    return Contender.ours(
        "core " + name,
        (problem, threads) -> {
          List<Exam> exams = LEVELS.stream().map(level -> exam(problem, level)).toList();
          Model model = lineup.library().model(problem);
          OracleSettings settings = sizing.apply(model);
          return randomSeed -> {
            LibraryOracles.Built built = LibraryOracles.build(settings, model, threads, randomSeed);
            Run run = built.run();
            for (Exam exam : exams) {
              List<Double> estimates = exam.sets().stream().map(built::spread).toList();
              run = exam.grade(run, estimates);
            }
            return run;
          };
        });
  }

  /** A check on our SKIS, at about the same number of samples on Epinions. It is not timed. */
  private Contender authorsSkis(int sizeFactor) {
    return Contender.program(
        "authors' SKIS h=" + sizeFactor,
        (problem, threads) -> {
          List<Exam> exams = LEVELS.stream().map(level -> exam(problem, level)).toList();
          return randomSeed -> {
            Run run = Run.of(Double.NaN);
            for (Exam exam : exams) {
              run =
                  exam.grade(
                      run, lineup.peers().skis().estimates(problem, sizeFactor, exam.sets()));
            }
            return run;
          };
        });
  }

  private Exam exam(Case problem, Level level) {
    List<List<Integer>> sets =
        Queries.RANDOM
            .sets(lineup.workspace().graph(problem.dataset()), level.size())
            .subList(0, level.sets());
    var judge = new Judge(lineup.workspace(), level.errorOfTruth());
    return new Exam(level.size(), sets, judge.spreads(problem, sets));
  }

  /** Size is linear in the number of samples, so two small builds show how many fit. */
  private static OracleSettings ofEqualMemory(Model model, Sampling sampling) {
    LongFunction<OracleSettings> sized =
        count -> new SampleOracle(sampling, new SampleOracle.Count(count));
    double fixed = bytes(model, sized.apply(1));
    double pilot = bytes(model, sized.apply(PILOT_SAMPLES));
    return sized.apply(
        Math.round(PILOT_SAMPLES * (bytes(model, REACHABILITY) - fixed) / (pilot - fixed)));
  }

  private static long bytes(Model model, OracleSettings settings) {
    int threads = Runtime.getRuntime().availableProcessors();
    return LibraryOracles.build(settings, model, threads, 0).oracle().sizeInBytes();
  }
}
