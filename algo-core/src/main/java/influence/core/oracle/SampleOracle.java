package influence.core.oracle;

import influence.core.diffusion.Model;
import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.sampling.SampleIndex;
import influence.core.sampling.SampleMemory;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import influence.core.statistics.Chernoff;
import influence.core.statistics.UnionBound;

/** Keeps whole reverse samples, indexed by node: the SKIS paper's Algorithm 2. */
public record SampleOracle(Sampling sampling, Size size) implements OracleSettings {
  /** The larger of the SKIS paper's two factors, 5 and 10 (its section VII). */
  public static final Factor DEFAULT_SIZE = new Factor(10);

  /**
   * A pilot holds at least this share of the entries that a size factor asks for. A round value
   * that trades 3 % more sampling against missing that size (suite oracles).
   */
  private static final double PILOT_SHARE = 1.0 / 32;

  /** The ways of sizing. */
  public sealed interface Size {}

  /** This many samples. */
  public record Count(long samples) implements Size {}

  /** Samples with about h n ln n entries in all. */
  public record Factor(double h) implements Size {}

  /** A relative error of epsilon, with probability 1 - delta, for spreads from minSpread on. */
  public record Accuracy(double epsilon, double delta, double minSpread) implements Size {}

  @Override
  public Oracle build(
      Model model, SampleSource samplesFrom, long randomSeed, long nodeIdentity, Job job) {
    int nodeCount = model.nodeCount();
    Sampler sampler = new Sampler(model, sampling, samplesFrom, job);
    double meanSize = meanSize(sampler, nodeCount, randomSeed);
    double count = count(sampler.mass(), nodeCount, meanSize);
    job.require(count * (4 + 6 * meanSize), "an oracle of " + (long) count + " samples");
    Samples.requireCountable(count);
    job.phase("sampling", (long) count);
    Samples samples = new Samples(nodeCount, job);
    sampler.pass(
        (long) count,
        Purpose.ORACLE.key(randomSeed),
        (worker, position, buffer) -> {
          samples.accept(worker, position, buffer);
          job.advance(buffer.count());
        });
    samples.commit();
    job.phase("indexing", 0);
    IntList nodes = new IntList(job);
    double[] own = job.doubles(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      nodes.add(node);
      own[node] = sampling.own(model, node);
    }
    Adjacency ids = new SampleIndex(samples, job).of(nodes);
    SketchTable table = new SketchTable(sampler.mass(), samples.count(), own, ids, null, false);
    Oracle.Type type = sampling == Sampling.SKIS ? Oracle.Type.SKIS : Oracle.Type.RIS;
    return new Oracle(type, table, model, nodeIdentity, job);
  }

  @Override
  public MemoryRange memory(Model model, Job job) {
    int nodeCount = model.nodeCount();
    Sampler sampler = new Sampler(model, sampling, SampleSource.LOCAL, job);
    double meanSize = sampler.meanSize(1 << 18, Purpose.PILOT.key(0));
    double count = count(sampler.mass(), nodeCount, meanSize);
    double entries = count * meanSize;
    double bytes =
        SampleMemory.sampler(nodeCount, meanSize, job.concurrency())
            + SampleMemory.samples(nodeCount, count, entries, job.concurrency())
            + SampleMemory.index(nodeCount, entries)
            + 16.0 * nodeCount;
    // The margins are round values that affect only memory estimates (suite memory).
    return MemoryRange.of(bytes / 2, 1.6 * bytes);
  }

  /** From a pilot of its own: a count that depended on the kept samples would bias them. */
  private double meanSize(Sampler sampler, int nodeCount, long randomSeed) {
    double entries = size instanceof Factor factor ? PILOT_SHARE * entries(factor, nodeCount) : 0;
    return sampler.meanSize(entries, Purpose.PILOT.key(randomSeed));
  }

  /** The samples of this size, for roots of this mass and samples of this mean size. */
  public double count(double mass, int nodeCount, double meanSize) {
    if (mass == 0) {
      return 0;
    }
    if (size instanceof Accuracy accuracy) {
      double needed = Chernoff.hitsNeeded(accuracy.epsilon, UnionBound.exponent(accuracy.delta, 2));
      return Math.max(1, Math.ceil(needed * (mass / accuracy.minSpread)));
    }
    if (size instanceof Factor factor) {
      return Math.max(1, Math.ceil(entries(factor, nodeCount) / meanSize));
    }
    return (double) ((Count) size).samples;
  }

  private static double entries(Factor factor, int nodeCount) {
    return factor.h * nodeCount * Math.max(1, Math.log(nodeCount));
  }
}
