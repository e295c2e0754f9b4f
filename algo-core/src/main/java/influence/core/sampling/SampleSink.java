package influence.core.sampling;

import influence.core.diffusion.search.SampleBuffer;

/** Receives samples from several workers at once. */
@FunctionalInterface
public interface SampleSink {
  /** Ignores the samples, where only their {@link PassCounts} matters. */
  SampleSink NONE = (worker, position, buffer) -> {};

  /**
   * Takes a buffer, which is reused afterwards. {@code position} is the number of samples drawn in
   * the pass up to the buffer's end, so sorting by it gives the same sequence of samples at any
   * concurrency.
   */
  void accept(int worker, long position, SampleBuffer buffer);
}
