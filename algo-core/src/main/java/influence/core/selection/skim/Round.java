package influence.core.selection.skim;

import influence.core.objective.Candidates;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.CoverageGains;
import influence.core.selection.greedy.LazyGreedy;
import influence.core.selection.greedy.MarginalGains;
import java.util.stream.IntStream;

/** Greedy on the ranks so far, among the candidates whose priority may reach a floor. */
final class Round implements MarginalGains {
  /** A lead of this many standard errors is safe. */
  static final double DEVIATIONS = 2.2;

  private final IntList nodes;
  private final CoverageGains sketches;
  private final Estimator.Gains estimates;
  private final Candidates candidates;
  private final double unit;
  private final double floor;
  private final Job job;
  private final LazyGreedy greedy;

  /** Each slot's last estimate, and how many seeds this round had taken then. */
  private final double[] gains;

  private final double[] variances;
  private final int[] asOf;
  private int taken;
  private int leader = SeedOrder.NONE;

  /** What the last {@link #challenge} allowed, and the leader with the rivals that it found. */
  private double allowed;

  private int[] field = {};

  Round(
      IntList nodes,
      CoverageGains sketches,
      double unit,
      Estimator estimator,
      Candidates candidates,
      double floor,
      Job job) {
    this.nodes = nodes;
    this.sketches = sketches;
    this.unit = unit;
    this.candidates = candidates;
    this.floor = floor;
    this.job = job;
    gains = job.doubles(nodes.size());
    variances = job.doubles(nodes.size());
    asOf = job.ints(nodes.size());

    estimates = estimator.start(sketches, unit, nodes.size());
    job.parallelRanges(
        nodes.size(),
        1 + nodes.size() / 64,
        (worker, from, to) -> {
          for (int slot = from; slot < to; slot++) {
            estimate(worker, slot);
          }
        });
    greedy = new LazyGreedy(nodes, this, candidates, job);
  }

  @Override
  public double initial(int slot) {
    return gains[slot];
  }

  @Override
  public double current(int slot) {
    if (asOf[slot] != taken) {
      estimate(0, slot);
    }
    return gains[slot];
  }

  private void estimate(int worker, int slot) {
    Estimator.Gain gain = estimates.of(worker, nodes.get(slot), slot);
    gains[slot] = gain.mean();
    variances[slot] = gain.variance();
    asOf[slot] = taken;
  }

  @Override
  public void take(int slot) {
    estimates.take(nodes.get(slot), slot);
    sketches.take(slot);
    taken++;
    leader = SeedOrder.NONE;
    field = new int[0];
  }

  Shortcut.Pick takeLeader() {
    Shortcut.Pick seed = leader();
    take(leader);
    return seed;
  }

  /** Whether any node still reaches the floor. */
  boolean hasLeader() {
    if (leader == SeedOrder.NONE) {
      leader = greedy.bestSlot(floor);
    }
    return leader != SeedOrder.NONE;
  }

  /** About the best priority, of the contenders and of the other nodes. */
  double ceiling() {
    return hasLeader() ? leadingPriority() : floor;
  }

  Shortcut.Pick leader() {
    return new Shortcut.Pick(nodes.get(leader), gains[leader]);
  }

  double leadingPriority() {
    return scale(leader) * gains[leader];
  }

  double leadingVariance() {
    return scale(leader) * scale(leader) * variances[leader];
  }

  /**
   * Finds the rivals that may be better than the leader by more than {@code allowed}, and returns
   * the factor by which the rate must grow until none is left.
   */
  double challenge(double allowed) {
    this.allowed = allowed;
    double best = leadingPriority();
    double[] most = {0};
    IntStream.Builder rivals = IntStream.builder().add(nodes.get(leader));
    // No estimate is noisier than a count.
    greedy.forEachFrom(
        best + allowed - DEVIATIONS * Math.sqrt(unit * (2 * best + unit)),
        slot -> {
          if (slot != leader && candidates.allows(nodes.get(slot)) && growth(slot, 0) > 1) {
            current(slot);
            double growth = growth(slot, sketches.overlap(slot, leader));
            if (growth > 1) {
              rivals.add(nodes.get(slot));
              most[0] = Math.max(most[0], growth);
            }
          }
        });
    field = rivals.build().toArray();
    return most[0];
  }

  /** The leader and those rivals; empty if it has not been challenged. */
  int[] field() {
    return field;
  }

  double allowed() {
    return allowed;
  }

  private double growth(int slot, double correlation) {
    double covariance = correlation * Math.sqrt(variances[slot] * variances[leader]);
    return growth(nodes.get(leader), gain(leader), nodes.get(slot), gain(slot), covariance, unit);
  }

  /**
   * The factor on a rate of 1 / {@code unit} at which the noise between two nodes fits into the
   * first one's lead and what is allowed.
   */
  double growth(
      int first,
      Estimator.Gain ofFirst,
      int rival,
      Estimator.Gain ofRival,
      double covariance,
      double unit) {
    double ours = priority(first, 1);
    double theirs = priority(rival, 1);
    double margin = Math.max(0, ours * ofFirst.mean() - theirs * ofRival.mean()) + allowed;
    double variance =
        ours * ours * ofFirst.variance()
            + theirs * theirs * ofRival.variance()
            - 2 * ours * theirs * covariance;
    // No variance shows what has not happened yet: one more sample may hold the rival alone.
    double unseen = DEVIATIONS * theirs * unit / margin;
    double half = DEVIATIONS * DEVIATIONS * Math.max(0, variance) / (margin * margin) / 2;
    return half + Math.hypot(half, unseen);
  }

  double priority(int node, double gain) {
    return candidates.priority(node, gain);
  }

  private Estimator.Gain gain(int slot) {
    return new Estimator.Gain(gains[slot], variances[slot]);
  }

  private double scale(int slot) {
    return priority(nodes.get(slot), 1);
  }

  /** Ends the round, and returns the samples that its seeds cover. */
  long[] end() {
    greedy.release();
    estimates.release();

    sketches.release(job);
    job.release(8L * gains.length);
    job.release(8L * variances.length);
    job.release(4L * asOf.length);
    return sketches.covered();
  }
}
