package influence.core.sampling;

import influence.core.diffusion.Model;
import influence.core.diffusion.ReverseSampler;
import influence.core.diffusion.Roots;
import influence.core.diffusion.SampleBuffer;
import influence.core.runtime.Bits;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Draws reverse samples in parallel, and abandons those that meet a seed.
 *
 * <p>A pass cuts the roots' mass into equal strata and draws one independent root in each. That
 * lowers the variance and walks memory in order, and Chernoff bounds still hold for whole passes.
 */
public final class Sampler {
  private static final int BATCH = ReverseSampler.BATCH;
  private static final int MAX_BATCHES_PER_TASK = 256;

  /** Samples that seeds cover take no memory, so the budget alone would not end a hopeless call. */
  private static final long MAX_PASS = 1L << 34;

  private static final int MIN_BATCHES = 16;
  private static final int MAX_TASKS = 1 << 24;
  private static final int TASKS_PER_WORKER = 12;
  private static final int FLUSH_ENTRIES = 1 << 15;

  private static final int MAX_PILOT_VISITS = 1 << 22;

  private final Model model;
  private final Sampling sampling;
  private final Job job;
  private final long[] seeds;
  private final PerWorker<Worker> workers;
  private Roots roots;
  private double seededMass;
  private boolean ownRoots;
  private long @Nullable [] reached;
  private int worldsVersion;

  public Sampler(Model model, Sampling sampling, Job job) {
    this.sampling = sampling;
    this.model = model;
    this.job = job;
    seeds = job.longs(Bits.words(model.nodeCount()));
    workers = new PerWorker<>(job, () -> new Worker());
    ownRoots = sampling != Sampling.SKIS;
    roots = ownRoots ? unseededRoots() : model.roots();
  }

  /** Abandons later samples when they meet this node. */
  public void addSeed(int node) {
    if (!Bits.has(seeds, node)) {
      Bits.set(seeds, node);
      seededMass += sampling.rootMass(model, node);
    }
  }

  /** Stops drawing seeds as roots once they hold half of the mass. Changes {@link #mass}. */
  public void dropSeededRoots() {
    if (seededMass > roots.mass() / 2) {
      if (ownRoots) {
        job.release(roots.sizeInBytes());
      }
      roots = unseededRoots();
      ownRoots = true;
      seededMass = 0;
    }
  }

  private Roots unseededRoots() {
    return new Roots(
        model.nodeCount(), node -> Bits.has(seeds, node) ? 0 : sampling.rootMass(model, node), job);
  }

  /** The worth that the samples of one pass stand for together. */
  public double mass() {
    return roots.mass();
  }

  /** Conditions later samples on forward cascades of seeds: see {@link ReverseSampler#skip}. */
  public void skip(long[] reachedInWorlds) {
    reached = reachedInWorlds;
    worldsVersion++;
  }

  /** Draws one pass of {@code strata} samples. */
  public Tally pass(long strata, long key, SampleSink sink) {
    return draw(strata, true, key, sink);
  }

  /** Draws samples from independent roots, so that every prefix of SKIS samples is a fair draw. */
  public Tally independentPass(long count, long key, SampleSink sink) {
    return draw(count, false, key, sink);
  }

  /** The mean visits of a sample, from a pilot of about {@code visits} in all; at least 1. */
  public double meanSize(double visits, long key) {
    double wanted = Math.min(visits, MAX_PILOT_VISITS);
    long count = 0;
    long seen = 0;
    do {
      long more = Math.max(BATCH, count);
      seen += pass(more, Rng.key(key, count), SampleSink.NONE).visits();
      count += more;
    } while (seen > 0 && seen < wanted);
    return Math.max(1, (double) seen / (double) count);
  }

  private Tally draw(long strata, boolean stratified, long key, SampleSink sink) {
    if (strata > MAX_PASS && mass() > 0) {
      throw new InfluenceException(
          String.format(
              Locale.ROOT,
              "This call needs at least %.3g more samples, which is too many to draw. Ask for less accuracy: a larger epsilon, or a smaller sketchSize.",
              (double) strata));
    }
    Tally tally = new Tally();
    // Small passes go in narrow batches, so that workers can share them even if samples are huge.
    int width = (int) Math.max(1, Math.min(BATCH, strata / MIN_BATCHES));
    long batches = mass() > 0 && strata > 0 ? (strata - 1) / width + 1 : 0;
    long even = Math.min(MAX_BATCHES_PER_TASK, batches / TASKS_PER_WORKER / job.concurrency());
    long step = Math.max(even, batches / MAX_TASKS + 1);
    job.parallel(
        (int) ((batches + step - 1) / step),
        (index, task) -> {
          Worker worker = workers.get(index);
          long end = Math.min(batches, (task + 1) * step);
          for (long batch = task * step; batch < end; batch++) {
            job.checkAt(batch * BATCH);
            long last = Math.min(strata, (batch + 1) * width);
            worker.draw(
                batch * width,
                (int) (last - batch * width),
                strata,
                stratified,
                Rng.key(key, batch));
            if (batch + 1 == end || worker.buffer.entries().size() >= FLUSH_ENTRIES) {
              job.check();
              tally.add(worker.buffer);
              sink.accept(index, last, worker.buffer);
              worker.buffer.clear();
            }
          }
        });
    return tally;
  }

  private final class Worker {
    private final ReverseSampler sampler = model.diffusion().newReverseSampler(job);
    private final SampleBuffer buffer = new SampleBuffer(job);
    private final int[] batch = new int[BATCH];
    private final int[] alone = new int[1];
    private int version;

    void draw(long first, int count, long strata, boolean stratified, long key) {
      if (version != worldsVersion && reached != null) {
        sampler.skip(reached);
        version = worldsVersion;
      }
      Rng rng = new Rng(key);

      if (stratified) {
        roots.drawStratified(first, count, strata, rng, batch);
      } else {
        for (int i = 0; i < count; i++) {
          batch[i] = roots.at(rng.nextDouble());
        }
      }
      sampler.draw(
          batch,
          sampling == Sampling.RIS ? setAsideSingles(count, rng) : count,
          seeds,
          rng,
          buffer);
    }

    /** A RIS sample is a SKIS sample with probability gamma, and otherwise its root alone. */
    private int setAsideSingles(int count, Rng rng) {
      int others = 0;
      for (int i = 0; i < count; i++) {
        int root = batch[i];
        if (rng.nextDouble() < model.diffusion().gamma(root)) {
          batch[others++] = root;
        } else if (!Bits.has(seeds, root)) {
          alone[0] = root;
          buffer.add(alone, 1);
        }
      }
      buffer.recordVisits(count - others);
      return others;
    }
  }
}
