package influence.core.diffusion.timed;

import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.search.ReverseSampler;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.diffusion.search.Targets;
import influence.core.diffusion.search.TimeQueue;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reverse samples in continuous time, by Dijkstra's search.
 *
 * <p>If it is aimed, a node's arcs from the seeds are tried as soon as the node is found, and not
 * when its turn comes. In a giant cascade that meets a seed a whole generation sooner. Those arcs'
 * coins are hashes, so they stay the same when the node is found again, at an earlier time.
 */
final class TimedSampler implements ReverseSampler {
  /**
   * From this many hits on, a node draws only the arcs that fit in the time left. A round value
   * that affects only time (suite models).
   */
  private static final double MANY_HITS = 4;

  /**
   * A hub's arcs are drawn in pieces of about so many live ones, since one of the first may end the
   * sample. Affects only time (suite models).
   */
  private static final double PIECE = 16;

  /** Trying this many arcs from seeds counts as one visit. */
  private static final int COINS_PER_VISIT = 8;

  private final ContinuousTime model;
  private final InArcCoins coins;
  private final Delays delays;
  private final @Nullable SeedArcs seedArcs;
  private final Job job;
  private final TimeQueue queue;
  private final IntList positions;
  private final IntList sources;
  private final double sharedInTime;
  private long work;
  private long seedCoins;
  private long outcome;

  TimedSampler(ContinuousTime model, boolean aimed, Job job) {
    this.model = model;
    this.job = job;
    coins = model.coins;
    delays = model.delays;
    seedArcs = aimed ? new SeedArcs(model.out.arcs, job) : null;
    queue = new TimeQueue(model.nodeCount(), job);
    positions = new IntList(job);
    sources = new IntList(job);
    sharedInTime = delays.within(delays.deadline, model.sharedScale);
  }

  @Override
  public void aim(Targets targets) {
    Objects.requireNonNull(seedArcs).setSeeds(targets.seeds());
  }

  @Override
  public void draw(int[] roots, int count, long[] stop, Rng rng, SampleBuffer samples) {
    for (int i = 0; i < count; i++) {
      queue.clear();
      positions.clear();
      queue.offer(roots[i], 0, 0);
      outcome = rng.nextLong();
      seedCoins = 0;
      boolean clear = !Bits.has(stop, roots[i]);
      for (boolean root = true; clear && queue.advance(); root = false) {
        clear = expand(queue.node(), root, stop, rng);
        if (++work > 1 << 14) {
          work = 0;
          job.check();
        }
      }
      samples.recordVisits(
          queue.reached().size()
              + seedCoins / COINS_PER_VISIT
              + (clear ? 0 : positions.size() / 2));
      if (clear) {
        samples.add(queue.reached().array(), queue.reached().size());
      }
    }
  }

  /** Returns false on meeting a stop. */
  private boolean expand(int node, boolean root, long[] stop, Rng rng) {
    int degree = coins.in.degree(node);
    double shared = root ? 0 : model.sharedProbability(degree);
    positions.clear();
    if (degree * shared * sharedInTime <= MANY_HITS) {
      if (!root && rng.nextDouble() >= coins.gamma(node)) {
        return true;
      }
      coins.drawLive(node, rng, positions);
      return follow(node, root, sharedInTime, stop, rng);
    }
    double inTime = delays.within(delays.deadline - queue.arrival(node), model.sharedScale);
    int piece = (int) Math.min(degree, 1 + PIECE / (shared * inTime));
    for (long from = 0; from < degree; from += piece) {
      positions.clear();
      InArcCoins.drawEqual(
          (int) from, (int) Math.min(degree, from + piece), shared * inTime, rng, positions);
      if (!follow(node, /* root= */ false, inTime, stop, rng)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Follows the live arcs at the {@link #positions}, whose shared delays are among the shortest
   * {@code inTime} of all.
   */
  private boolean follow(int node, boolean root, double inTime, long[] stop, Rng rng) {
    double time = queue.arrival(node);
    work += positions.size();
    long start = coins.in.start(node);
    int[] live = positions.array();
    int[] ends = sources.room(positions.size());
    // These reads miss the cache. In a loop of their own, many are under way at once.
    for (int i = 0; i < positions.size(); i++) {
      ends[i] = coins.in.neighbor(start + live[i]);
    }
    int count = 0;
    for (int i = 0; i < positions.size(); i++) {
      // A node that was reached by now cannot be reached sooner.
      live[count] = live[i];
      ends[count] = ends[i];
      count += Bits.sign(time - queue.arrival(ends[i]));
    }
    for (int i = 0; i < count; i++) {
      long arc = start + live[i];
      int source = ends[i];
      boolean stops = Bits.has(stop, source);
      // The root's arcs from seeds are drawn with its others, since one of them all must be live.
      if (stops && seedArcs != null && !root) {
        continue;
      }
      double scale = model.inScale(arc);
      double share = model.sharesScale() ? inTime : delays.within(delays.deadline, scale);
      double arrival = time + Math.min(delays.deadline, delays.at(share * rng.nextDouble(), scale));
      if (arrival <= delays.deadline && arrival < queue.arrival(source)) {
        if (stops || (seedArcs != null && isHit(seedArcs, source, delays.deadline - arrival))) {
          return false;
        }
        queue.offer(source, arrival, 0);
      }
    }
    return true;
  }

  /**
   * Whether an arc from a seed to the node is live, with a delay of at most the time {@code left}.
   */
  private boolean isHit(SeedArcs arcs, int node, double left) {
    for (int link = arcs.first(node); link != SeedArcs.END; link = arcs.next(link)) {
      seedCoins++;
      long arc = arcs.arc(link);
      double u = Rng.unit(Rng.mix(outcome + arc * Rng.STEP));
      double chance = model.out.probability(arc, node);
      if (u < chance * (model.sharesScale() ? sharedInTime : 1)
          && u < chance * delays.within(left, model.outScale(arc))) {
        return true;
      }
    }
    return false;
  }
}
