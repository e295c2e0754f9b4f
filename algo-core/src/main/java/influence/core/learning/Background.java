package influence.core.learning;

import influence.core.diffusion.arcs.InArcCoins;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What people do by themselves: v acts on an item at the rate a(v) r(t), its activity times the
 * item's popularity at that time. It is one term of the rate that {@link HazardFit} fits, and its M
 * step is {@link #update}.
 *
 * <p>The popularity is constant over each of the {@link Spans}: their credit, over the activity
 * that was waiting to act in them. The activity is a product of {@link NodeFactors}. <b>A follower
 * is left out of its own rates</b>, or a user with one action would explain it away.
 */
final class Background {
  /** The strength of a node's own activity beside that of its degree, in actions. */
  private static final double ACTIVITY_STRENGTH = 1;

  /**
   * The evidence at which influence is as likely as none. Simulated logs of 1 to 20 items without
   * influence mostly give 0 to 8, and single items with it over 100.
   */
  private static final double DOUBT = 8;

  /** What is known of one share's followers. */
  static final class Followers {
    /** The background's hazard in the step in which each acted. */
    final double[] hazards;

    /** The chance that each acted by itself. The E step sets it. */
    final double[] credits;

    /** The popularity that its item had left after each acted. */
    private final double[] missed;

    private Followers(int count, Job job) {
      hazards = job.doubles(count);
      credits = job.doubles(count);
      missed = job.doubles(count);
      Arrays.fill(credits, 0.5);
    }
  }

  private final Trials trials;
  private final Job job;
  private final NodeFactors activity;
  private final IdentityHashMap<Trials.Share, Followers> followers = new IdentityHashMap<>();

  /** Each node's actions, each counted for its credit. */
  private final double[] ownActions;

  /** The popularity that each node was not open to, since it had acted already. */
  private final double[] missed;

  /** The actions that came after their item's first time. */
  private final long laterActions;

  Background(Links links, Trials trials, Job job) {
    this.trials = trials;
    this.job = job;
    activity =
        new NodeFactors(
            links.nodeCount(),
            1,
            ACTIVITY_STRENGTH,
            List.of(links.in::degree, links.out::degree),
            job);
    ownActions = job.doubles(links.nodeCount());
    missed = job.doubles(links.nodeCount());
    for (Trials.Share share : trials.shares) {
      followers.put(share, new Followers(share.spans().followers().length, job));
    }
    laterActions = trials.shares.stream().mapToLong(share -> share.spans().laterActions()).sum();
  }

  Followers of(Trials.Share share) {
    return Objects.requireNonNull(followers.get(share));
  }

  /** The followers, each counted for the chance that it did not act by itself. */
  double causedFollowers() {
    return trials.shares.stream()
        .flatMapToDouble(share -> Arrays.stream(of(share).credits))
        .map(credit -> 1 - credit)
        .sum();
  }

  /** The share of the followers that is credited to influence; 0 without any. */
  double causedShare() {
    return causedFollowers() / (double) Math.max(1, trials.followerCount());
  }

  /**
   * The chance that the log shows influence at all. A hazard cannot be negative, so noise alone
   * gives a small log some. The evidence is the log-likelihood that the arcs add to this
   * background: at the fit, each follower adds -ln(its credit), and the hazard spent is the sum of
   * 1 - the credits.
   */
  double belief() {
    double evidence =
        trials.shares.stream()
            .flatMapToDouble(share -> Arrays.stream(of(share).credits))
            .map(credit -> credit - 1 - Math.log(credit))
            .sum();
    return 1 / (1 + Math.exp(DOUBT - evidence));
  }

  Activity activity() {
    double[] values = job.doubles(missed.length);
    Arrays.setAll(values, activity::of);
    return new Activity(values);
  }

  /** The followers who acted by themselves, or would have, had nobody swayed them first. */
  Volunteers.Source volunteers() {
    return (share, list) -> {
      Spans spans = trials.shares.get(share).spans();
      Followers known = of(trials.shares.get(share));
      int follower = 0;
      for (int itemEnd : spans.itemEnds()) {
        for (int end = spans.followersBefore(spans.start(itemEnd)); follower < end; follower++) {
          int user = spans.follower(follower);
          list.add(
              user,
              InArcCoins.hazard(known.credits[follower])
                  + activity.of(user) * known.missed[follower]);
        }
        list.endItem();
      }
    };
  }

  /** Fits the popularities, the followers' hazards and the activities to the present credits. */
  void update() {
    Arrays.setAll(ownActions, user -> trials.initiatives[user]);
    for (Trials.Share share : trials.shares) {
      double[] credits = of(share).credits;
      for (int follower = 0; follower < credits.length; follower++) {
        ownActions[share.spans().follower(follower)] += credits[follower];
      }
    }
    // A span's length is set by its n actions, so length / n, not length / (n - 1), is the unbiased
    // inverse of their rate, and credit goes by that inverse. So an action by anybody at all stands
    // in for the one that is left out. In a log without a background, it fades with the rest.
    double standIn = 1 - causedFollowers() / (laterActions + 1.0);
    double allActivity = IntStream.range(0, missed.length).mapToDouble(activity::of).sum();
    Arrays.fill(missed, 0);
    double popularity = 0;
    for (Trials.Share share : trials.shares) {
      Spans spans = share.spans();
      Sweep sweep = new Sweep(spans, of(share), standIn, allActivity);
      for (int item = 0; item < spans.itemEnds().length; item++) {
        popularity += sweep.item(spans.itemEnds()[item]);
      }
    }
    for (int user = 0; user < missed.length; user++) {
      activity.observe(
          user, ownActions[user], activity.of(user) * Math.max(0, popularity - missed[user]));
    }
    activity.update();
  }

  /** One pass over a share's items. An actor counts as waiting for half of its own step. */
  private final class Sweep {
    private final Spans spans;
    private final int[] users;
    private final float[] steps;
    private final Followers known;
    private final double standIn;
    private final double allActivity;
    private int span;
    private int follower;

    /** The activity of those who have yet to act on the item, and its popularity so far. */
    private double waiting;

    private double passed;

    Sweep(Spans spans, Followers known, double standIn, double allActivity) {
      this.allActivity = allActivity;
      this.spans = spans;
      this.users = spans.users();
      this.steps = spans.steps();
      this.known = known;
      this.standIn = standIn;
    }

    /** Returns the next item's popularity, summed over time. */
    double item(int endSpan) {
      int firstAction = spans.start(span);
      int firstFollower = follower;
      waiting = allActivity;
      passed = 0;
      for (; span < endSpan; span++) {
        job.checkAt(span);
        fitSpan(spans.start(span), spans.ends()[span]);
      }
      for (int action = firstAction; action < spans.start(span); action++) {
        missed[users[action]] += passed;
      }
      for (int i = firstFollower; i < follower; i++) {
        known.missed[i] += passed;
      }
      return passed;
    }

    private void fitSpan(int from, int to) {
      double length = steps[to - 1];
      double atRisk = 0;
      for (int action = from; action < to; action++) {
        waiting -= activity.of(users[action]);
        atRisk += activity.of(users[action]) * (steps[action] - 0.5);
      }
      atRisk += Math.max(0, waiting) * length;
      int[] actions = spans.followers();
      int first = follower;
      double credit = to - from;
      for (; follower < actions.length && actions[follower] < to; follower++) {
        credit -= 1 - known.credits[follower];
      }
      double rate = Math.max(0, credit) / atRisk;
      for (int i = first; i < follower; i++) {
        int user = users[actions[i]];
        double own = known.credits[i];
        known.hazards[i] =
            activity.of(user)
                * (1 - own / (ACTIVITY_STRENGTH + ownActions[user]))
                * (Math.max(0, credit - own) / atRisk + standIn / (allActivity * length));
        known.missed[i] = -passed - rate * (steps[actions[i]] - 0.5);
      }
      for (int action = from; action < to; action++) {
        missed[users[action]] -= passed + rate * (steps[action] - 0.5);
      }
      passed += rate * length;
    }
  }
}
