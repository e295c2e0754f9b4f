package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.instances.Instance;
import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.Pilot;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.SampleScores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** SKIM with tiny sketches, as the pilot of every memory estimate; and SKIM's own estimate. */
public final class SkimPilot {
  /**
   * Gains then have a noise of 25 %, for a quarter of the least sketch size's samples. A round
   * value that affects only memory estimates (suite memory).
   */
  private static final int SKETCH_SIZE = 16;

  /** The pilot's gains are the largest of many noisy ones: about 1 / sqrt(16) too high. */
  private static final double OPTIMISM = 1.25;

  private SkimPilot() {}

  public static Pilot run(Objective campaign, Job job) {
    Objective objective = campaign.narrowed(job);
    job.phase("estimating", 0);
    double meanSize =
        job.scoped(
            () ->
                new Sampler(objective.model(), Sampling.SKIS, objective.source(), job)
                    .meanSize(1 << 17, Purpose.PILOT.key(0)));
    List<Pilot.Step> steps = new ArrayList<>();
    double spread = job.scoped(() -> select(objective, steps, job));
    return new Pilot(objective, job.concurrency(), meanSize, steps, spread);
  }

  private static double select(Objective objective, List<Pilot.Step> steps, Job job) {
    Limits limits = objective.limits();
    ModelRanks ranks = new ModelRanks(objective, 0, job);
    Arrays.stream(limits.existingSeeds()).forEach(ranks::cover);
    Candidates candidates =
        limits.hasBudget() ? objective.candidatesPerCost() : objective.candidates();
    PartialSketches sketches =
        new PartialSketches(
            ranks,
            new SketchSize(SKETCH_SIZE, objective.nodeCount(), false),
            candidates,
            objective.model(),
            job);
    SeedOrder order =
        objective.isRestricted()
            ? new RestrictedOrder(objective, ranks, sketches, candidates, null, 0, job)
            : new Skim.Order(ranks, sketches, candidates, job);
    double spread = 0;
    while (steps.size() < limits.seedSetSize() && spread < limits.targetSpread()) {
      int seed = order.next();
      if (seed == SeedOrder.NONE) {
        break;
      }
      double gain = order.lastGain() / OPTIMISM;
      job.reserve(48, "the pilot");
      steps.add(sketches.describe(candidates.priority(seed, gain)));
      spread += gain;
    }
    return Math.max(spread, objective.model().typicalWorth());
  }

  /** The least is for the rows alone; the most includes the error bound. */
  static MemoryRange memory(Skim settings, Pilot pilot, Job job) {
    Model model = pilot.objective().model();
    int seeds = pilot.steps().size();
    double boundSize = Math.max(SkimSelection.BOUND_SKETCH_SIZE, settings.sketchSize());
    double maxEntries = (double) SketchSize.maxEntries(model.nodeCount());
    // 1000 stands for the union over rounds. It affects only memory estimates (suite memory).
    if (settings.epsilon() > 0) {
      double exponent =
          Guarantee.exponent(settings.delta(), model.nodeCount()) + Math.log(1000.0 * (seeds + 1));
      boundSize =
          Math.max(
              boundSize,
              SkimSelection.BOUND_SLACK * exponent / (settings.epsilon() * settings.epsilon()));
      maxEntries = Double.POSITIVE_INFINITY;
    }
    SketchSize sizes = new SketchSize(settings.sketchSize(), model.nodeCount(), false);
    double choosing = 0;
    double bounding = 0;
    for (Pilot.Step step : pilot.steps()) {
      double gain = Math.max(step.priority(), model.typicalWorth());
      double rate =
          sizes.next(new SampleScores.Top(step.priority(), step.near(), step.near(), 1), 0) / gain;
      sizes.recordSeed(step.priority(), step.priority());
      choosing =
          Math.max(
              choosing,
              stored(
                  step,
                  rate,
                  SketchSize.MIN / gain,
                  settings.sketchSize() > 0 ? Double.POSITIVE_INFINITY : maxEntries));
      double replayed = Math.max(gain, pilot.spread() / seeds);
      bounding =
          Math.max(
              bounding, stored(step, boundSize / replayed, SketchSize.MIN / replayed, maxEntries));
    }
    // The factors add the index of the full sketches to the stored samples.
    // Round factors that affect only memory estimates (suite memory).
    double sketches = pilot.samplerBytes() + 1.2 * choosing;
    double bound = pilot.samplerBytes() + 1.7 * bounding;
    MemoryRange rows =
        MemoryRange.of(Pilot.BELOW / 2 * sketches, Pilot.ABOVE * sketches).plus(pilot.measuring());
    MemoryRange all =
        settings.epsilon() > 0
            ? Pilot.around(bound)
            : MemoryRange.of((double) rows.min(), (double) rows.max() + Pilot.ABOVE * bound);
    if (settings.instances() == 0) {
      return all;
    }
    Instance instance = pilot.instance(settings.instances(), job);
    double held =
        settings.instances() * ((double) instance.sizeInBytes() + 8.0 * instance.vertexCount());
    if (!model.diffusion().isMemoryless()) {
      return all.plus(Pilot.around(held));
    }
    // Independent arcs are packed for the seeds, and held as graphs only for the error bound.
    double liveArcs = instance.out().end(instance.vertexCount());
    double arcsOfGroup =
        Math.min((double) model.arcCount(), Math.min(Long.SIZE, settings.instances()) * liveArcs);
    double packed =
        Math.ceil(settings.instances() / (double) Long.SIZE)
                * 24
                * (arcsOfGroup + model.nodeCount())
            + 8.0 * (double) model.arcCount();
    return all.plus(MemoryRange.of(Pilot.BELOW * packed, Pilot.ABOVE * (packed + held)));
  }

  private static double stored(Pilot.Step step, double rate, double leastRate, double maxEntries) {
    double capped =
        Math.min(
            rate, Math.max(leastRate, maxEntries / Math.max(step.entries(), Double.MIN_NORMAL)));
    return step.entries() == 0 ? 0 : 4 * capped * (step.samples() + step.entries());
  }
}
