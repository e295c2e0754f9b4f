package influence.core.sampling;

import influence.core.diffusion.search.SampleBuffer;

/** What drawing some samples cost and yielded. Its sums do not depend on the concurrency. */
public final class PassCounts {
  private long kept;
  private long entries;
  private long visits;
  private long squaredSizes;

  public synchronized void add(SampleBuffer buffer) {
    kept += buffer.count();
    entries += buffer.entries().size();
    visits += buffer.visits();
    squaredSizes += buffer.squaredSizes();
  }

  /** The samples that met no stop. */
  public synchronized long kept() {
    return kept;
  }

  /** The nodes in those. */
  public synchronized long entries() {
    return entries;
  }

  /** The nodes visited, in abandoned samples too. */
  public synchronized long visits() {
    return visits;
  }

  /** The mean size of the sample that a random entry lies in. */
  public synchronized double sizeSeenByEntries() {
    return entries == 0 ? 1 : Math.max(1, (double) squaredSizes / (double) entries);
  }
}
