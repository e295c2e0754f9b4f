package influence.core.selection.skim;

import influence.core.diffusion.Cascade;
import influence.core.diffusion.Model;
import influence.core.diffusion.Reach;
import influence.core.diffusion.ReverseSampler;
import influence.core.diffusion.Worth;
import influence.core.objective.Objective;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Samples of the model itself (the SKIM paper's 4.2.2), abandoned when they meet a seed.
 *
 * <p>Where cascades are giant, a doomed sample wanders long before it meets one. Once that waste
 * exceeds the cost of some forward cascades of the seeds, samples are conditioned on such cascades,
 * which tell in one bit that a root is covered. The choice rests on counted work, not on time.
 */
final class ModelRanks implements Ranks {
  private static final int WORLDS = ReverseSampler.BATCH;

  /**
   * A plain campaign takes as few as this while they cost more than its samples. Later rounds
   * average out their noise.
   */
  private static final int FEW_WORLDS = 8;

  /** Mostly just enough to show a {@link GiantTie}, whose samples are dear. */
  private static final int FIRST_SAMPLES = 20;

  /**
   * Below this many wasted visits a sample, conditioning adds more noise than it saves time. A
   * round value (suite skim, at probability 0.1).
   */
  private static final int LONG_WANDER = 16;

  /**
   * The first worlds are taken to spare this many times the next round's waste. A round value
   * (suite skim, at probability 0.1).
   */
  private static final int FORESIGHT = 4;

  /**
   * Fresh worlds may take this many times the steps of a round's visits, which are then few to a
   * sample. A round value that trades time against their noise (the same suite).
   */
  private static final int RENEWAL = 4;

  /**
   * Worlds hide a miss that is rarer than 1 in 64, so in a restricted campaign this many samples *
   * are first drawn without them.
   */
  private static final int SAMPLES_BEFORE_WORLDS = 1 << 13;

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
  private final PerWorker<Cascade> cascades;
  private long @Nullable [] reached;
  private double seededWorth;
  private long seededCount;
  private double nextWorldsRate;
  private double rate;
  private long drawn;
  private int round;
  private double wastePerSample;

  /** The mean work of one of the last worlds; 0 before the first. */
  private double worldWork;

  private int worlds;

  /** The work of one cascade of so many seeds. */
  private long probedWork;

  private int probedSeeds;

  ModelRanks(Objective objective, long randomSeed, Job job) {
    this.objective = objective;
    this.model = objective.model();
    certain = model.worth().isUnit() ? null : model.newExtremeCascade(Reach.CERTAIN, job);
    this.job = job;
    this.randomSeed = randomSeed;
    sampler = objective.newSampler(Sampling.SKIS, job);
    seeds = new IntList(job);
    cascades = new PerWorker<>(job, () -> model.newCascade(job));
  }

  @Override
  public double own(int node) {
    return model.own(node);
  }

  @Override
  public boolean areFresh() {
    return true;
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

  /** Whether samples are dear for a reason that worlds, which are yet to be tried, may remove. */
  boolean awaitsWorlds() {
    return worldWork == 0 && seeds.size() > 0 && model.diffusion().isMemoryless() && wanders();
  }

  private boolean wanders() {
    return wastePerSample >= LONG_WANDER || sampler.isMeeting();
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
    int fresh = worldsThatPay(strata);
    if (fresh > 0) {
      drawWorlds(fresh);
    }
    PassCounts counts = sampler.pass(strata, key, into);
    rate = newRate;
    drawn += strata;

    wastePerSample = (double) (counts.visits() - counts.entries()) / (double) Math.max(1, strata);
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

  /** The number of fresh worlds to draw before so many samples. */
  private int worldsThatPay(long strata) {
    if (seeds.size() == 0 || !model.diffusion().isMemoryless()) {
      return 0;
    }
    // The more seeds, the closer the races, and the more nodes that were lucky in a few worlds
    // would win.
    int least =
        objective.isRestricted()
            ? WORLDS
            : Math.max(FEW_WORLDS, Math.min(WORLDS, Integer.highestOneBit(seeds.size() / 4)));
    if (reached != null) {
      // Fresh worlds average out the noise of the old ones, and know the newer seeds.
      double affordable =
          RENEWAL * Sampler.VISIT_WORK * sampler.visitsPerSample() * (double) strata / worldWork;
      return affordable < least && worlds >= least
          ? 0
          : Math.max(least, Integer.highestOneBit((int) Math.min(WORLDS, affordable)));
    }
    if (!wanders()
        || rate < nextWorldsRate
        || (objective.isRestricted() && drawn < SAMPLES_BEFORE_WORLDS)) {
      return 0;
    }
    if (seeds.size() > 2 * probedSeeds) {
      probedSeeds = seeds.size();
      probedWork = simulate(cascades.get(0), Rng.key(Purpose.PILOT.key(randomSeed), round));
    }
    return FORESIGHT * Sampler.VISIT_WORK * wastePerSample * (double) strata
            > least * (double) probedWork
        ? least
        : 0;
  }

  /** Each world takes an equal share of the lanes. */
  private void drawWorlds(int count) {
    long[] bits = reached == null ? job.longs(model.nodeCount()) : reached;
    Arrays.fill(bits, 0);
    long key = Rng.key(Purpose.WORLDS.key(randomSeed), round);
    LongAdder work = new LongAdder();
    int[] sizes = new int[count];
    long lanes = count == WORLDS ? 1 : Long.divideUnsigned(-1, (1L << count) - 1);
    job.parallel(
        count,
        (worker, world) -> {
          Cascade cascade = cascades.get(worker);
          work.add(simulate(cascade, Rng.key(key, world)));
          sizes[world] = cascade.size();
          synchronized (bits) {
            for (int i = 0; i < cascade.size(); i++) {
              bits[cascade.node(i)] |= lanes << world;
            }
          }
        });
    worlds = count;
    worldWork = (double) work.sum() / count;
    // In a world where the seeds miss the giant cascade, every sample of it would be giant.
    Arrays.sort(sizes);
    boolean reliable = 2 * sizes[0] >= sizes[count / 2] && 16L * sizes[0] >= sizes[count - 1];
    reached = reliable ? bits : null;
    if (!reliable) {
      nextWorldsRate = 4 * rate;
      job.release(8L * bits.length);
    }
    sampler.skip(reached);
  }

  private long simulate(Cascade cascade, long key) {
    long before = cascade.work();
    cascade.restart(key);
    cascade.activate(seeds.array(), 0, seeds.size());
    return cascade.work() - before;
  }
}
