package influence.core.sampling;

import influence.core.diffusion.SampleBuffer;

/** Receives samples from several workers at once. */
@FunctionalInterface
public interface SampleSink {
  /** Ignores the samples, where only their {@link Tally} matters. */
  SampleSink NONE = (worker, position, buffer) -> {};

  /**
   * Takes a buffer, which is reused afterwards. Within one pass, sorting the buffers by {@code
   * position} gives the same sequence of samples at any concurrency.
   */
  void accept(int worker, long position, SampleBuffer buffer);
}
