package influence.core.selection.greedy;

import influence.core.diffusion.Model;
import influence.core.diffusion.search.Cascade;
import influence.core.objective.Candidates;
import influence.core.objective.Objective;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import influence.core.runtime.Rng;
import influence.core.selection.SeedOrder;
import java.util.stream.Stream;

/**
 * Finds the best next seed by forward cascades from the candidates. Few, weak or cheap candidates
 * seldom lie in a reverse sample, but a cascade from one of them is tiny.
 *
 * <p>It is the greedy of Kempe, Kleinberg and Tardos (2003), made a race: only candidates that
 * could still beat the leader get more trials. Gains only fall, so trials from before the last seed
 * still bound them.
 */
public final class ForwardRace {
  /** A candidate is out when this many standard errors do not lift it to the leader. */
  private static final double DEVIATIONS = 2.5;

  /**
   * The trials of each candidate at first, which tell what a trial costs; and at least, before it
   * is out.
   */
  private static final int PILOT_TRIALS = 16;

  private static final int MIN_TRIALS = 256;
  private static final int PILOT_CANDIDATES = 32;

  /**
   * Until a candidate is out, an outcome as large as any can be must have had this many chances to
   * show, were it worth as much as the leader. Reverse samples that give the leader {@link
   * #WATCHED_HITS} would show it too.
   */
  private static final double CHANCES = 4;

  private static final double WATCHED_HITS = 64;

  /** An outcome that adds less than this share of all that can be gained is not looked for. */
  private static final double FINEST = 1e-5;

  /** Sums are formed within fixed shares of a round, so their rounding is always the same. */
  private static final int SHARES = 16;

  /** Starting and undoing a trial counts as this many steps. */
  private static final int TRIAL_WORK = 8;

  private final Candidates candidates;
  private final double most;
  private final double error;
  private final boolean undoes;
  private final long key;
  private final Job job;
  private final PerWorker<Cascade> cascades;
  private final int[] nodes;
  private final double[] trials;
  private final double[] sums;
  private final double[] squares;

  /** How many seeds there were when each candidate's trials were run. */
  private final int[] asOf;

  private final IntList open;
  private double largest;
  private double work;
  private double workPerTrial = 1;
  private double workOfSeeds = 1;
  private int round;
  private int wins;

  /** A race among these candidates, whose gains are known well enough at this relative error. */
  public ForwardRace(
      Objective objective, Candidates candidates, int[] nodes, double error, long key, Job job) {
    this.nodes = nodes;
    this.error = error;
    Model model = objective.model();
    most = objective.most();
    this.candidates = candidates;
    this.undoes = model.diffusion().isMemoryless();
    this.key = key;
    this.job = job;
    cascades = new PerWorker<>(job, () -> model.newCascade(job));

    trials = job.doubles(nodes.length);
    sums = job.doubles(nodes.length);
    squares = job.doubles(nodes.length);
    asOf = job.ints(nodes.length);
    open = new IntList(job);
  }

  /** The least work of a race among so many candidates. */
  public static double leastWork(int candidates) {
    return (double) TRIAL_WORK * MIN_TRIALS * candidates;
  }

  /**
   * Returns the candidate of the best priority after these seeds, without taking it; or {@link
   * SeedOrder#NONE} if all races together would take more than {@code maxWork}.
   *
   * @param tolerance an error in a priority that does not matter
   * @param rate the reverse samples that the caller has drawn, for each unit of worth
   */
  public int best(IntList seeds, double tolerance, double rate, double maxWork) {
    while (true) {
      int leader = leader();
      if (leader < 0 || Double.isInfinite(work)) {
        return SeedOrder.NONE;
      }
      open.clear();
      double planned = 0;
      double bar = priority(leader, mean(leader));
      double scale = Math.max(Math.max(bar, CHANCES * tolerance), FINEST * most);
      double trialsPerWorth = rate * scale >= WATCHED_HITS || scale == 0 ? 0 : CHANCES / scale;
      for (int slot = 0; slot < nodes.length; slot++) {
        if (slot != leader
            && candidates.allows(nodes[slot])
            && (trials[slot] < leastTrials(slot, trialsPerWorth)
                || isRival(slot, leader, tolerance))) {
          open.add(slot);
        }
      }
      job.check();
      work += nodes.length;
      if (asOf[leader] != seeds.size()
          || trials[leader] < MIN_TRIALS
          || (open.size() > 0 && !isPrecise(leader, bar, tolerance))) {
        open.add(leader);
      }
      if (open.size() == 0) {

        // Most trials serve the later races too, so each win earns some more room, less each time.
        wins++;
        work = Math.min(work, maxWork * wins / (wins + 1));
        return nodes[leader];
      }
      if (round == 0) {
        thin();
      }
      double needed = 0;
      for (int i = 0; i < open.size(); i++) {
        planned += nextTrials(open.get(i), seeds.size());
        double least =
            trials[leader] < MIN_TRIALS ? MIN_TRIALS : leastTrials(open.get(i), trialsPerWorth);
        needed += Math.max(least - trials[open.get(i)], nextTrials(open.get(i), seeds.size()));
      }
      if (work + needed * workPerTrial > maxWork) {
        return SeedOrder.NONE;
      }
      run(seeds, planned, maxWork - work);
    }
  }

  /** The first trials only tell what a trial costs, which a few candidates show. */
  private void thin() {
    int kept = Math.min(open.size(), PILOT_CANDIDATES);
    for (int i = 0; i < kept; i++) {
      open.array()[i] = open.get((int) ((long) i * open.size() / kept));
    }
    open.resize(kept);
  }

