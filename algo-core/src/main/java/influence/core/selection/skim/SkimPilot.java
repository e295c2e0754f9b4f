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
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.core.selection.Guarantee;
import influence.core.selection.Pilot;
import influence.core.selection.SeedOrder;
import java.util.ArrayList;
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
    ModelRanks ranks = new ModelRanks(objective, /* traced= */ false, 0, job);
    Candidates candidates =
        limits.hasBudget() ? objective.candidatesPerCost() : objective.candidates();
    SeedOrder order =
        SketchOrder.plain(
            ranks, new FixedSize(SKETCH_SIZE, ranks), candidates, objective.model(), job);
    double spread = 0;
    while (steps.size() < limits.seedSetSize() && spread < limits.targetSpread()) {
      int seed = order.next();
      if (seed == SeedOrder.NONE) {
        break;
      }
      double gain = order.lastGain() / OPTIMISM;
      job.reserve(48, "the pilot");
      double unit = ranks.rate() == 0 ? 0 : 1 / ranks.rate();
      Samples held = ranks.sketches();
      steps.add(
          new Pilot.Step(
              candidates.priority(seed, gain),
              4 * unit * (double) (held.count() + held.entryCount())));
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
    double choosing = 0;
    double bounding = 0;
    for (Pilot.Step step : pilot.steps()) {
      double gain = Math.max(step.priority(), model.typicalWorth());
      double replayed = Math.max(gain, pilot.spread() / seeds);
      choosing = Math.max(choosing, step.bytes() / gain);
      bounding =
          Math.max(
              bounding,
              Math.min(
                  boundSize * step.bytes() / replayed,
                  Math.max(SketchSize.PAPER * step.bytes() / replayed, 4 * maxEntries)));
    }
    // The default size lies between the pilot's and what its limits allow.
    double least = choosing * (settings.sketchSize() > 0 ? settings.sketchSize() : SKETCH_SIZE);
    double most =
        settings.sketchSize() > 0
            ? least
            : Math.min(
                SketchSize.LARGE * choosing,
                Math.max(
                    SketchSize.PAPER * choosing,
                    4.0 * (double) SketchSize.maxEntries(model.nodeCount())));
    // The factors add the index of the full sketches to the stored samples.
    // Round factors that affect only memory estimates (suite memory).
    double bound = pilot.samplerBytes() + 1.7 * bounding;
    // Averaging keeps six numbers for each node, and one more for each worker.
    double averaging = 4.0 * (6 + job.concurrency()) * model.nodeCount();
    MemoryRange rows =
        MemoryRange.of(
                Pilot.BELOW / 2 * (pilot.samplerBytes() + least),
                Pilot.ABOVE * (pilot.samplerBytes() + 1.2 * most) + averaging)
            .plus(pilot.measuring());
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
}
