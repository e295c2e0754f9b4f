package influence.core.diffusion.cascade;

import influence.core.diffusion.arcs.DirectHits;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.diffusion.search.Lanes;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.diffusion.search.Targets;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Reverse samples of giant cascades, by searches from both ends.
 *
 * <p>A reverse search may visit thousands of nodes before it finds a weak seed, or finds that it is
 * not there. So it halts once its frontier is wide, and a forward search runs from the seed. That
 * either dies out at once, or soon meets the frontier. Each arc's coin is flipped by one side only,
 * so samples are exact and independent: an arc into an expanded node is known to be dead, unless
 * its source is in the sample already.
 *
 * <p>Most samples that a seed reaches end before that. One coin for each node that joins the sample
 * settles all arcs to it from the seeds, by their {@link DirectHits}.
 */
final class MeetingSampler implements ReverseSampler {
  /**
   * The two searches cost least together at a frontier of about the square root of a giant
   * cascade's live arcs, less for hubs. A round value, which affects only time.
   */
  private static final int FRONTIER = 24;

  /** Flipping this many coins counts as one visit. */
  private static final int COINS_PER_VISIT = 8;

  /** And so does following this many live arcs forward. */
  private static final int ARRIVALS_PER_VISIT = 3;

  private static final byte UNSEEN = 0;

  /** In the sample, with its in-arcs not yet flipped. */
  private static final byte OPEN = 1;

  private static final byte EXPANDED = 2;

  /**
   * Reached by a forward search that is running, or that died out and so cannot lead to the root.
   */
  private static final byte AHEAD = 3;

  private final InArcCoins coins;
  private final OutArcs out;
  private final @Nullable GeometricSkips skips;
  private final Job job;
  private final DirectHits direct;
  private final byte[] marks;
  private final IntList sample;
  private final IntList parents;
  private final IntList ahead;
  private final IntList positions;
  private Targets targets = new Targets(new int[0], null, false);
  private int head;
  private long visits;
  private long arrivals;

