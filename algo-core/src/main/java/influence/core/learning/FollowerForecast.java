package influence.core.learning;

import influence.core.diffusion.arcs.InArcCoins;
import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * How many followers the initiators of some items bring about, together with the {@link Volunteers}
 * if there is a background, by forward cascades. All hazards can be scaled by one factor without
 * building anything anew.
 */
final class FollowerForecast {
  /** Steps of simulation for each try at calibrating, which leave an error of about 1 %. */
  static final double CALIBRATION_WORK = 1 << 20;

  private static final int MAX_RUNS = 1 << 17;

  /** Calibrating stops within this of ln(predicted / observed) = 0, or after so many tries. */
  private static final double TOLERANCE = 0.01;

  private static final int MAX_TRIES = 8;

  /**
   * Real logs need a factor within about 1.2. Where far more seems needed, the level is not the
   * fault.
   */
  private static final double MAX_CORRECTION = Math.log(4);

  /** The expected followers: those who start by themselves, and those whom cascades reach. */
  record Followers(double volunteers, double swayed) {
    double total() {
      return volunteers + swayed;
    }
  }

  private final Adjacency out;
  private final Trials trials;
  private final Job job;
  private final DoubleArray summedHazards;
  private final PerWorker<Search> searches;
  private final LongAdder steps = new LongAdder();
  private final double[] volunteersOfShare;

  FollowerForecast(
      Links links,
      IntToDoubleFunction hazard,
      Trials trials,
      Supplier<Volunteers.Source> volunteers,
      Job job) {
    this.out = links.out;
    this.trials = trials;
    this.job = job;
    summedHazards = new DoubleArray(links.count(), job);
    for (int node = 0; node < links.nodeCount(); node++) {
      job.checkAt(node);
      double sum = 0;
      for (long arc = out.start(node); arc < out.end(node); arc++) {
        sum += hazard.applyAsDouble(links.arcOfOut[(int) arc]);
        summedHazards.set(arc, sum);
      }
    }
    volunteersOfShare = new double[trials.shares.size()];
    searches = new PerWorker<>(job, () -> new Search(new Volunteers(volunteers.get(), job)));
  }

  /** The expected followers, from as many runs of every item as about {@code work} steps allow. */
  Followers predict(double scale, double work, long key) {
    steps.reset();
    long first = simulate(scale, 0, 1, key);
    int runs = (int) Math.max(1, Math.min(MAX_RUNS, work / (double) steps.sum()));
    long rest = runs == 1 ? 0 : simulate(scale, 1, runs, key);
    return new Followers(Arrays.stream(volunteersOfShare).sum(), (double) (first + rest) / runs);
  }

  /**
   * The scale at which cascades reach as many followers as the volunteers leave unexplained, by
   * secants in logarithms; 0 if there is no follower.
   *
   * <p>Cascades multiply any error in the hazards, most where they are dense. This corrects their
   * level.
   */
  double calibrate(long key) {
    if (trials.followerCount() == 0) {
      return 0;
    }
    job.phase("calibrating", MAX_TRIES + 1);
    double logScale = 0;
    double slope = 2;
    double excess = excess(logScale, key);
    for (int attempt = 0; attempt < MAX_TRIES && Math.abs(excess) > TOLERANCE; attempt++) {
      double next = Math.max(-MAX_CORRECTION, Math.min(MAX_CORRECTION, logScale - excess / slope));
      if (next == logScale) {
        break;
      }
      double nextExcess = excess(next, key);
      // Noise, or a cascade that has reached everybody, can make the secant flat.
      slope = Math.max(0.25, (nextExcess - excess) / (next - logScale));
      logScale = next;
      excess = nextExcess;
    }
    return Math.exp(logScale);
  }

  private double excess(double logScale, long key) {
    Followers predicted = predict(Math.exp(logScale), CALIBRATION_WORK, key);
    job.advance(1);
    double observed = (double) trials.followerCount() - predicted.volunteers;
    return Math.log(
        Math.max(Double.MIN_NORMAL, predicted.swayed) / Math.max(Double.MIN_NORMAL, observed));
  }

  private long simulate(double scale, int fromRun, int toRun, long key) {
    LongAdder followers = new LongAdder();
    job.parallel(
        trials.shares.size(),
        (worker, share) -> {
          Trials.Initiators items = trials.shares.get(share).initiators();
          Search search = searches.get(worker);
          long before = search.steps;
          volunteersOfShare[share] = search.volunteers.load(share);
          for (int run = fromRun; run < toRun; run++) {
            Rng rng = new Rng(Rng.key(Rng.key(key, share), run));
            long reached = 0;
            for (int item = 0; item < items.ends().length; item++) {
              reached += search.swayed(items, item, scale, rng);
            }
            followers.add(reached);
          }
          steps.add(search.steps - before);
        });
    return followers.sum();
  }

  /** Jumps from one live arc to the next, as {@link InArcCoins} does. */
  private final class Search extends Padded {
    private final long[] active = job.longs(Bits.words(out.nodeCount()));
    private final IntList queue = new IntList(job);
    private final Volunteers volunteers;
    private long steps;

    Search(Volunteers volunteers) {
      this.volunteers = volunteers;
    }

    int swayed(Trials.Initiators items, int item, double scale, Rng rng) {
      queue.clear();
      for (int i = item == 0 ? 0 : items.ends()[item - 1]; i < items.ends()[item]; i++) {
        activate(items.users()[i]);
      }
      volunteers.draw(item, rng, this::activate);
      int starters = queue.size();
      double gap = rng.nextExponential() / scale;
      for (int head = 0; head < queue.size(); head++) {
        long arc = out.start(queue.get(head));
        long end = out.end(queue.get(head));
        double total = arc == end ? 0 : summedHazards.get(end - 1);
        for (; gap < total; arc++) {
          arc = summedHazards.firstAbove(gap, arc, end);
          activate(out.neighbor(arc));
          gap = summedHazards.get(arc) + rng.nextExponential() / scale;
        }
        gap -= total;
      }
      for (int i = 0; i < queue.size(); i++) {
        active[queue.get(i) >>> 6] = 0;
      }
      return queue.size() - starters;
    }

    private void activate(int node) {
      job.checkAt(++steps);
      if (!Bits.has(active, node)) {
        Bits.set(active, node);
        queue.add(node);
      }
    }
  }
}
