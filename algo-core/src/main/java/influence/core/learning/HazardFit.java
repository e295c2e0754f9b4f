package influence.core.learning;

import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits each arc's hazard h = -ln(1 - p) to trials, by expectation maximisation.
 *
 * <p>Saito, Nakano and Kimura (2008) give each earlier in-neighbour of a follower the credit p / P,
 * P being the chance that any succeeds, and set p to credit over trials. This departs three times.
 *
 * <p><b>Delays.</b> Their P is the chance of having acted <i>by then</i>, so a neighbour whose turn
 * had passed is credited again, and dense cascades come out too high. Here an arc exerts its hazard
 * over time, by a fitted {@link DelayProfile}. Credit goes by the hazard in the follower's own
 * step, and a trial counts only for the share of its hazard that had passed. That is a true
 * likelihood.
 *
 * <p><b>Shrinkage.</b> Most arcs have a handful of trials. So h is a product of factors for the
 * sender, the receiver and the arc itself, each with a gamma prior of mean 1, whose posterior mean
 * is (strength + credit) / (strength + the credit expected without it).
 *
 * <p><b>A {@link Background}</b>, if there is one, competes with the neighbours for each follower.
 * The follower is then left out of its causes' factors, as it is of the background's, or a thin arc
 * would win by the credit of that very action.
 */
final class HazardFit {
  /** Later rounds mostly trade one factor against another, and leave the hazards as they are. */
  private static final int ROUNDS = 12;

  /** The progress that one fit, or one batch of them, stands for. It divides finely. */
  static final long UNITS = 1 << 16;

  /** How many followers' worth of evidence each prior stands for. */
  record Strengths(double sender, double receiver, double arc) {
    Strengths scaled(int which, double factor) {
      return new Strengths(
          which == 0 ? factor * sender : sender,
          which == 1 ? factor * receiver : receiver,
          which == 2 ? factor * arc : arc);
    }
  }

  private final Links links;
  private final Trials trials;
  private final double arcStrength;
  private final @Nullable Background background;
  private final Job job;
  private final DelayProfile delays;
  private final NodeFactors senders;
  private final NodeFactors receivers;
  private final double[] hazards;
  private final double[] credits;

  /** Each arc's trials, each counted for the share of its hazard that it lasted. */
  private final double[] exposures;

  /** What each cause of one follower exerted in the step in which that acted. */
  private final double[] exerted;

  /** With a background: the last round's credit of each cause, by share, and of each arc. */
  private final float[][] causeCredits;

  private final double[] lastCredits;

  /** Without {@code timed}, only the order of the actions counts, as in the paper. */
  HazardFit(
      Links links,
      Trials trials,
      Strengths strengths,
      boolean timed,
      @Nullable Background background,
      Job job) {
    this.links = links;
    this.trials = trials;
    this.arcStrength = strengths.arc;
    this.background = background;
    this.job = job;
    delays = new DelayProfile(trials, timed);
    double failures = (double) trials.failureCount();
    double followers = (double) trials.followerCount();
    double caused = background == null ? followers : followers * background.causedShare();
    double start = (caused + 0.5) / (failures + followers + 1);
    int nodeCount = links.nodeCount();
    senders =
        new NodeFactors(
            nodeCount,
            start,
            strengths.sender,
            List.of(links.out::degree, node -> trials.actions[node]),
            job);
    receivers =
        new NodeFactors(
            nodeCount,
            1,
            strengths.receiver,
            List.of(links.in::degree, node -> trials.initiatives[node]),
            job);
    hazards = job.doubles(links.count());
    credits = job.doubles(links.count());
    exposures = job.doubles(links.count());
    exerted = job.doubles(links.maxInDegree());
    lastCredits = job.doubles(background == null ? 0 : links.count());
    job.reserve(background == null ? 0 : 4 * trials.causeCount(), "the followers");
    causeCredits =
        trials.shares.stream()
            .map(share -> new float[background == null ? 0 : share.causes().arcs().length])
            .toArray(float[][]::new);
    Arrays.fill(hazards, start);
  }

  /**
   * Runs all rounds, which advance the job by so many units. Unless it is fitted {@code jointly},
   * the background is only read, and can serve several fits at once.
   */
  HazardFit fit(boolean jointly, long units) {
    for (int round = 0; round < ROUNDS; round++) {
      if (jointly && background != null) {
        background.update();
      }
      shareCredit(jointly);
      refit(senders, /* bySource= */ true);
      refit(receivers, /* bySource= */ false);
      settleHazards();
      job.advance(units / ROUNDS);
    }
    return this;
  }

