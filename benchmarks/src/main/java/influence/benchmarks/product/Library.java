package influence.benchmarks.product;

import influence.benchmarks.cases.Case;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Workspace;
import influence.benchmarks.trial.Contender;
import influence.benchmarks.trial.Run;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.ModelSettings;
import influence.core.diffusion.Probability;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.selection.Algorithm;
import influence.core.selection.Campaign;
import influence.core.selection.Seed;
import influence.core.selection.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The product as contenders that call algo-core directly. */
public final class Library {
  private final Workspace workspace;

  public Library(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Chooses seeds and measures their gains. A case without a seed count orders every node. */
  public Contender select(String name, Algorithm algorithm) {
    return Contender.ours(
        "core " + name,
        (problem, threads) -> {
          Model model = model(problem);
          return randomSeed -> select(algorithm, model, problem.seeds(), threads, randomSeed);
        });
  }

  private static Run select(
      Algorithm algorithm, Model model, int seedCount, int threads, long randomSeed) {
    long start = System.nanoTime();
    try (Job job = job(threads)) {
      Campaign campaign = Campaign.of(seedCount == 0 ? Campaign.ALL : seedCount);
      Seeds seeds = algorithm.select(model, campaign, randomSeed, job);
      List<Integer> chosen = new ArrayList<>();
      double spread = 0;
      for (Seed seed = seeds.next(); seed != null; seed = seeds.next()) {
        chosen.add(seed.node());
        spread = seed.spread();
      }
      return Run.since(start)
          .withSeeds(seedCount == 0 ? List.of() : chosen)
          .with(Run.REPORTED_SPREAD, spread)
          .with(Run.PEAK_MIB, (model.sizeInBytes() + job.peakBytes()) / Run.MIB)
          .with("samples", (double) seeds.samples());
    }
  }

  public Model model(Case problem) {
    Graph graph = workspace.graph(problem.dataset());
    OptionalDouble constant = problem.diffusion().constant();
    Probability probability =
        constant.isPresent()
            ? Probability.constant(constant.getAsDouble())
            : Probability.WEIGHTED_CASCADE;
    try (Job job = job(Runtime.getRuntime().availableProcessors())) {
      var builder = new ModelBuilder(ModelSettings.independentCascade(probability), job);
      graph.forEachArc(builder::add);
      return builder.build(graph.nodeCount(), null, null);
    }
  }

  static Job job(int threads) {
    return new Job(threads, new MemoryBudget(Runtime.getRuntime().maxMemory()), () -> {});
  }
}
