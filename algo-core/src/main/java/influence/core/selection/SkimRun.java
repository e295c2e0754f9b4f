package influence.core.selection;

import influence.core.diffusion.InstanceSource;
import influence.core.diffusion.Instances;
import influence.core.diffusion.Model;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One call of SKIM: its choosers, its error bound, and the growing of sketches for an epsilon. */
final class SkimRun {
  /** The sketch size of an audit that only reports. */
  static final int AUDIT_SIZE = 1024;

  /** An audit needs larger sketches to prove a choice good than it takes to make it. */
  private static final int AUDIT_RATIO = 32;

  private static final double MAX_GROWTH = 64;

  private final Skim settings;
  private final Model model;
  private final Campaign campaign;
  private final long randomSeed;
  private final Job job;
  private final double logOdds;
  private final @Nullable Instances instances;

  SkimRun(Skim settings, Model model, Campaign campaign, long randomSeed, Job job) {
    this.settings = settings;
    this.model = model;
    this.campaign = campaign;
    this.randomSeed = randomSeed;
    this.job = job;
    logOdds = Guarantee.logOdds(settings.delta(), model.nodeCount());
    job.phase("drawing instances", 0);
    InstanceSource source = model.instances(settings.instances(), randomSeed, job);
    instances = source == null ? null : source.hold();
  }

  /** Streams seeds, and audits them only if asked for the error bound. */
  Seeds lazily() {
    Seeds seeds = select(settings.sketchSize());
    List<Seed> rows = new ArrayList<>();
    return new Seeds() {
      private double spread;

      @Override
      public @Nullable Seed next() {
        Seed seed = seeds.next();
        if (seed != null) {
          job.reserve(ListedSeeds.ROW_BYTES, "the seeds");
          rows.add(seed);
          spread = seed.spread();
        }
        return seed;
      }

      @Override
      public long samples() {
        return seeds.samples();
      }

      @Override
      public OptionalDouble errorBound() {
        if (spread == 0) {
          return OptionalDouble.of(0);
        }
        int size = Math.max(AUDIT_SIZE, settings.sketchSize());
        long maxEntries = SketchSize.maxEntries(model.nodeCount());
        return OptionalDouble.of(audit(rows, size, maxEntries, 0).shortfall() / spread);
      }
    };
  }

  /**
   * Selects with ever larger sketches until the shortfall is at most epsilon times the spread. A
   * greedy that falls short by d in all still reaches (1 - 1/e) times the optimum, less d.
   */
  Seeds guaranteed() {
    if (campaign.hasBudget()) {
      throw new InfluenceException(
          "epsilon cannot be combined with budget, whose guarantee is (1 - 1/e) / 2. Leave epsilon out, and judge the seeds with influence.certify.");
    }
    double epsilon = new Guarantee(settings.epsilon(), settings.delta()).epsilon();
    double size = AUDIT_SIZE;
    long samples = 0;
    for (int attempt = 1; ; attempt++) {
      int grown = attempt == 1 ? 0 : (int) Math.max(Skim.MAX_SKETCH_SIZE, size / AUDIT_RATIO);
      int sketchSize = Math.max(settings.sketchSize(), grown);
      ListedSeeds seeds = job.scoped(() -> ListedSeeds.of(select(sketchSize), job));
      samples += instances == null || attempt == 1 ? seeds.samples() : 0;
      double spread = seeds.spread();
      if (spread == 0) {
        return seeds.with(samples, 0);
      }
      Audit.Result result = audit(seeds.rows(), size, Long.MAX_VALUE, attempt);
      double negligible = Guarantee.NEGLIGIBLE * model.typicalWorth();
      double allowed = epsilon * Math.min(spread, result.leastSpread());
      if (result.shortfall() <= allowed || result.mostSpread() <= negligible) {
        return seeds.with(samples, result.shortfall() / spread);
      }
      double excess = result.shortfall() / allowed;
      // The shortfall falls like 1 / sqrt(size), or somewhat faster as clear winners emerge.
      if (allowed > 0) {
        job.require(
            (double) result.entries() * excess * excess / 4, "sketches for epsilon " + epsilon);
      }
      size *= Math.max(2, Math.min(MAX_GROWTH, excess * excess));
    }
  }

  private Seeds select(int sketchSize) {
    return Selection.of(
        candidates -> chooser(sketchSize, candidates), model, campaign, randomSeed, job);
  }

  private Chooser chooser(int sketchSize, Candidates candidates) {
    SketchSource source =
        instances == null
            ? new ModelSource(model, randomSeed, job)
            : new InstanceRanks(instances, model, randomSeed, job);
    Arrays.stream(campaign.existingSeeds()).forEach(source::cover);
    return new SkimChooser(source, sketchSize, candidates, model, job);
  }

  /** Attempt t, if there are several, spends delta / (t (t + 1)). */
  private Audit.Result audit(List<Seed> seeds, double size, long maxEntries, int attempt) {
    double odds = logOdds + Math.log(Math.max(1, attempt * (attempt + 1.0)));
    long key = Rng.key(Purpose.AUDIT.key(randomSeed), attempt);
    return job.scoped(
        () ->
            new Audit(instances == null ? model : model.on(instances, job), campaign, key, job)
                .run(seeds, size, maxEntries, odds));
  }
}
