package influence.core.sampling;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;

/** Shares the batches of a pass among a job's workers. How they are shared changes no sample. */
final class LocalPasses implements SampleSource.Passes {
  /**
   * Enough tasks that workers end together, though samples differ widely in size. A round value
   * that affects only time (suite skim).
   */
  private static final int TASKS_PER_WORKER = 12;

  /** Keeps the tasks of a large pass short. A round value that affects only time (suite scale). */
  private static final int MAX_BATCHES_PER_TASK = 256;

  /** A round cap that keeps the number of tasks well within an int. */
  private static final int MAX_TASKS = 1 << 24;

  /** A buffer goes to the sink at 128 KiB, while it is still in the processor's cache. */
  private static final int FLUSH_ENTRIES = 1 << 15;

  private final Job job;
  private final PerWorker<BatchSampler> samplers;
  private final PerWorker<SampleBuffer> buffers;

  LocalPasses(Diffusion diffusion, Job job) {
    this.job = job;
    samplers = new PerWorker<>(job, () -> new BatchSampler(diffusion, job));
    buffers = new PerWorker<>(job, () -> new SampleBuffer(job));
  }

  @Override
  public PassCounts draw(Pass pass, SampleSink sink) {
    PassCounts counts = new PassCounts();
    long batches = pass.batches();
    long even = Math.min(MAX_BATCHES_PER_TASK, batches / TASKS_PER_WORKER / job.concurrency());
    long step = Math.max(even, batches / MAX_TASKS + 1);
    job.parallel(
        (int) ((batches + step - 1) / step),
        (worker, task) -> {
          BatchSampler sampler = samplers.get(worker);
          SampleBuffer buffer = buffers.get(worker);
          long end = Math.min(batches, (task + 1) * step);
          for (long batch = task * step; batch < end; batch++) {
            job.checkAt(batch * ReverseSampler.BATCH);
            sampler.draw(pass, batch, buffer);
            if (batch + 1 == end || buffer.entries().size() >= FLUSH_ENTRIES) {
              job.check();
              counts.add(buffer);
              sink.accept(worker, pass.end(batch), buffer);
              buffer.clear();
            }
          }
        });
    return counts;
  }
}
