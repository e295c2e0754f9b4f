package influence.core.sampling;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.Roots;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.diffusion.search.Targets;
import influence.core.runtime.Rng;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A run of reverse samples, described in full. It falls into batches, each with a random stream of
 * its own, so any process that holds the diffusion draws the same samples for the same batch.
 *
 * @param stop a bit set of the nodes at which a sample is abandoned
 * @param targets those of a {@linkplain Diffusion#newMeetingSampler meeting sampler}; null for
 *     whole samples
 * @param stratified whether each of {@code size} equal strata of the roots' mass gives one root
 */
@SuppressWarnings("ArrayRecordComponent")
public record Pass(
    Sampling sampling,
    Roots roots,
    long[] stop,
    @Nullable Targets targets,
    SampleBuffer.Form form,
    long size,
    boolean stratified,
    long key)
    implements Serializable {
  /**
   * A small pass is cut into this many narrower batches, so that workers can share it. A round
   * value that affects only time (suite skim).
   */
  private static final int MIN_BATCHES = 16;

  /**
   * But giant samples share their sweeps, so two batches of up to this width come first. Affects
   * only time (suite skim).
   */
  private static final int MIN_WIDTH = 12;

  /** Starts a batch's random stream, draws its roots from that, and returns their number. */
  int drawRoots(long batch, Rng rng, int[] into) {
    long first = batch * width();
    int count = (int) (end(batch) - first);
    rng.restart(Rng.key(key, batch));
    if (stratified) {
      roots.drawStratified(first, count, size, rng, into);
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = roots.at(rng.nextDouble());
      }
    }
    return count;
  }

  /** Small passes go in narrow batches, so that workers can share them even if samples are huge. */
  public int width() {
    long least = Math.max(1, Math.min(MIN_WIDTH, (size + 1) / 2));
    return (int) Math.max(least, Math.min(ReverseSampler.BATCH, size / MIN_BATCHES));
  }

  public long batches() {
    return roots.mass() > 0 && size > 0 ? (size - 1) / width() + 1 : 0;
  }

  /** The number of samples up to the end of a batch. */
  public long end(long batch) {
    return Math.min(size, (batch + 1) * width());
  }
}
