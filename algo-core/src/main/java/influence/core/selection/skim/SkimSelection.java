package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.traces.Traces;
import influence.core.instances.InstanceSource;
import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.Effort;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.selection.BudgetedGreedy;
import influence.core.selection.FinishedSelection;
import influence.core.selection.Guarantee;
import influence.core.selection.Seed;
import influence.core.selection.SeedOrder;
import influence.core.selection.Selection;
import influence.core.statistics.UnionBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One call of SKIM: its seeds, their error bound, and the growing of sketches for an epsilon. */
final class SkimSelection {
  /**
   * The sketch size of an error bound that is only reported. Any is valid, and larger is tighter.
   */
  static final int BOUND_SKETCH_SIZE = SketchSize.LARGE;

  /**
   * It takes larger sketches, by this factor, to prove a choice good than to make it. A round value
   * that affects time and memory, not the guarantee (suite algorithms).
   */
  private static final int PROOF_RATIO = 32;

  /**
   * Keeps one noisy attempt from oversizing the next. A round value that affects time and memory,
   * not the guarantee (suite algorithms).
   */
  private static final double MAX_GROWTH = 64;

  /**
   * The bound needs sketches of about this many times ln(1 / delta) / epsilon^2. Fitted on the
   * suite algorithms.
   */
  static final double BOUND_SLACK = 9;

  /** Tightening the error bound aims at no more entries than this, 1 GiB. */
  private static final double MAX_TIGHT_ENTRIES = 1 << 28;

  /** Tightening ends when an attempt leaves more than this share of the bound, or after so many. */
  private static final double LEAST_PROGRESS = 0.85;

  private static final int MAX_TIGHTENINGS = 4;

  private final Skim settings;
  private final Objective objective;
  private final Model model;
  private final long randomSeed;
  private final Job job;
  private final @Nullable InstanceSource instances;
  private @Nullable Objective onInstances;

  SkimSelection(Skim settings, Objective objective, long randomSeed, Job job) {
    this.settings = settings;
    this.objective = objective;
    this.model = objective.model();
    this.randomSeed = randomSeed;
    this.job = job;
    instances = model.instances(settings.instances(), randomSeed, job);
  }

