package influence.benchmarks.jmh;

import influence.benchmarks.cases.PowerLaw;
import influence.core.diffusion.Model;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.diffusion.search.Cascade;
import influence.core.runtime.Job;
import influence.core.runtime.MemoryBudget;
import influence.core.sampling.SampleSink;
import influence.core.sampling.SampleSource;
import influence.core.sampling.Sampler;
import influence.core.sampling.Sampling;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The two inner loops on one thread. The rows named {@code visit} give the time of one node. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls build first.
public class Loops {
  private static final int SAMPLES = 2048;
  private static final int SEEDS = 100;

  /** The size of the graph: within the caches, and far beyond them. */
  @Param({"1", "100"})
  public int millionArcs;

  private final SplittableRandom random = new SplittableRandom(1);
  private Job job;
  private Sampler sampler;
  private Cascade cascade;
  private int nodeCount;

  /** JMH divides the time by this counter. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Visits {
    public long visit;

    @Setup(Level.Iteration)
    public void reset() {
      visit = 0;
    }
  }

  @Setup
  public void build() {
    var graph = new PowerLaw(millionArcs);
    nodeCount = graph.nodeCount();
    job = new Job(1, new MemoryBudget(Runtime.getRuntime().maxMemory()), () -> {});
    var builder =
        new ModelBuilder(IndependentCascade.Settings.of(Probability.WEIGHTED_CASCADE), job);
    graph.forEachArc(builder::add);
    Model model = builder.build(nodeCount, null, null);
    sampler = new Sampler(model, Sampling.SKIS, SampleSource.LOCAL, job);
    cascade = model.newCascade(job);
  }

  @TearDown
  public void close() {
    job.close();
  }

  @Benchmark
  public void reverseSamples(Visits visits) {
    visits.visit += sampler.pass(SAMPLES, random.nextLong(), SampleSink.NONE).visits();
  }

  @Benchmark
  public void forwardCascade(Visits visits) {
    cascade.restart(random.nextLong());
    cascade.activate(random.ints(SEEDS, 0, nodeCount).toArray(), 0, SEEDS);
    visits.visit += cascade.size();
  }
}
