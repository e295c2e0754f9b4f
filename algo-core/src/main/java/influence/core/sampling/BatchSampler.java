package influence.core.sampling;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/** One worker's state for drawing any batch of any pass. */
public final class BatchSampler {
  private final Diffusion diffusion;
  private final Job job;
  private @Nullable ReverseSampler whole;
  private @Nullable ReverseSampler meeting;
  private final int[] roots = new int[ReverseSampler.BATCH];
  private final int[] alone = new int[1];

  public BatchSampler(Diffusion diffusion, Job job) {
    this.diffusion = diffusion;
    this.job = job;
  }

  /** Appends the batch's samples that meet no stop. */
  public void draw(Pass pass, long batch, SampleBuffer out) {
    ReverseSampler sampler = samplerFor(pass);
    Rng rng = new Rng(0);
    int count = pass.drawRoots(batch, rng, roots);
    out.want(pass.form());
    if (pass.sampling() == Sampling.RIS) {
      count = setAsideSingles(count, pass.stop(), rng, out);
    }
    if (pass.form() == SampleBuffer.Form.LAYERED) {
      sampler.drawLayered(roots, count, pass.stop(), rng, out);
    } else {
      sampler.draw(roots, count, pass.stop(), rng, out);
    }
  }

  private ReverseSampler samplerFor(Pass pass) {
    if (pass.targets() != null) {
      meeting = meeting == null ? diffusion.newMeetingSampler(job) : meeting;
      meeting.aim(pass.targets());
      return meeting;
    }
    whole = whole == null ? diffusion.newReverseSampler(job) : whole;
    return whole;
  }

  /** A RIS sample is a SKIS sample with probability gamma, and otherwise its root alone. */
  private int setAsideSingles(int count, long[] stop, Rng rng, SampleBuffer out) {
    int others = 0;
    for (int i = 0; i < count; i++) {
      int root = roots[i];
      if (rng.nextDouble() < diffusion.gamma(root)) {
        roots[others++] = root;
      } else if (!Bits.has(stop, root)) {
        alone[0] = root;
        out.add(alone, 1);
      }
    }
    out.recordVisits(count - others);
    return others;
  }
}
