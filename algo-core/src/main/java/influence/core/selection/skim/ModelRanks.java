package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.graph.Worth;
import influence.core.objective.Objective;
import influence.core.runtime.Effort;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Samples of the model itself (the SKIM paper's 4.2.2), abandoned when they meet a seed. */
final class ModelRanks implements Ranks {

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
  private final IntList covered;
  private final Samples samples;

  /** How often each node was a root; empty unless samples are traced. */
  private final int[] rootCounts;

  private double seededWorth;
  private long seededCount;

  private double rate;
  private double sampleSize;
  private long drawn;
  private int round;

  ModelRanks(Objective objective, boolean traced, long randomSeed, Job job) {
    this.objective = objective;
    this.model = objective.model();
    certain = model.worth().isUnit() ? null : model.newExtremeCascade(Reach.CERTAIN, job);
    this.job = job;
    this.randomSeed = randomSeed;
    sampler = objective.newSampler(Sampling.SKIS, job);
    seeds = new IntList(job);
    covered = new IntList(job);
    samples = traced ? new Samples(model.nodeCount(), job) : objective.newSamples(sampler, job);
    rootCounts = job.ints(traced ? model.nodeCount() : 0);
    if (traced) {
      sampler.want(SampleBuffer.Form.TREE);
    }
    Arrays.stream(objective.limits().existingSeeds()).forEach(this::cover);
  }

  @Override
  public double own(int node) {
    return model.own(node);
  }

  /** Over all entries of the latest samples, the mean size of their sample. */
  double sampleSize() {
    return sampleSize;
  }

  /** Whether the samples are mostly giant ones, and this node lies in all of those. */
  boolean isInEveryGiant(int node) {
    return sampleSize >= Effort.GIANT
        && samples.entriesHolding(node) >= 0.97 * (double) samples.entryCount();
  }

  /** Fresh samples at this rate, which neither the seeds nor these nodes cover. */
  Samples drawBeside(int[] nodes, double atRate) {
    Sampler other = objective.newSampler(Sampling.SKIS, job);
    Arrays.stream(seeds.array(), 0, seeds.size()).forEach(other::addSeed);
    Arrays.stream(nodes).forEach(other::addSeed);
    Samples beside = new Samples(model.nodeCount(), job);
    other.pass(
        (long) (atRate * other.mass()),
        Rng.key(Purpose.SELECTION.key(randomSeed), round++),
        beside);
    beside.commit();
    return beside;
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
  public Samples sketches() {
    return samples;
  }

  /** The existing seeds and those chosen. */
  IntList seeds() {
    return seeds;
  }

  @Override
  public long visits() {
    return sampler.visits();
  }

  int[] rootCounts() {
    return rootCounts;
  }

  /** The seeds, and some nodes that they reach in every outcome, in the order of their covering. */
  IntList covered() {
    return covered;
  }

  /** About the visits that it takes to raise the rate to this. */
  double visitsTo(double goal) {
    return (goal - rate) * sampler.mass() * sampler.visitsPerSample();
  }

  @Override
  public void growTo(double newRate) {
    sampler.dropSeededRoots();
    long key = Rng.key(Purpose.SELECTION.key(randomSeed), round++);
    // Rounding at random keeps the rate exact, whatever the mass.
    long strata = (long) ((newRate - rate) * sampler.mass() + Rng.unit(key));
    drawn += strata;
    sampleSize = sampler.pass(strata, key, samples).sizeSeenByEntries();
    samples.commit();
    if (rootCounts.length > 0) {
      sampler.countRoots(strata, key, rootCounts);
    }
    rate = newRate;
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
    covered.add(node);
    seededWorth += model.worth().of(node);
    seededCount += model.worth().of(node) > 0 ? 1 : 0;
  }

  @Override
  public long samples() {
    return drawn;
  }
}