  /** Streams seeds, and bounds their error only if asked to. */
  Selection lazily() {
    Selection seeds = select(settings.sketchSize());
    List<Seed> rows = new ArrayList<>();
    return new Selection() {
      @Override
      public @Nullable Seed next() {
        Seed seed = seeds.next();
        if (seed != null) {
          job.reserve(FinishedSelection.ROW_BYTES, "the seeds");
          rows.add(seed);
        }
        return seed;
      }

      @Override
      public long samples() {
        return seeds.samples();
      }

      @Override
      public String method() {
        return seeds.method();
      }

      @Override
      public void skipGains() {
        seeds.skipGains();
      }

      @Override
      public OptionalDouble errorBound() {
        double spread = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).spread();
        if (spread == 0) {
          return OptionalDouble.of(0);
        }
        int size = Math.max(BOUND_SKETCH_SIZE, settings.sketchSize());
        long maxEntries = SketchSize.maxEntries(model.nodeCount());
        return OptionalDouble.of(estimateError(rows, size, maxEntries, 0).shortfall() / spread);
      }
    };
  }

  /**
   * Selects with ever larger sketches until the shortfall is at most epsilon times the spread. A
   * greedy that falls short by d in all still reaches (1 - 1/e) times the optimum, less d: the
   * paper's 4.1.3, with a sum in place of its factor for each step.
   */
  Selection guaranteed(Skim.@Nullable Proof proof) {
    if (objective.limits().hasBudget()) {
      throw new InfluenceException(
          "epsilon cannot be combined with budget, whose guarantee is (1 - 1/e) / 2. Leave epsilon out, and judge the seeds with influence.certify.");
    }
    double epsilon = new Guarantee(settings.epsilon(), settings.delta()).epsilon();
    double size = BOUND_SKETCH_SIZE;
    long samples = 0;
    for (int attempt = 1; ; attempt++) {
      int grown = attempt == 1 ? 0 : (int) Math.max(SketchSize.LARGE, size / PROOF_RATIO);
      int sketchSize = Math.max(settings.sketchSize(), grown);
      FinishedSelection seeds = job.scoped(() -> FinishedSelection.of(select(sketchSize), job));
      samples += instances == null || attempt == 1 ? seeds.samples() : 0;
      double spread = seeds.spread();
      if (spread == 0) {
        return seeds.with(samples, () -> 0);
      }
      if (attempt == 1 && proof != null && isDear(seeds, epsilon)) {
        if (proof.holds(seeds.order(), exponent(attempt))) {
          return seeds.with(samples, () -> tightBound(seeds, epsilon));
        }
        continue;
      }
      ErrorEstimation.Result result = estimateError(seeds.rows(), size, Long.MAX_VALUE, attempt);
      double allowed = epsilon * Math.min(spread, result.leastSpread());
      if (result.shortfall() <= allowed || result.mostSpread() <= objective.negligible()) {
        return seeds.with(samples, () -> result.shortfall() / spread);
      }
      // The shortfall falls like 1 / sqrt(size), or somewhat faster as clear winners emerge.
      double excess = result.shortfall() / allowed;
      if (allowed > 0) {
        job.require(
            (double) result.entries() * excess * excess / 4, "sketches for epsilon " + epsilon);
      }
      size *= Math.max(2, Math.min(MAX_GROWTH, excess * excess));
    }
  }

  /** Whether the error bound would need many samples to come down to epsilon. */
  private boolean isDear(FinishedSelection seeds, double epsilon) {
    double meanGain = seeds.spread() / seeds.rows().size();
    return BOUND_SLACK * exponent(1) / (epsilon * epsilon) / meanGain * model.roots().mass()
        > Effort.CHEAP_VISITS / 4.0;
  }

  /**
   * The error bound of seeds whose guarantee is proven already. It is tightened to epsilon, unless
   * their true shortfall is too near that. The proof took the first attempt's share of delta.
   */
  private double tightBound(FinishedSelection seeds, double epsilon) {
    double size = BOUND_SKETCH_SIZE;
    double best = Double.POSITIVE_INFINITY;
    for (int attempt = 1; ; attempt++) {
      ErrorEstimation.Result result =
          estimateError(
              seeds.rows(),
              size,
              attempt == 1 ? SketchSize.maxEntries(model.nodeCount()) : Long.MAX_VALUE,
              attempt + 1);
      double bound = result.shortfall() / seeds.spread();
      double growth = Math.max(2, Math.min(MAX_GROWTH, bound * bound / (epsilon * epsilon)));
      growth = Math.min(growth, MAX_TIGHT_ENTRIES / (double) result.entries());
      if (bound <= epsilon
          || bound > LEAST_PROGRESS * best
          || growth < 2
          || attempt == MAX_TIGHTENINGS) {
        return Math.min(best, bound);
      }
      best = bound;
      size = result.size() * growth;
    }
  }

  private double exponent(int attempt) {
    return Guarantee.exponent(settings.delta(), model.nodeCount())
        + (attempt == 0 ? 0 : UnionBound.ofRound(attempt));
  }

  private Selection select(int sketchSize) {
    return new BudgetedGreedy(
            candidates -> order(sketchSize, candidates), objective, randomSeed, job)
        .select();
  }

  /** An explicit size is kept to, and its counts tend to the true gains as it grows. */
  private SeedOrder order(int sketchSize, Candidates candidates) {
    if (instances == null && sketchSize == 0) {
      return Skim.order(objective, candidates, 0, randomSeed, job);
    }
    Ranks ranks;
    if (instances == null) {
      ranks = new ModelRanks(objective, /* traced= */ false, randomSeed, job);
    } else {
      job.phase("drawing instances", 0);
      ranks = new InstanceRanks(instances, model, randomSeed, job);
      Arrays.stream(objective.limits().existingSeeds()).forEach(ranks::cover);
    }
    SketchSize size =
        sketchSize > 0 ? new FixedSize(sketchSize, ranks) : new AdaptiveSize(ranks, 0);
    return SketchOrder.plain(ranks, size, candidates, model, job);
  }

  /** {@code attempt} is 0 if there is only one. With instances, the error is that on them. */
  private ErrorEstimation.Result estimateError(
      List<Seed> seeds, double size, long maxEntries, int attempt) {
    double exponent = exponent(attempt);
    long key = Rng.key(Purpose.ERROR_BOUND.key(randomSeed), attempt);
    Objective judged = judged();
    return job.scoped(
        () -> new ErrorEstimation(judged, key, job).run(seeds, size, maxEntries, exponent));
  }

  private Objective judged() {
    if (instances == null) {
      return objective;
    }
    if (onInstances == null) {
      onInstances =
          new Objective(
              model.with(new Traces(instances.hold()), model.arcCount(), job), objective.limits());
    }
    return onInstances;
  }
}
