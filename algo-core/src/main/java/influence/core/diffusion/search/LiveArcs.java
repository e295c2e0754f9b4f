package influence.core.diffusion.search;

import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.runtime.Padded;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Lists the live arcs of one outcome, for one worker. An outcome is the same whichever nodes are
 * asked for, and in any order.
 */
public abstract class LiveArcs extends Padded implements Outcomes {
  /** The targets of the arcs listed so far. The caller clears both lists. */
  public final IntList targets;

  /** With a clock, the bits of each arc's own time. */
  public final LongList times;

  /** Null where a path counts however long it takes. */
  public final @Nullable Clock clock;

  private long key;

  protected LiveArcs(@Nullable Clock clock, Job job) {
    this.clock = clock;
    targets = new IntList(job);
    times = new LongList(job);
  }

  @Override
  public void restart(long newKey) {
    key = newKey;
  }

  /**
   * Appends the live arcs out of a node that is reached at this time, but for those that are then
   * of no use. Returns the number of arcs tried.
   */
  public abstract int list(int node, double time);

  /** This outcome's random bits of an arc or a node. */
  protected final long bits(long index) {
    return Rng.mix(key + index * Rng.STEP);
  }

  protected final double coin(long index) {
    return Rng.unit(bits(index));
  }

  protected final void add(int target, double arcTime) {
    targets.add(target);
    times.add(Double.doubleToRawLongBits(arcTime));
  }
}
