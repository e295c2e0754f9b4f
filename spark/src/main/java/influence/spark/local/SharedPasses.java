package influence.spark.local;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import influence.core.diffusion.Diffusion;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.sampling.BatchSampler;
import influence.core.sampling.Pass;
import influence.core.sampling.PassCounts;
import influence.core.sampling.SampleSink;
import influence.core.sampling.SampleSource;
import influence.spark.graph.Tasks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Shares the batches of a pass among the executors. Each batch has its own random stream, so the
 * samples are those of the library.
 */
final class SharedPasses implements SampleSource.Passes {
  /** A pass of fewer visits is drawn on the driver sooner than Spark could start it. */
  private static final double LEAST_VISITS = 1 << 22;

  /**
   * One job brings about so many visits' entries at most, 128 MiB, which is within what Spark lets
   * a driver collect.
   */
  private static final double WAVE_VISITS = 1 << 25;

  /** A result is cut at 512 KiB, so that the driver's workers can share it. */
  private static final int PIECE_ENTRIES = 1 << 17;

  private final JavaSparkContext context;
  private final Broadcast<SharedGraph> graph;
  private final int partitions;
  private final Job job;
  private final SampleSource.Passes onDriver;
  private final PerWorker<SampleBuffer> buffers;

  /** Those of the last pass; 0 before the first. */
  private double visitsPerSample;

  /** A pass, for either of Spark's serializers. */
  @DefaultSerializer(JavaSerializer.class)
  private static final class Plan implements Serializable {
    private static final long serialVersionUID = 1;

    final Pass pass;

    Plan(Pass pass) {
      this.pass = pass;
    }
  }

  /** What a buffer held. */
  private static final class Piece implements Serializable {
    private static final long serialVersionUID = 1;

    final long position;
    final int[] entries;
    final int[] parents;
    final int count;
    final long visits;
    final long squaredSizes;

    Piece(long position, SampleBuffer buffer) {
      this.position = position;
      entries = Arrays.copyOf(buffer.entries().array(), buffer.entries().size());
      parents = Arrays.copyOf(buffer.parents().array(), buffer.parents().size());
      count = buffer.count();
      visits = buffer.visits();
      squaredSizes = buffer.squaredSizes();
    }
  }

  SharedPasses(
      JavaSparkContext context,
      Broadcast<SharedGraph> graph,
      int partitions,
      Diffusion diffusion,
      Job job) {
    this.context = context;
    this.graph = graph;
    this.partitions = partitions;
    this.job = job;
    onDriver = SampleSource.LOCAL.open(diffusion, job);
    buffers = new PerWorker<>(job, () -> new SampleBuffer(job));
  }

  @Override
  public PassCounts draw(Pass pass, SampleSink sink) {
    // Before the first pass, a sample is taken for a short one.
    double visits = Math.max(visitsPerSample, 16) * (double) pass.size();
    PassCounts counts =
        visits < LEAST_VISITS ? onDriver.draw(pass, sink) : drawOnExecutors(pass, sink);
    visitsPerSample =
        pass.size() == 0 ? visitsPerSample : (double) counts.visits() / (double) pass.size();
    return counts;
  }

  private PassCounts drawOnExecutors(Pass pass, SampleSink sink) {
    PassCounts counts = new PassCounts();
    Broadcast<Plan> plan = context.broadcast(new Plan(pass));
    try {
      double perBatch = Math.max(visitsPerSample, 16) * pass.width();
      for (long done = 0; done < pass.batches(); ) {
        long end =
            Math.min(pass.batches(), done + Math.max(partitions, (long) (WAVE_VISITS / perBatch)));
        List<Piece> pieces = wave(context, graph, plan, done, end, partitions);
        job.parallel(pieces.size(), (worker, i) -> deliver(pieces.get(i), worker, sink, counts));
        done = end;
        perBatch = Math.max(1, (double) counts.visits() / (double) done);
      }
    } finally {
      plan.destroy();
    }
    return counts;
  }

  private void deliver(Piece piece, int worker, SampleSink sink, PassCounts counts) {
    SampleBuffer buffer = buffers.get(worker);
    buffer.entries().addAll(piece.entries);
    buffer.parents().addAll(piece.parents);
    buffer.recordSamples(piece.count, piece.squaredSizes);
    buffer.recordVisits(piece.visits);
    counts.add(buffer);
    sink.accept(worker, piece.position, buffer);
    buffer.clear();
  }

  private static List<Piece> wave(
      JavaSparkContext context,
      Broadcast<SharedGraph> graph,
      Broadcast<Plan> plan,
      long from,
      long to,
      int parts) {
    return context
        .parallelize(IntStream.range(0, parts).boxed().toList(), parts)
        .flatMap(
            part ->
                draw(
                        graph.value().model().diffusion(),
                        plan.value().pass,
                        from + (to - from) * part / parts,
                        from + (to - from) * (part + 1) / parts)
                    .iterator())
        .collect();
  }

  private static List<Piece> draw(Diffusion diffusion, Pass pass, long from, long to) {
    List<Piece> pieces = new ArrayList<>();
    try (Job task = Tasks.newJob()) {
      BatchSampler sampler = new BatchSampler(diffusion, task);
      SampleBuffer buffer = new SampleBuffer(task);
      for (long batch = from; batch < to; batch++) {
        sampler.draw(pass, batch, buffer);
        if (batch + 1 == to || buffer.entries().size() >= PIECE_ENTRIES) {
          task.check();
          pieces.add(new Piece(pass.end(batch), buffer));
          buffer.clear();
        }
      }
    }
    return pieces;
  }
}
