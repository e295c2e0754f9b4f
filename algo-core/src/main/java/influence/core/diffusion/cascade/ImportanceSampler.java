package influence.core.diffusion.cascade;

import influence.core.diffusion.arcs.HitTails;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.search.Lanes;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.graph.Adjacency;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.runtime.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The SKIS paper's Algorithm 1: reverse samples of the independent cascade, given that the root has
 * a live in-arc. They run in {@link Lanes}. Each step visits the nodes that were found and counts
 * their hits, and then places those hits on in-arcs, which finds further nodes.
 *
 * <p>It departs from the paper twice. Live arcs are found by counting and placing hits, not by a
 * coin each: see {@link InArcCoins}. And the paper's line 4 flips every other in-arc of the root
 * once the first live one is chosen, which overestimates spreads: only those after it may be live.
 */
final class ImportanceSampler implements ReverseSampler {
  /**
   * The most hits in one step: more overlap their misses, and fewer stay in the cache. A round
   * value that affects only time (benchmarks/run jmh).
   */
  private static final int STEP = 512;

  private static final long PARENT_BITS = -1L << Lanes.PARENT_SHIFT;

  /** What becomes of a sample that meets a stop. The stop itself is queued, but not expanded. */
  private enum Stops {
    ABANDON,
    WAIT
  }

  private final InArcCoins coins;
  private final @Nullable GeometricSkips skips;
  private final Job job;
  private final Lanes lanes;
  private final NodeSweep sweep;

  /**
   * Entries to visit, each below the leading bits of the draw that counts its hits. Repeats are
   * harmless.
   */
  private final LongList found;

  /** Each visited entry, once for each of its hits. */
  private final LongList hits;

  /** Those of the found whose leading bits did not settle their count. */
  private final LongList unsettled;

  private final IntList positions;

  /** The nodes queued in each lane. */
  private final int[] sizes = new int[BATCH];

  /** The nodes that were found for a sample which had met a stop. Each counts as a visit. */
  private long wasted;

  /** The nodes found, each as often as it was. */
  private long tries;

  /** Whether entries carry their parents. */
  private boolean traces;

  private long[] noStops = {};

  /** {@code constant} is the probability of every arc, or NaN. */
  ImportanceSampler(InArcCoins coins, double constant, Job job) {
    this.coins = coins;
    this.job = job;
    skips = GeometricSkips.pays(constant) ? new GeometricSkips(constant) : null;
    lanes = new Lanes(coins.in.nodeCount(), job);
    sweep = new NodeSweep(lanes, coins, skips, job);
    found = new LongList(job);
    hits = new LongList(job);
    unsettled = new LongList(job);
    positions = new IntList(job);
  }

  @Override
  public void draw(int[] roots, int count, long[] stop, Rng rng, SampleBuffer out) {
    findRoots(roots, count, rng.nextLong());
    traces = out.form() == SampleBuffer.Form.TREE;
    lanes.collect(~search(stop, Stops.ABANDON, /* roots= */ true, rng), out);
    out.recordVisits(wasted);
  }

  @Override
  public void drawLayered(int[] roots, int count, long[] seeds, Rng rng, SampleBuffer out) {
    findRoots(roots, count, rng.nextLong());
    traces = false;
    tries = 0;
    search(seeds, Stops.WAIT, /* roots= */ true, rng);
    int behind = lanes.queue.size();
    for (int i = 0; i < behind; i++) {
      long entry = lanes.queue.get(i);
      if (Bits.has(seeds, Lanes.node(entry))) {
        settle(entry, /* root= */ i < count, 0, rng);
      }
    }
    noStops = noStops.length == seeds.length ? noStops : job.longs(seeds.length);
    search(noStops, Stops.ABANDON, /* roots= */ false, rng);
    // With no sweep, a node that is found again costs as much as a new one.
    out.recordVisits(tries - lanes.queue.size());
    lanes.collect(-1, behind, out);
  }

  /**
   * Goes on from what was found and hit until nothing is left, and returns the lanes that were
   * abandoned.
   */
  private long search(long[] stop, Stops stops, boolean roots, Rng rng) {
    long stopped = 0;
    int placed = 0;
    wasted = 0;
    for (int steps = 0; found.size() + hits.size() > 0; steps++) {
      job.checkAt((steps + 1L) * BATCH);
      stopped = visit(stop, stops == Stops.ABANDON ? -1 : 0, stopped);
      for (int i = 0; i < unsettled.size(); i++) {
        settle(unsettled.get(i), roots && steps == 0, stopped, rng);
      }
      // A sweep names no parents, but the searches that last until one are giant.
      boolean wide =
          stops == Stops.ABANDON && sweep.pays((long) hits.size() - placed + found.size());
      int end = wide ? hits.size() : Math.min(hits.size(), placed + STEP);
      place(placed, end, rng.nextLong());
      placed = end;
      if (placed == hits.size()) {
        placed = 0;
        hits.clear();
      }
      if (wide) {
        stopped = sweep.run(found, stop, stopped, rng);
        for (int i = 0; i < found.size(); i++) {
          found.array()[i] = withDraw(found.get(i), rng.nextLong());
        }
      }
    }
    return stopped;
  }

  private static long withDraw(long entry, long bits) {
    return entry | (bits & (HitTails.DRAWS - 1)) << Lanes.ENTRY_BITS;
  }

  private static long drawOf(long entry) {
    return entry >>> Lanes.ENTRY_BITS & (HitTails.DRAWS - 1);
  }

