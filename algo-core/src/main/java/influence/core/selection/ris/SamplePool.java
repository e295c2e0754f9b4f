package influence.core.selection.ris;

import influence.core.diffusion.Model;
import influence.core.objective.Objective;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.SampleMemory;
import influence.core.sampling.SampleSink;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.core.selection.FixedOrder;
import influence.core.selection.Pilot;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.MaxCoverage;
import influence.core.selection.greedy.SampleScores;
import influence.core.statistics.UnionBound;
import java.util.concurrent.atomic.LongAdder;

/**
 * A pool in this process: what D-SSA, SSA and IMM share. Samples that existing seeds hit are not
 * kept.
 */
final class SamplePool implements Pool {
  /**
   * Nodes whose whole score is below this share of the last gain seen are not indexed. Too high a
   * floor repeats greedy. A round value that affects only time and memory (suite dssa).
   */
  private static final double FLOOR_SHARE = 0.6;

  private final Model model;
  private final Sampling sampling;
  private final Objective objective;
  private final Job job;
  private final long key;
  private final Sampler sampler;
  private final Samples samples;
  private final SampleIndex index;
  private final IntList contenders;
  private final long[] marks;
  private final int size;
  private long count;
  private long drawn;
  private double lastGain;

  SamplePool(Objective objective, Sampling sampling, long key, Job job) {
    this.model = objective.model();
    this.sampling = sampling;
    this.objective = objective;
    this.job = job;
    this.key = key;
    sampler = objective.newSampler(sampling, job);
    sampler.dropSeededRoots();
    samples = objective.newSamples(sampler, job);
    index = new SampleIndex(samples, job);
    contenders = new IntList(job);
    marks = job.longs(Bits.words(model.nodeCount()));
    size = Math.min(objective.limits().seedSetSize(), objective.candidates().count());
  }

  @Override
  public double mass() {
    return sampler.mass();
  }

  @Override
  public boolean isTrivial() {
    return size == 0 || mass() == 0;
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public long drawn() {
    return drawn;
  }

  @Override
  public double logSets() {
    return UnionBound.ofSets(objective.candidates().count(), size);
  }

  @Override
  public double leastOptimum() {
    return objective.leastOptimum(size, job);
  }

  @Override
  public double negligible() {
    return objective.negligible();
  }

  @Override
  public double grow(double more, int[] seeds) {
    if (count > 0) {
      job.require(4 * more * (double) samples.entryCount() / (double) count, "the samples");
    }
    long strata = (long) Math.ceil(more);
    // A first draw starts with a small part, so that one that cannot fit is refused early.
    long part = count == 0 ? Math.min(strata, 1 << 14) : strata;
    double hits = draw(part, seeds, samples);
    samples.commit();
    count += part;
    return part < strata ? hits + grow((double) (strata - part), seeds) : hits;
  }

  /** Returns the hits of these seeds on fresh samples, which are not kept. */
  double test(long more, int[] seeds) {
    return draw(more, seeds, SampleSink.NONE);
  }

  private double draw(long strata, int[] seeds, SampleSink store) {
    double own = 0;
    for (int seed : seeds) {
      Bits.set(marks, seed);
      own += sampling.own(model, seed);
    }
    LongAdder hits = new LongAdder();
    sampler.pass(
        strata,
        Rng.key(key, drawn),
        (worker, position, buffer) -> {
          store.accept(worker, position, buffer);
          hits.add(seeds.length == 0 ? 0 : buffer.countMeeting(marks));
        });
    drawn += strata;
    for (int seed : seeds) {
      Bits.clear(marks, seed);
    }
    return (double) hits.sum() + own / mass() * (double) strata;
  }

  @Override
  public FixedOrder greedy() {
    int[] nodes = new int[size];
    double[] gains = new double[size];
    double floor = FLOOR_SHARE * lastGain;
    for (int attempt = 0; !tryGreedy(floor, nodes, gains); attempt++) {
      floor = attempt < 2 ? floor / 2 : 0;
    }
    lastGain = size == 0 ? 0 : gains[size - 1];
    return new FixedOrder(nodes, gains, drawn);
  }

  /** Indexes only the nodes that reach the floor, and fails if a gain falls below it. */
  private boolean tryGreedy(double floor, int[] nodes, double[] gains) {
    double unit = count == 0 ? 0 : mass() / (double) count;
    SampleScores scores =
        new SampleScores(samples, node -> sampling.own(model, node), model.worth().max(), unit);
    MaxCoverage coverage =
        MaxCoverage.from(index, scores, objective.candidates(), floor, contenders, job);
    int taken = 0;
    while (taken < size && (nodes[taken] = coverage.greedy.takeBest(floor)) != SeedOrder.NONE) {
      gains[taken++] = coverage.greedy.lastGain();
    }
    coverage.release();
    return taken == size;
  }

  /** The bytes of a pool at one rate, indexed for the nodes that can be seeds. */
  static double bytes(Pilot pilot, Sampling sampling, double rate) {
    Model model = pilot.objective().model();
    int nodeCount = model.nodeCount();
    double larger = rate * model.roots().mass();
    double singles = sampling == Sampling.RIS ? rate * model.worth().total() - larger : 0;
    double entries = larger * pilot.meanSize() + singles;
    // The share of the entries above the floor, which grows with the seeds.
    // Round factors that affect only memory estimates (suite memory).
    double indexed = Math.min(1, 0.4 + 10.0 * pilot.steps().size() / Math.max(1, nodeCount));
    return pilot.samplerBytes()
        + SampleMemory.samples(nodeCount, larger + singles, entries, pilot.workers())
        + SampleMemory.index(nodeCount, indexed * entries);
  }
}