  /** The gain of the best candidate by the trials so far. */
  public double leadingGain() {
    return mean(leader());
  }

  private int leader() {
    int leader = -1;
    for (int slot = 0; slot < nodes.length; slot++) {
      if (candidates.allows(nodes[slot])
          && (leader < 0 || priority(slot, mean(slot)) > priority(leader, mean(leader)))) {
        leader = slot;
      }
    }
    return leader;
  }

  private double leastTrials(int slot, double trialsPerWorth) {
    return Math.max(MIN_TRIALS, trialsPerWorth * priority(slot, most));
  }

  private boolean isRival(int slot, int leader, double tolerance) {
    double bar = priority(leader, mean(leader));
    double noise = Math.hypot(priority(slot, error(slot)), priority(leader, error(leader)));
    return priority(slot, mean(slot)) + DEVIATIONS * noise > bar
        && !isPrecise(slot, bar, tolerance);
  }

  private boolean isPrecise(int slot, double bar, double tolerance) {
    return priority(slot, error(slot)) <= Math.max(tolerance, error * bar);
  }

  private double priority(int slot, double gain) {
    return candidates.priority(nodes[slot], gain);
  }

  private double mean(int slot) {
    return trials[slot] == 0 ? 0 : sums[slot] / trials[slot];
  }

  /**
   * The standard error, with a part for a gain as large as any trial has had, which this one may
   * yet have.
   */
  private double error(int slot) {
    double variance = Math.max(0, squares[slot] / trials[slot] - mean(slot) * mean(slot));
    return Math.sqrt(variance / trials[slot]) + largest / trials[slot] / DEVIATIONS;
  }

  /** Trials double. Those from before the last seed are replaced. */
  private double nextTrials(int slot, int seedCount) {
    if (trials[slot] == 0) {
      return PILOT_TRIALS;
    }
    return Math.max(
        MIN_TRIALS,
        asOf[slot] == seedCount ? trials[slot] : SHARES * Math.ceil(trials[slot] / SHARES / 2));
  }

  /**
   * Where a trial can be undone, many share one cascade of the seeds, so that those cost no more
   * than the trials.
   */
  private void run(IntList seeds, double planned, double maxWork) {
    long worlds =
        (long)
            Math.max(
                2, Math.min(planned / open.size(), planned * workPerTrial / workOfSeeds) / SHARES);
    long roundKey = Rng.key(key, round++);
    long bytes = 16L * SHARES * open.size();
    job.reserve(bytes, "racing the candidates");
    Share[] shares = new Share[SHARES];
    job.parallel(
        SHARES,
        (worker, share) -> {
          shares[share] = new Share(cascades.get(worker), seeds, Rng.key(roundKey, share));
          shares[share].run(worlds, 2 * maxWork / SHARES);
        });
    if (Stream.of(shares).anyMatch(share -> share.overran)) {
      // Rare trials cost far more than the earlier ones showed, so no later race can be planned.
      work = Double.POSITIVE_INFINITY;
      job.release(bytes);
      return;
    }
    for (int i = 0; i < open.size(); i++) {
      int slot = open.get(i);
      double more = nextTrials(slot, seeds.size());
      if (asOf[slot] != seeds.size()) {
        trials[slot] = 0;
        sums[slot] = 0;
        squares[slot] = 0;
      }
      asOf[slot] = seeds.size();
      trials[slot] += more;
      for (Share share : shares) {
        sums[slot] += share.gains[i];
        squares[slot] += share.squaredGains[i];
      }
    }
    double all = Stream.of(shares).mapToDouble(share -> (double) share.allWork).sum();
    double ofSeeds = Stream.of(shares).mapToDouble(share -> (double) share.seedWork).sum();
    largest =
        Math.max(
            largest, Stream.of(shares).mapToDouble(share -> share.largestGain).max().orElse(0));
    work += all;
    workOfSeeds = 1 + ofSeeds / (double) (worlds * SHARES);
    workPerTrial = (undoes ? all - ofSeeds : all) / planned;
    job.release(bytes);
  }

  /** One sixteenth of each open candidate's trials. */
  private final class Share {
    private final Cascade cascade;
    private final IntList seeds;
    private final long shareKey;
    private final double[] gains = new double[open.size()];
    private final double[] squaredGains = new double[open.size()];
    private double largestGain;
    private long restarts;
    private long seedWork;
    private long allWork;
    private boolean overran;

    Share(Cascade cascade, IntList seeds, long shareKey) {
      this.cascade = cascade;
      this.seeds = seeds;
      this.shareKey = shareKey;
    }

    void run(long worlds, double maxWork) {
      long before = cascade.work();
      for (long world = 0; world < worlds; world++) {
        int size = restart();
        for (int i = 0; i < open.size(); i++) {
          int slot = open.get(i);
          long count = (long) nextTrials(slot, seeds.size()) / SHARES;
          for (long trial = count * world / worlds; trial < count * (world + 1) / worlds; trial++) {
            double gain = cascade.activate(nodes, slot, slot + 1);
            gains[i] += gain;
            squaredGains[i] += gain * gain;
            largestGain = Math.max(largestGain, gain);
            allWork += TRIAL_WORK;
            if ((double) (allWork + cascade.work() - before) > maxWork) {
              overran = true;
              return;
            }
            if (undoes) {
              cascade.undoTo(size);
            } else {
              restart();
            }
          }
        }
      }
      allWork += cascade.work() - before;
    }

    private int restart() {
      long before = cascade.work();
      cascade.restart(Rng.key(shareKey, restarts++));
      cascade.activate(seeds.array(), 0, seeds.size());
      seedWork += cascade.work() - before;
      return cascade.size();
    }
  }
}