  /** The E step, and the M step of the delays. */
  private void shareCredit(boolean jointly) {
    System.arraycopy(credits, 0, lastCredits, 0, lastCredits.length);
    double failedHazard = 0;
    for (int arc = 0; arc < hazards.length; arc++) {
      credits[arc] = 0;
      exposures[arc] = trials.failures[arc];
      failedHazard += hazards[arc] * trials.failures[arc];
    }
    for (int share = 0; share < causeCredits.length; share++) {
      job.check();
      shareCredit(trials.shares.get(share), causeCredits[share], jointly);
    }
    delays.update(failedHazard);
  }

  private void shareCredit(Trials.Share share, float[] own, boolean jointly) {
    Trials.Causes causes = share.causes();
    Background.Followers others = background == null ? null : background.of(share);
    for (int follower = 0, from = 0; follower < causes.ends().length; follower++) {
      int to = causes.ends()[follower];
      double hazard = exert(causes, from, to);
      if (others != null) {
        hazard = leaveOut(causes, own, from, to, share.spans().follower(follower));
        hazard += others.hazards[follower];
        if (jointly) {
          others.credits[follower] = others.hazards[follower] / hazard;
        }
      }
      double perHazard = -1 / Math.expm1(-hazard);
      for (int i = 0; from < to; from++, i++) {
        int arc = causes.arcs()[from];
        float delay = causes.delays()[from];
        double credit = exerted[i] * perHazard;
        credits[arc] += credit;
        exposures[arc] += delays.by(delay);
        delays.record(delay, hazards[arc], credit);
        if (others != null) {
          own[from] = (float) credit;
        }
      }
    }
  }

  /** Sets {@link #exerted} for a follower's possible causes, and returns the sum. */
  private double exert(Trials.Causes causes, int from, int to) {
    double sum = Double.MIN_NORMAL;
    for (int i = from; i < to; i++) {
      exerted[i - from] = hazards[causes.arcs()[i]] * delays.at(causes.delays()[i]);
      sum += exerted[i - from];
    }
    return sum;
  }

  /** Takes out of {@link #exerted} what the follower's own credit put in, and returns the sum. */
  private double leaveOut(Trials.Causes causes, float[] own, int from, int to, int follower) {
    double received = 0;
    for (int i = from; i < to; i++) {
      received += own[i];
    }
    double receiver = receivers.without(follower, received);
    double sum = Double.MIN_NORMAL;
    for (int i = from; i < to; i++) {
      int arc = causes.arcs()[i];
      exerted[i - from] *=
          receiver
              * delays.without(causes.delays()[i], own[i])
              * senders.without(links.source(arc), own[i])
              * (1 - own[i] / (arcStrength + lastCredits[arc]));
      sum += exerted[i - from];
    }
    return sum;
  }

  private void refit(NodeFactors factors, boolean bySource) {
    for (int target = 0; target < links.nodeCount(); target++) {
      job.checkAt(target);
      for (int arc = (int) links.in.start(target), end = (int) links.in.end(target);
          arc < end;
          arc++) {
        if (exposures[arc] > 0) {
          int source = links.source(arc);
          factors.observe(
              bySource ? source : target,
              credits[arc],
              exposures[arc] * posterior(arc, source, target));
        }
      }
    }
    factors.update();
  }

  private void settleHazards() {
    for (int target = 0; target < links.nodeCount(); target++) {
      for (int arc = (int) links.in.start(target), end = (int) links.in.end(target);
          arc < end;
          arc++) {
        hazards[arc] = posterior(arc, links.source(arc), target);
      }
    }
  }

  private double posterior(int arc, int source, int target) {
    double prior = senders.of(source) * receivers.of(target);
    return prior * (arcStrength + credits[arc]) / (arcStrength + prior * exposures[arc]);
  }

  double hazard(int arc) {
    return hazards[arc];
  }

  /** The negative log-likelihood of other items' trials, but for terms of the background alone. */
  double loss(Trials others) {
    double loss = 0;
    for (int arc = 0; arc < hazards.length; arc++) {
      loss += hazards[arc] * others.failures[arc];
    }
    for (Trials.Share share : others.shares) {
      Trials.Causes causes = share.causes();
      for (int follower = 0, from = 0; follower < causes.ends().length; follower++) {
        int to = causes.ends()[follower];
        double lastStep = exert(causes, from, to);
        double own = background == null ? 0 : background.of(share).hazards[follower];
        loss -= lastStep + Math.log(-Math.expm1(-lastStep - own));
        for (; from < to; from++) {
          loss += hazards[causes.arcs()[from]] * delays.by(causes.delays()[from]);
        }
      }
    }
    return loss;
  }

  void release() {
    Stream.of(hazards, credits, exposures, exerted, lastCredits)
        .forEach(values -> job.release(8L * values.length));
    Stream.of(causeCredits).forEach(values -> job.release(4L * values.length));
    senders.release(job);
    receivers.release(job);
  }
}