  /** What an entry that is found through this one takes over from it: the lane and the parent. */
  private static long inherited(long owner) {
    return owner & (PARENT_BITS | (BATCH - 1));
  }

  /** A root's draw is below its gamma, so it has a hit. */
  private void findRoots(int[] roots, int count, long key) {
    Arrays.fill(sizes, 0);
    long[] entries = found.room(count);
    long state = key;
    for (int lane = 0; lane < count; lane++) {
      state += Rng.STEP;
      double u = Rng.unit(Rng.mix(state)) * coins.gamma(roots[lane]);
      entries[lane] = withDraw(Lanes.entry(roots[lane], lane), (long) (u * HitTails.DRAWS));
    }
    found.resize(count);
  }

  /**
   * Queues what is new among the found nodes, lists its hits, and returns the lanes that have met a
   * stop.
   */
  private long visit(long[] stop, long mayStop, long stoppedBefore) {
    int length = found.size();
    long[] entries = found.array();
    long[] visited = lanes.visited;
    long[] queue = lanes.queue.room(length);
    long[] owners = hits.room(Math.multiplyExact(HitTails.MANY, length));
    unsettled.clear();
    long[] open = unsettled.room(length);
    int queued = lanes.queue.size();
    int hitCount = hits.size();
    int openCount = 0;
    long stopped = stoppedBefore;
    long late = 0;
    for (int i = 0; i < length; i++) {
      long entry = entries[i];
      late += stopped >>> entry & 1;
      int node = Lanes.node(entry);
      long seen = visited[node];
      long fresh = ~(seen | stopped) >>> entry & 1;
      visited[node] = seen | fresh << entry;
      long halts = stop[node >>> 6] >>> node & fresh;
      stopped |= halts << entry & mayStop;
      int expands = (int) (fresh ^ halts);
      queue[queued] = entry;
      queued += (int) fresh;
      long owner = traces ? asParent(entry, (int) fresh) : entry;
      long compared = HitTails.compare(coins.tails(node), drawOf(entry));
      owners[hitCount + 2] = owner;
      owners[hitCount + 1] = owner;
      owners[hitCount] = owner;
      if (HitTails.isSettled(compared)) {
        hitCount += HitTails.count(compared) & -expands;
      } else {
        open[openCount] = owner;
        openCount += expands;
      }
    }
    lanes.queue.resize(queued);
    hits.resize(hitCount);
    unsettled.resize(openCount);
    wasted += late;
    tries += length;
    found.clear();
    return stopped;
  }

  /** Counts a queued entry, and has it name itself as the parent of what it finds. */
  private long asParent(long entry, int fresh) {
    int place = sizes[Lanes.lane(entry)];
    sizes[Lanes.lane(entry)] += fresh;
    return place < Lanes.PARENTS
        ? (entry & ~PARENT_BITS) | (long) place << Lanes.PARENT_SHIFT
        : entry;
  }

  /** Draws the rest of an entry's uniform, and inverts the Poisson tail in full. */
  private void settle(long entry, boolean root, long stopped, Rng rng) {
    int node = Lanes.node(entry);
    double gamma = coins.gamma(node);
    double low = (double) drawOf(entry) / HitTails.DRAWS;
    double span = root ? Math.min(1.0 / HitTails.DRAWS, gamma - low) : 1.0 / HitTails.DRAWS;
    double excess = low + span * rng.nextDouble() - gamma;
    if ((excess >= 0 && !root) || (stopped >>> entry & 1) != 0) {
      return;
    }
    double mean = coins.countedMean(node);
    if (mean == 0) {
      findLive(node, inherited(entry), rng);
      return;
    }
    long[] owners = hits.room(InArcCoins.MAX_HITS);
    double term = 1 - gamma;
    int count = 0;
    do {
      owners[hits.size() + count++] = entry;
      term *= mean / count;
      excess += term;
    } while (excess < 0 && count < InArcCoins.MAX_HITS);
    hits.resize(hits.size() + count);
  }

  /** For a node whose hits are not counted, and that has a live in-arc. */
  private void findLive(int node, long inherited, Rng rng) {
    positions.clear();
    int degree = coins.in.degree(node);
    if (skips == null || degree == 1) {
      coins.drawLive(node, rng, positions);
    } else {
      // So many hits are expected that drawing none, and so again, is very rare.
      while (positions.size() == 0) {
        for (long at = skips.of(rng.nextLong()); at < degree; at += 1 + skips.of(rng.nextLong())) {
          positions.add((int) at);
        }
      }
    }
    long start = coins.in.start(node);
    for (int i = 0; i < positions.size(); i++) {
      found.add(
          withDraw(
              Lanes.entry(coins.in.neighbor(start + positions.get(i)), 0) | inherited,
              rng.nextLong()));
    }
  }

  /** One random word places a hit, by its high bits, and starts the next count, by its low ones. */
  private void place(int from, int to, long key) {
    int length = to - from;
    long[] owners = hits.array();
    long[] entries = found.room(length);
    int base = found.size();
    long state = key;
    for (int i = 0; i < length; i++) {
      long owner = owners[from + i];
      state += Rng.STEP;
      long bits = Rng.mix(state);
      owners[from + i] = coins.place(Lanes.node(owner), bits);
      entries[base + i] = withDraw(inherited(owner), bits);
    }
    // These reads miss the cache most. In a loop of their own, many are under way at once.
    Adjacency in = coins.in;
    for (int i = 0; i < length; i++) {
      entries[base + i] |= Lanes.entry(in.neighbor(owners[from + i]), 0);
    }
    found.resize(base + length);
  }
}
