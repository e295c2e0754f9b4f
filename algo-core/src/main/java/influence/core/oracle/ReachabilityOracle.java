package influence.core.oracle;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.instances.InstanceSource;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryRange;
import influence.core.runtime.Purpose;
import influence.core.sampling.SampleMemory;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampler;
import influence.core.sampling.Samples;
import influence.core.sampling.Sampling;
import java.util.Arrays;

/**
 * The SKIM paper's combined bottom-k sketches (its section 5). A sample's id is its rank. As in
 * SKIS, roots without a live in-arc are counted exactly and take no place in a sketch.
 *
 * @param sketchSize the paper's k, at least 2
 * @param instances the number of fixed instances; 0 sketches the model itself
 */
public record ReachabilityOracle(int sketchSize, int instances) implements OracleSettings {
  /** The paper's own k, in its experiments (6.2). */
  public static final int DEFAULT_SKETCH_SIZE = 64;

  @Override
  public Oracle build(
      Model model, SampleSource samplesFrom, long randomSeed, long nodeIdentity, Job job) {
    InstanceSource source = model.instances(instances, randomSeed, job);
    SketchTable table =
        source == null
            ? sketchModel(model, samplesFrom, randomSeed, job)
            : new InstanceSketcher(model, source, sketchSize, job)
                .sketch(Purpose.ORACLE.key(randomSeed));
    return new Oracle(Oracle.Type.REACHABILITY, table, model, nodeIdentity, job);
  }

  @Override
  public MemoryRange memory(Model model, Job job) {
    int nodeCount = model.nodeCount();
    InstanceSource one = model.instances(Math.min(1, instances), 0, job);
    double work;
    double most = Double.POSITIVE_INFINITY;
    if (one == null) {
      double meanSize =
          new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, job)
              .meanSize(1 << 16, Purpose.PILOT.key(0));
      work = SampleMemory.sampler(nodeCount, meanSize, job.concurrency());
    } else {
      double count = Math.max(instances, one.count());
      most = InstanceSketcher.strata(model, count * model.roots().mass(), sketchSize, count);
      work =
          4 * most + SampleMemory.instanceScratch(one.hold().get(0), nodeCount, job.concurrency());
    }
    // The heaps have room for k ids a node, and the finished sketches fill some of as much again.
    double heaps = 4.0 * nodeCount * Math.min(sketchSize, most + 2);
    double least = heaps + 24.0 * nodeCount;
    // The margins and a worker's 1.5 MB are round values, for estimates only (suite memory).
    return MemoryRange.of(least / 2, 1.25 * (least + heaps + work + job.concurrency() * 1.5e6));
  }

  /** Each sample is an instance of its own, so no search may be pruned. */
  private SketchTable sketchModel(Model model, SampleSource samplesFrom, long randomSeed, Job job) {
    Sampler sampler = new Sampler(model, Sampling.SKIS, samplesFrom, job);
    double count = 0;
    if (sampler.mass() > 0) {
      // Where samples are cheap, some more fill the sketches of minor nodes.
      double spare = Effort.CHEAP_VISITS / sampler.meanSize(0, Purpose.PILOT.key(randomSeed));
      count =
          Math.ceil(
              Math.max(
                  sketchSize * (sampler.mass() / model.typicalWorth()),
                  Math.min((double) sketchSize * model.nodeCount(), spare)));
    }
    BottomK sketches = new BottomK(model.nodeCount(), (int) Math.min(sketchSize, count + 2), job);
    Samples.requireCountable(count);
    int samples = (int) count;
    job.phase("sketching", samples);
    sampler.independentPass(
        samples,
        Purpose.ORACLE.key(randomSeed),
        (worker, end, buffer) -> {
          BottomK.Feed feed = sketches.feed(worker);
          int id = (int) end - buffer.count() - 1;
          int[] entries = buffer.entries().array();
          for (int i = 0; i < buffer.entries().size(); i++) {
            id += entries[i] >>> 31;
            feed.offer(entries[i] & SampleBuffer.NODE, id);
          }
          job.advance(buffer.count());
        });
    double[] own = job.doubles(model.nodeCount());
    Arrays.setAll(own, model::own);
    return sketches.finish(sampler.mass(), samples, own, false);
  }
}
