package influence.core.diffusion.search;

import influence.core.graph.Worth;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/**
 * One worker's forward cascade. Seeds can be added in turn to the same random outcome, which gives
 * their marginal gains.
 */
public abstract class Cascade extends Padded implements Outcomes {
  /** The parent of a seed. */
  public static final int NONE = -1;

  /**
   * The most nodes that try their arcs before the hits are looked at: more overlap their misses. A
   * round value that affects only time (benchmarks/run jmh).
   */
  private static final int STEP = 64;

  protected final Job job;

  /** Pairs of a node that was hit and the activation that hit it. Repeats are harmless. */
  protected final IntList hits;

  protected final Rng rng = new Rng(0);
  private final Worth worth;

  /** The active nodes and the blocked ones, which therefore cannot be activated. */
  private final long[] active;

  private long @Nullable [] blocked;
  private final IntList nodes;
  private final IntList parents;
  private long work;
  private long nextCheck;

  protected Cascade(int nodeCount, Worth worth, Job job) {
    this.job = job;
    this.worth = worth;
    active = job.longs(Bits.words(nodeCount));
    nodes = new IntList(job);
    parents = new IntList(job);
    hits = new IntList(job);
  }

  /** Forgets all activations, and starts the random outcome that has this key. */
  @Override
  public void restart(long key) {
    for (int i = 0; i < nodes.size(); i++) {
      int word = nodes.get(i) >>> 6;
      active[word] = blocked == null ? 0 : blocked[word];
    }
    nodes.clear();
    parents.clear();
    rng.restart(key);
    spend(1);
  }

  /** Keeps these nodes from being reached in any outcome. It must come before the first. */
  public void block(int[] closed) {
    if (closed.length > 0) {
      for (int node : closed) {
        Bits.set(active, node);
      }
      blocked = job.longs(active.length);
      System.arraycopy(active, 0, blocked, 0, active.length);
    }
  }

  /** Activates {@code seeds[from .. to)} together, and returns the worth newly reached. */
  public final double activate(int[] seeds, int from, int to) {
    int before = size();
    spread(seeds, from, to);
    return worthFrom(before);
  }

  /** The worth of the activations from this one on. */
  public final double worthFrom(int first) {
    if (worth.isUnit()) {
      return size() - first;
    }
    double sum = 0;
    for (int i = first; i < size(); i++) {
      sum += worth.of(node(i));
    }
    return sum;
  }

  public final double activate(int... seeds) {
    return activate(seeds, 0, seeds.length);
  }

  /** Forgets the activations from this one on. Needs {@code Diffusion.isMemoryless}. */
  public final void undoTo(int size) {
    for (int i = size; i < nodes.size(); i++) {
      Bits.clear(active, nodes.get(i));
    }
    nodes.resize(size);
    parents.resize(size);
  }

  /** The number of active nodes. */
  public final int size() {
    return nodes.size();
  }

  /** The node of an activation; they are numbered in the order in which they happened. */
  public final int node(int activation) {
    return nodes.get(activation);
  }

  /** The activation that caused this one, or {@link #NONE}. */
  public final int parent(int activation) {
    return parents.get(activation);
  }

  /** When an activation happened, given the time of its parent's. */
  public double time(int activation, double parentTime) {
    return parentTime + 1;
  }

  /** The arcs and nodes handled so far, over all outcomes. */
  public final long work() {
    return work;
  }

  /**
   * Searches breadth first, so that activations are in the order of their steps. Hits are gathered
   * and then applied without a branch, which lets their cache misses overlap.
   */
  protected void spread(int[] seeds, int from, int to) {
    int head = size();
    for (int i = from; i < to; i++) {
      hit(seeds[i], NONE);
    }
    applyHits();
    while (head < size()) {
      for (int end = Math.min(size(), head + STEP); head < end; head++) {
        spend(1 + expand(node(head), head));
      }
      applyHits();
    }
  }

  /** Lets an active node hit its targets, and returns the number of arcs that it handled. */
  protected abstract int expand(int node, int activation);

  public final boolean isActive(int node) {
    return Bits.has(active, node);
  }

  protected final void hit(int node, int parent) {
    int[] pairs = hits.room(2);
    int size = hits.size();
    pairs[size] = node;
    pairs[size + 1] = parent;
    hits.resize(size + 2);
  }

  /** Activates each node that was hit, unless it is active already. */
  protected final void applyHits() {
    int length = hits.size();
    int[] pairs = hits.array();
    int[] activeNodes = nodes.room(length / 2);
    int[] activeParents = parents.room(length / 2);
    int size = size();
    for (int i = 0; i < length; i += 2) {
      int node = pairs[i];
      long word = active[node >>> 6];
      active[node >>> 6] = word | 1L << node;
      activeNodes[size] = node;
      activeParents[size] = pairs[i + 1];
      size += (int) (~word >>> node) & 1;
    }
    nodes.resize(size);
    parents.resize(size);
    hits.clear();
  }

  protected final void spend(int units) {
    work += units;
    if (work > nextCheck) {
      nextCheck = work + (1 << 16);
      job.check();
    }
  }
}
