package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.graph.Worth;
import influence.core.instances.InstanceSource;
import influence.core.instances.Pairs;
import influence.core.instances.VertexSearch;
import influence.core.objective.Candidates;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Purpose;
import influence.core.runtime.Rng;
import influence.core.sampling.PassCounts;
import influence.core.sampling.Samples;
import influence.core.selection.Method;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.GreedyOrder;
import influence.core.selection.greedy.LazyGreedy;
import influence.core.selection.pmc.DagGains;
import org.jspecify.annotations.Nullable;

/**
 * The node-instance pairs of the SKIM paper's Algorithm 1, in the order of structured permutation
 * ranks (its 3.1) and in batches of ranks (its 4.2.2). Each node takes its instances in an order of
 * its own, at an even pace. Covered pairs are skipped. Pairs without a live in-arc are counted
 * exactly, as own terms, and get no rank.
 */
final class InstanceRanks implements Ranks {
  /**
   * Trades the cost of a task against an even end. A round value that affects only time (suite
   * instances).
   */
  private static final int NODES_PER_TASK = 512;

  /** A buffer is handed on at 128 KiB, while it is still in the processor's cache. */
  private static final int FLUSH_ENTRIES = 1 << 15;

  private final InstanceSource instances;
  private final Pairs pairs;
  private final Model model;
  private final Worth worth;
  private final IntList seeds;

  private final long key;
  private final Job job;
  private final PerWorker<VertexSearch> searches;
  private final PerWorker<SampleBuffer> buffers;
  private final Samples into;
  private long visits;
  private double rate;

  private double sampleSize;

  InstanceRanks(InstanceSource instances, Model model, long randomSeed, Job job) {
    this.instances = instances;
    this.model = model;
    this.worth = model.worth();
    seeds = new IntList(job);
    this.job = job;
    into = new Samples(model.nodeCount(), job);
    Pairs packed = instances.pack();
    pairs = packed == null ? new ListedPairs(instances.hold(), worth, job) : packed;
    key = Purpose.SELECTION.key(randomSeed);
    searches = new PerWorker<>(job, () -> new VertexSearch(model.nodeCount(), job));
    buffers = new PerWorker<>(job, () -> new SampleBuffer(job));
  }

  @Override
  public double own(int node) {
    return worth.of(node) * (1 - (double) pairs.countOf(node) / instances.count());
  }

  @Override
  public Samples sketches() {
    return into;
  }

  @Override
  public long visits() {
    return visits;
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public double firstRate() {
    return ReverseSampler.BATCH / worth.total();
  }

  /** Without node weights, every pair has had exactly one turn at this rate. */
  @Override
  public double lastRate(int sketchSize, double spread) {
    return worth.total() == 0 ? 0 : instances.count() / worth.mean();
  }

  /** With node weights, pairs get turns by their worth, so exact gains are left to PMC. */
  @Override
  public @Nullable SeedOrder finalOrder(Candidates candidates) {
    if (worth.isUnit() || rate < lastRate(0, 0)) {
      return null;
    }
    DagGains exact = new DagGains(instances, model, job);
    return new GreedyOrder(
        LazyGreedy.overAll(exact, model.nodeCount(), seeds.toArray(), candidates, job),
        0,
        Method.SKIM);
  }

  @Override
  public void growTo(double wanted) {
    double newRate = Math.min(wanted, lastRate(0, 0));
    pairs.expect((newRate - rate) * worth.mean() / instances.count(), sampleSize);
    PassCounts counts = new PassCounts();
    job.parallelRanges(
        model.nodeCount(),
        NODES_PER_TASK,
        (worker, from, to) -> {
          SampleBuffer buffer = buffers.get(worker);
          for (int node = from; node < to; node++) {
            search(node, newRate, searches.get(worker), buffer);
            if (node + 1 == to || buffer.entries().size() >= FLUSH_ENTRIES) {
              counts.add(buffer);
              into.accept(worker, node, buffer);
              buffer.clear();
            }
          }
        });
    rate = newRate;
    sampleSize = counts.sizeSeenByEntries();
    visits += counts.visits();
    into.commit();
  }

  @Override
  public void cover(int seed) {

    pairs.addSeed(seed);
    seeds.add(seed);
  }

  @Override
  public long samples() {
    return instances.count();
  }

  private void search(int node, double newRate, VertexSearch search, SampleBuffer buffer) {
    int count = pairs.countOf(node);
    if (count == 0) {
      return;
    }
    long bits = Rng.mix(key + node * Rng.STEP);
    double phase = Rng.unit(bits);
    long from = turns(node, count, rate, phase);
    long to = turns(node, count, newRate, phase);
    if (from == to) {
      return;
    }
    Rng rng = new Rng(bits);
    int shift = rng.nextInt(count);
    int stride = 1 + rng.nextInt(count);
    while (!coprime(stride, count)) {
      stride--;
    }
    for (long turn = from; turn < to; turn++) {
      job.checkAt(turn + 1);
      int pair = (int) ((shift + turn % count * stride) % count);
      IntList sample = pairs.ancestors(node, pair, search);
      if (sample != null) {
        buffer.add(sample.array(), sample.size());
        buffer.recordVisits(sample.size());
      }
    }
  }

  /** How many of the node's pairs have had their turn at this rate. */
  private long turns(int node, int count, double atRate, double phase) {
    double due = atRate / instances.count() * worth.of(node) * count;
    return (long) Math.ceil(due - phase);
  }

  private static boolean coprime(int first, int second) {
    int a = first;
    int b = second;
    while (b != 0) {
      int rest = a % b;
      a = b;
      b = rest;
    }
    return a == 1;
  }
}
