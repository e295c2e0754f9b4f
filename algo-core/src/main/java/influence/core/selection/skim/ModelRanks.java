package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.graph.Worth;
import influence.core.objective.Objective;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Samples of the model itself (the SKIM paper's 4.2.2), abandoned when they meet a seed. Where that
 * takes long, they are conditioned on {@link SeedWorlds}.
 */
final class ModelRanks implements Ranks, GiantTie.FreshSamples {

  /** Mostly just enough to show a {@link GiantTie}, whose samples are dear. */
  private static final int FIRST_SAMPLES = 20;

  /**
   * Sampling for gains far below a typical node's worth ends at this share of what can be gained.
   */
  private static final double FINEST = 1e-3;

  private final Objective objective;
  private final Model model;

  /** What the seeds are sure to reach, where a few nodes may hold most of the worth. */
  private final @Nullable Cascade certain;

  private final Job job;
  private final long randomSeed;
  private final Sampler sampler;
  private final IntList seeds;
  private final SeedWorlds worlds;
  private double seededWorth;
  private long seededCount;

  private double rate;
  private long drawn;
  private int round;

  ModelRanks(Objective objective, long randomSeed, Job job) {
    this.objective = objective;
    this.model = objective.model();
    certain = model.worth().isUnit() ? null : model.newExtremeCascade(Reach.CERTAIN, job);
    this.job = job;
    this.randomSeed = randomSeed;
    sampler = objective.newSampler(Sampling.SKIS, job);
    seeds = new IntList(job);
    worlds = new SeedWorlds(objective, sampler, seeds, randomSeed, job);
  }

  @Override
  public double own(int node) {
    return model.own(node);
  }

  @Override
  public double largestGainBeside(int seed, long[] nodes, double atRate) {
    return job.scoped(
        () -> {
          Sampler other = objective.newSampler(Sampling.SKIS, job);
          Arrays.stream(seeds.array(), 0, seeds.size()).forEach(other::addSeed);
          other.addSeed(seed);
          Samples beside = new Samples(model.nodeCount(), nodes, job);
          other.pass(
              (long) (atRate * other.mass()), Rng.key(Purpose.RACE.key(randomSeed), round), beside);
          beside.commit();
          return IntStream.range(0, model.nodeCount()).map(beside::countOf).max().orElse(0)
              / atRate;
        });
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public double firstRate() {
    return FIRST_SAMPLES / Math.max(sampler.mass(), Double.MIN_NORMAL);
  }

  /**
   * As in the paper, a node of typical worth is the root of at most k samples; more while the
   * spread is below that worth.
   */
  @Override
  public double lastRate(int sketchSize, double spread) {
    double worthLeft = model.worth().total() - seededWorth;
    if (worthLeft < Worth.LEAST || sampler.mass() == 0) {
      return 0;
    }
    double typical =
        Math.min(
            model.typicalWorth(),
            worthLeft / Math.max(1, model.worth().positiveCount() - seededCount));
    return sketchSize
        / Math.min(
            typical, objective.isRestricted() ? Math.max(spread, FINEST * worthLeft) : typical);
  }

  @Override
  public Samples newSamples() {
    return objective.newSamples(sampler, job);
  }

  boolean hasMass() {
    return sampler.mass() > 0;
  }

  /** The existing seeds and those chosen. */
  IntList seeds() {
    return seeds;
  }

  long visits() {
    return sampler.visits();
  }

  boolean awaitsWorlds() {
    return worlds.areAwaited();
  }

  /** About the visits that it takes to raise the rate to this. */
  double visitsTo(double goal) {
    return (goal - rate) * sampler.mass() * sampler.visitsPerSample();
  }

  @Override
  public PassCounts growTo(double newRate, Samples into) {
    sampler.dropSeededRoots();
    long key = Rng.key(Purpose.SELECTION.key(randomSeed), round++);
    // Rounding at random keeps the rate exact, whatever the mass.
    long strata = (long) ((newRate - rate) * sampler.mass() + Rng.unit(key));
    worlds.prepare(round, rate, strata);
    PassCounts counts = sampler.pass(strata, key, into);
    rate = newRate;
    drawn += strata;

    worlds.record(counts, strata);
    return counts;
  }

  @Override
  public void cover(int seed) {
    sampler.addSeed(seed);
    seeds.add(seed);
    if (certain == null) {
      addCovered(seed);
      return;
    }
    int before = certain.size();
    certain.activate(seed);
    for (int i = before; i < certain.size(); i++) {
      addCovered(certain.node(i));
    }
  }

  private void addCovered(int node) {
    sampler.addCovered(node);
    seededWorth += model.worth().of(node);
    seededCount += model.worth().of(node) > 0 ? 1 : 0;
  }

  @Override
  public long samples() {
    return drawn;
  }
}
