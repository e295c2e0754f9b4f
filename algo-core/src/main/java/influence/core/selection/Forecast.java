package influence.core.selection;

import influence.core.diffusion.Instance;
import influence.core.diffusion.Instances;
import influence.core.diffusion.Model;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.sampling.Chernoff;
import influence.core.sampling.Footprint;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Memory estimates for the selection algorithms. What they hold depends on the sizes of samples and
 * gains, so this runs SKIM with tiny sketches as a pilot, and scales up what it sees.
 */
final class Forecast {
  private static final int PILOT_SKETCH_SIZE = 16;

  /** The pilot's gains are the largest of many noisy ones, and run about this much too high. */
  private static final double OPTIMISM = 1.25;

  /** The margins around a prediction. */
  private static final double BELOW = 0.4;

  private static final double ABOVE = 1.7;

  private final Model model;
  private final Campaign campaign;
  private final Job job;
  private final int nodeCount;
  private final int workers;
  private final double meanSize;
  private final List<Step> steps = new ArrayList<>();
  private final double spread;

  /**
   * A seed's priority, the nodes near it, and the samples and entries that one unit of rate leaves
   * uncovered.
   */
  private record Step(double priority, int near, double samples, double entries) {}

  Forecast(Model model, Campaign campaign, Job job) {
    this.model = model;
    this.campaign = campaign;
    this.job = job;
    nodeCount = model.nodeCount();
    workers = job.concurrency();
    job.phase("estimating", 0);
    meanSize =
        job.scoped(
            () -> new Sampler(model, Sampling.SKIS, job).meanSize(1 << 17, Purpose.PILOT.key(0)));
    spread = job.scoped(this::runPilot);
  }

  private double runPilot() {
    ModelSource source = new ModelSource(model, 0, job);
    Arrays.stream(campaign.existingSeeds()).forEach(source::cover);
    Candidates candidates =
        campaign.hasBudget()
            ? Candidates.byGainPerCost(model, campaign)
            : Candidates.byGain(model, campaign);
    SkimChooser chooser = new SkimChooser(source, PILOT_SKETCH_SIZE, candidates, model, job);
    double sum = 0;
    while (steps.size() < campaign.seedSetSize() && sum < campaign.targetSpread()) {
      int seed = chooser.next();
      if (seed == Chooser.NONE) {
        break;
      }
      double gain = chooser.lastGain() / OPTIMISM;
      double unit = source.rate() == 0 ? 0 : 1 / source.rate();
      Samples stored = chooser.stored();
      job.reserve(48, "the pilot");
      steps.add(
          new Step(
              candidates.priority(seed, gain),
              chooser.top().near(),
              unit * stored.count(),
              unit * (double) stored.entryCount()));
      sum += gain;
    }
    return Math.max(sum, model.typicalWorth());
  }

  /** The least is for the rows alone; the most includes the audit behind the error bound. */
  MemoryRange skim(Skim settings) {
    double auditSize = Math.max(SkimRun.AUDIT_SIZE, settings.sketchSize());
    double maxEntries = (double) SketchSize.maxEntries(nodeCount);
    if (settings.epsilon() > 0) {
      double odds =
          Guarantee.logOdds(settings.delta(), nodeCount) + Math.log(1000.0 * (steps.size() + 1));
      auditSize = Math.max(auditSize, 9 * odds / (settings.epsilon() * settings.epsilon()));
      maxEntries = Double.POSITIVE_INFINITY;
    }
    SketchSize sizes = new SketchSize(settings.sketchSize(), nodeCount);
    double choosing = 0;
    double auditing = 0;
    for (Step step : steps) {
      double gain = Math.max(step.priority, model.typicalWorth());
      double least = Skim.MIN_SKETCH_SIZE / gain;
      double rate = sizes.next(new Scores.Top(step.priority, step.near), 0) / gain;
      sizes.recordSeed(step.priority);
      choosing =
          Math.max(
              choosing,
              stored(
                  step,
                  rate,
                  least,
                  settings.sketchSize() > 0 ? Double.POSITIVE_INFINITY : maxEntries));
      double audited = Math.max(gain, spread / steps.size());
      auditing =
          Math.max(
              auditing,
              stored(step, auditSize / audited, Skim.MIN_SKETCH_SIZE / audited, maxEntries));
    }
    double sketches = sampler() + 1.2 * choosing;
    MemoryRange rows = MemoryRange.of(BELOW / 2 * sketches, ABOVE * sketches).plus(measuring());
    double audit = sampler() + 1.7 * auditing;
    MemoryRange all =
        settings.epsilon() > 0
            ? around(audit)
            : MemoryRange.of((double) rows.min(), (double) rows.max() + ABOVE * audit);
    if (settings.instances() == 0) {
      return all;
    }
    Instance instance = firstInstance(settings.instances());
    return all.plus(
        around(
            settings.instances()
                * ((double) instance.sizeInBytes() + 8.0 * instance.vertexCount())));
  }