  MeetingSampler(InArcCoins coins, OutArcs out, Job job) {
    this.coins = coins;
    this.out = out;
    this.skips = GeometricSkips.pays(out.constant) ? new GeometricSkips(out.constant) : null;
    this.job = job;
    direct = new DirectHits(out, job);
    marks = job.bytes(coins.in.nodeCount());
    sample = new IntList(job);
    parents = new IntList(job);
    ahead = new IntList(job);
    positions = new IntList(job);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void aim(Targets wanted) {
    if (wanted != targets) {
      direct.setSeeds(wanted.seeds());
    }
    targets = wanted;
  }

  @Override
  public void draw(int[] roots, int count, long[] stop, Rng rng, SampleBuffer samples) {
    for (int i = 0; i < count; i++) {
      visits = 0;
      arrivals = 0;
      if (draw(roots[i], stop, rng)) {
        samples.add(sample.array(), sample.size());
        for (int at = 0; samples.form() == SampleBuffer.Form.TREE && at < parents.size(); at++) {
          samples.parents().add(parents.get(at));
        }
      }
      samples.recordVisits(visits + arrivals / ARRIVALS_PER_VISIT + sample.size());
      unmark(sample, 0);
      unmark(ahead, 0);
    }
  }

  /** Returns false if a seed reaches the root. */
  private boolean draw(int root, long[] stop, Rng rng) {
    head = 0;
    parents.clear();
    open(root);
    // Searching forward costs at least the seeds' first hop, so as much may be spent to avoid it.
    int width = (int) Math.max(FRONTIER, direct.expectedArcs());
    if (Bits.has(stop, root)
        || !expandRoot(stop, rng)
        || !searchBack(width, /* seedsMayHit= */ true, stop, rng)) {
      return false;
    }
    if (head == sample.size()) {
      return true;
    }
    long key = rng.nextLong();
    if (meets(targets.seeds(), 0, targets.seeds().length, /* settled= */ true, key)) {
      return false;
    }
    int[] candidates = targets.candidates();
    if (candidates == null) {
      return searchBack(Integer.MAX_VALUE, /* seedsMayHit= */ false, stop, rng);
    }
    for (int i = 0; i < candidates.length; i++) {
      if (marks[candidates[i]] == UNSEEN
          && meets(candidates, i, i + 1, /* settled= */ false, key)) {
        open(candidates[i]);
      }
      if (targets.firstOnly()
          && (marks[candidates[i]] == OPEN || marks[candidates[i]] == EXPANDED)) {
        break;
      }
    }
    return true;
  }

  /** The root's arcs from seeds are drawn with its others, since one of them all must be live. */
  private boolean expandRoot(long[] stop, Rng rng) {
    int root = sample.get(head);
    marks[root] = EXPANDED;
    positions.clear();
    coins.drawLive(root, rng, positions);
    for (int i = 0; i < positions.size(); i++) {
      int source = coins.in.neighbor(coins.in.start(root) + positions.get(i));
      if (Bits.has(stop, source) || !join(source, /* seedsMayHit= */ true, stop, rng)) {
        return false;
      }
    }
    head++;
    return true;
  }

  /**
   * Searches until the frontier is this wide, or returns false if a seed hits a node of the sample.
   */
  private boolean searchBack(int width, boolean seedsMayHit, long[] stop, Rng rng) {
    for (; head < sample.size() && sample.size() - head < width; head++) {
      job.checkAt(head);
      marks[sample.get(head)] = EXPANDED;
      if (!expandBack(sample.get(head), seedsMayHit, stop, rng)) {
        return false;
      }
    }
    return true;
  }

  private boolean expandBack(int node, boolean seedsMayHit, long[] stop, Rng rng) {
    long start = coins.in.start(node);
    if (skips != null) {
      long end = coins.in.end(node);
      for (long arc = start + skips.of(rng.nextLong());
          arc < end;
          arc += 1 + skips.of(rng.nextLong())) {
        if (!join(coins.in.neighbor(arc), seedsMayHit, stop, rng)) {
          return false;
        }
      }
    } else if (rng.nextDouble() < coins.gamma(node)) {
      positions.clear();
      coins.drawLive(node, rng, positions);
      for (int i = 0; i < positions.size(); i++) {
        if (!join(coins.in.neighbor(start + positions.get(i)), seedsMayHit, stop, rng)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Adds the source of a live arc, unless it is a seed, whose arcs are settled. Returns false if a
   * seed hits it.
   */
  private boolean join(int node, boolean seedsMayHit, long[] stop, Rng rng) {
    if (marks[node] != UNSEEN || Bits.has(stop, node)) {
      return true;
    }
    open(node);
    return !seedsMayHit || rng.nextDouble() >= direct.chance(node);
  }

  /**
   * Whether any of these nodes reaches the frontier. If so, what was found on the way is forgotten;
   * a later search finds it again, since a node's coins are keyed by the node. If they are {@code
   * settled}, their own arcs to the frontier are known to be dead.
   */
  private boolean meets(int[] nodes, int from, int to, boolean settled, long key) {
    int first = ahead.size();
    for (int i = from; i < to; i++) {
      arrive(nodes[i]);
    }
    int firstToMeet = settled ? ahead.size() : first;
    for (int next = first; next < ahead.size(); next++) {
      job.checkAt(next + 1);
      if (expandForward(ahead.get(next), next >= firstToMeet, Rng.key(key, ahead.get(next)))) {
        unmark(ahead, first);
        return true;
      }
    }
    return false;
  }

  private boolean expandForward(int node, boolean mayMeet, long key) {
    long state = key;
    long start = out.arcs.start(node);
    long end = out.arcs.end(node);
    visits += 1 + (skips == null ? (end - start) / COINS_PER_VISIT : 0);
    for (long arc = start; arc < end; arc++) {
      state += Rng.STEP;
      if (skips != null) {
        arc += skips.of(Rng.mix(state));
        if (arc < end && arrive(out.arcs.neighbor(arc)) && mayMeet) {
          return true;
        }
      } else {
        int target = out.arcs.neighbor(arc);
        if (Rng.unit(Rng.mix(state)) < out.probability(arc, target) && arrive(target) && mayMeet) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the node is on the frontier. */
  private boolean arrive(int node) {
    arrivals++;
    if (marks[node] == UNSEEN) {
      marks[node] = AHEAD;
      ahead.add(node);
    }
    return marks[node] == OPEN;
  }

  private void open(int node) {
    marks[node] = OPEN;
    sample.add(node);
    parents.add(Math.min(head, Lanes.PARENTS - 1));
  }

  private void unmark(IntList nodes, int from) {
    for (int i = from; i < nodes.size(); i++) {
      marks[nodes.get(i)] = UNSEEN;
    }
    nodes.resize(from);
  }
}
