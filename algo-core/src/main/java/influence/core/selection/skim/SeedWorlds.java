package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.objective.Objective;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.Sampler;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Forward cascades of the seeds, on which reverse samples are conditioned.
 *
 * <p>Where cascades are giant, a doomed sample wanders long before it meets a seed. A world tells
 * in one bit that its root is covered. Worlds are drawn once that waste exceeds their cost, by
 * counted work and never by time.
 */
final class SeedWorlds {
  private static final int MOST = ReverseSampler.BATCH;

  /**
   * A plain campaign takes as few as this while they cost more than its samples. Later rounds
   * average out their noise.
   */
  private static final int FEW = 8;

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
   * Worlds hide a miss that is rarer than 1 in 64, so in a restricted campaign this many samples
   * are first drawn without them.
   */
  private static final int SAMPLES_BEFORE = 1 << 13;

  private final Model model;
  private final boolean restricted;
  private final Sampler sampler;
  private final IntList seeds;
  private final long randomSeed;
  private final Job job;
  private final PerWorker<Cascade> cascades;
  private long @Nullable [] reached;
  private int count;
  private long samples;
  private double wastePerSample;

  /** After worlds that could not be used, none are tried below this rate. */
  private double nextRate;

  /** The mean work of one of the last worlds; 0 before the first. */
  private double worldWork;

  /** The work of one cascade of so many seeds; or a part of it, if it was cut short. */
  private long probedWork;

  private int probedSeeds;
  private boolean cutShort;

  /** {@code seeds} goes on growing. */
  SeedWorlds(Objective objective, Sampler sampler, IntList seeds, long randomSeed, Job job) {
    model = objective.model();
    restricted = objective.isRestricted();
    this.sampler = sampler;
    this.seeds = seeds;
    this.randomSeed = randomSeed;
    this.job = job;
    cascades = new PerWorker<>(job, () -> model.newCascade(job));
  }

  /** Whether samples are dear for a reason that worlds, which are yet to be tried, may remove. */
  boolean areAwaited() {
    return worldWork == 0 && apply() && samplesWander();
  }

  /**
   * Hands the sampler fresh worlds, if they pay for a round of so many samples from this rate on.
   */
  void prepare(int round, double rate, long strata) {
    if (!apply()) {
      return;
    }
    // The more seeds, the closer the races, and the more nodes that were lucky in a few worlds
    // would win.
    int least =
        restricted ? MOST : Math.max(FEW, Math.min(MOST, Integer.highestOneBit(seeds.size() / 4)));
    if (reached != null) {
      // Fresh worlds average out the noise of the old ones, and know the newer seeds.
      double affordable =
          RENEWAL * Sampler.VISIT_WORK * sampler.visitsPerSample() * (double) strata / worldWork;
      if (affordable >= least || count < least) {
        draw(Math.max(least, Integer.highestOneBit((int) Math.min(MOST, affordable))), round, rate);
      }
    } else if (samplesWander()
        && rate >= nextRate
        && (!restricted || samples >= SAMPLES_BEFORE)
        && costsLess(
            FORESIGHT * Sampler.VISIT_WORK * wastePerSample * (double) strata / least, round)) {
      draw(least, round, rate);
    }
  }

  void record(PassCounts round, long strata) {
    samples += strata;
    wastePerSample = (double) (round.visits() - round.entries()) / (double) Math.max(1, strata);
  }

  private boolean apply() {
    return seeds.size() > 0 && model.diffusion().isMemoryless();
  }

  private boolean samplesWander() {
    return wastePerSample >= LONG_WANDER || sampler.isMeeting();
  }

  /**
   * Whether a world takes less work than this. On a huge graph, a whole one takes longer than the
   * call.
   */
  private boolean costsLess(double work, int round) {
    if (seeds.size() > 2 * probedSeeds || (cutShort && probedWork < work)) {
      long limit = (long) (2 * work);
      probedSeeds = seeds.size();
      probedWork =
          cascades.get(0).probe(Rng.key(Purpose.PILOT.key(randomSeed), round), seeds, limit);
      cutShort = probedWork > limit;
    }
    return probedWork < work;
  }

  /** Each world takes an equal share of the lanes. */
  private void draw(int worlds, int round, double rate) {
    long[] bits = reached == null ? job.longs(model.nodeCount()) : reached;
    Arrays.fill(bits, 0);
    long key = Rng.key(Purpose.WORLDS.key(randomSeed), round);
    LongAdder work = new LongAdder();
    int[] sizes = new int[worlds];
    long lanes = worlds == MOST ? 1 : Long.divideUnsigned(-1, (1L << worlds) - 1);
    job.parallel(
        worlds,
        (worker, world) -> {
          Cascade cascade = cascades.get(worker);
          work.add(cascade.probe(Rng.key(key, world), seeds, Long.MAX_VALUE));
          sizes[world] = cascade.size();
          synchronized (bits) {
            for (int i = 0; i < cascade.size(); i++) {
              bits[cascade.node(i)] |= lanes << world;
            }
          }
        });
    count = worlds;
    worldWork = (double) work.sum() / worlds;
    // In a world where the seeds miss the giant cascade, every sample of it would be giant.
    Arrays.sort(sizes);
    boolean reliable = 2 * sizes[0] >= sizes[worlds / 2] && 16L * sizes[0] >= sizes[worlds - 1];
    reached = reliable ? bits : null;
    if (!reliable) {
      nextRate = 4 * rate;
      job.release(8L * bits.length);
    }
    sampler.skip(reached);
  }
}