  MemoryRange pmc(int requested) {
    Instances observed = model.diffusion().observed();
    Instance instance = firstInstance(requested);
    double instances =
        observed != null
            ? 0.7 * (double) observed.sizeInBytes()
            : requested * ((double) instance.sizeInBytes() + nodeCount * 3.0 / 16);
    return around(
            instances
                + Footprint.instanceScratch(instance, nodeCount, workers)
                + (16.0 * workers + 24) * nodeCount)
        .plus(measuring());
  }

  MemoryRange dssa(Dssa settings) {
    double epsilon = settings.guarantee().epsilon();
    double first =
        Chernoff.hitsNeeded(
            epsilon, Guarantee.logOdds(settings.guarantee().delta(), nodeCount) + 4);
    // Stopping needs enough hits in all, and enough on each seed for greedy not to overfit.
    double last =
        steps.isEmpty()
            ? spread
            : Math.max(steps.get(steps.size() - 1).priority, model.typicalWorth());
    double flatness = Math.min(1, last * steps.size() / spread);
    double perSeed = settings.stoppingRule() == Dssa.StoppingRule.STATIC ? 300 : 20;
    double rate = Math.max(4 * first, perSeed * flatness / epsilon * steps.size()) / spread;
    double bytes = batch(settings.sampling(), rate);
    return MemoryRange.of(BELOW / 2 * bytes, ABOVE * bytes).plus(measuring());
  }

  MemoryRange imm(Imm settings) {
    double logSets = SampleProblem.logSets(Math.max(steps.size(), nodeCount), steps.size());
    double optimum = spread / (1 + Math.sqrt(2) * settings.guarantee().epsilon());
    return around(batch(settings.sampling(), settings.hitsNeeded(logSets, nodeCount) / optimum))
        .plus(measuring());
  }

  /** All samples at one rate, indexed for the nodes that can be seeds. */
  private double batch(Sampling sampling, double rate) {
    double larger = rate * model.roots().mass();
    double singles = sampling == Sampling.RIS ? rate * model.worth().total() - larger : 0;
    double entries = larger * meanSize + singles;
    double indexed = Math.min(1, 0.4 + 10.0 * steps.size() / Math.max(1, nodeCount));
    return sampler()
        + Footprint.samples(nodeCount, larger + singles, entries, workers)
        + Footprint.index(nodeCount, indexed * entries);
  }

  private static double stored(Step step, double rate, double leastRate, double maxEntries) {
    double capped =
        Math.min(rate, Math.max(leastRate, maxEntries / Math.max(step.entries, Double.MIN_NORMAL)));
    return step.entries == 0 ? 0 : 4 * capped * (step.samples + step.entries);
  }

  private double sampler() {
    return Footprint.sampler(nodeCount, meanSize, workers)
        + Footprint.samples(nodeCount, 0, 0, workers);
  }

  private MemoryRange measuring() {
    return MemoryRange.of(
        0, Footprint.sampler(nodeCount, meanSize, workers) + 4.0 * nodeCount + 64.0 * steps.size());
  }

  private Instance firstInstance(int requested) {
    return Objects.requireNonNull(model.instances(Math.min(1, requested), 0, job)).hold().get(0);
  }

  private static MemoryRange around(double bytes) {
    return MemoryRange.of(BELOW * bytes, ABOVE * bytes);
  }
}
