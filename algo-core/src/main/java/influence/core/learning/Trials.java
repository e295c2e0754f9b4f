package influence.core.learning;

import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What some items show of each arc. An arc u to v has a <i>trial</i> for each item on which u acted
 * and v had not yet; ties are no trials (Saito, Nakano and Kimura, 2008). If v then acts within the
 * window, it is a follower, and the arc is one of its possible causes.
 */
final class Trials {
  /** Items are scanned in this many fixed shares, so the result is the same at any concurrency. */
  static final int SHARES = 32;

  /** Each arc's trials in which it is no possible cause. */
  final int[] failures;

  /** Each user's actions, and those among them in which it followed nobody. */
  final int[] actions;

  final int[] initiatives;

  final List<Share> shares = new ArrayList<>();

  /** What one share of the items shows. */
  record Share(Causes causes, Initiators initiators, Spans spans) {}

  /**
   * The possible causes of some followers, laid end to end.
   *
   * @param ends where each follower's causes end
   * @param delays in steps of the log's clock
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Causes(int[] ends, int[] arcs, float[] delays) {}

  /** The initiators of some items, laid end to end, and where each item's end. */
  @SuppressWarnings("ArrayRecordComponent")
  record Initiators(int[] ends, int[] users) {}

  private Trials(Links links, Job job) {
    failures = job.ints(links.count());
    actions = job.ints(links.nodeCount());
    initiatives = job.ints(links.nodeCount());
  }

  /** Looks along the in-arcs of each actor, which finds all pairs in which both acted. */
  static Trials of(ActionLog log, Links links, Job job) {
    Trials trials = new Trials(links, job);
    Share[] shares = new Share[SHARES];
    PerWorker<Scan> scans = new PerWorker<>(job, () -> new Scan(log, links, job));
    job.parallel(SHARES, (worker, share) -> shares[share] = scans.get(worker).run(share));
    trials.shares.addAll(List.of(shares));
    Arrays.stream(log.users).forEach(user -> trials.actions[user]++);
    Stream.of(shares)
        .flatMapToInt(share -> Arrays.stream(share.initiators.users))
        .forEach(user -> trials.initiatives[user]++);
    Arrays.setAll(trials.failures, arc -> trials.actions[links.source(arc)]);
    scans.forEach(
        scan -> {
          Arrays.setAll(trials.failures, arc -> trials.failures[arc] - scan.notFailures[arc]);
          scan.release();
        });
    return trials;
  }

  static Trials sum(List<Trials> parts, Links links, Job job) {
    Trials all = new Trials(links, job);
    for (Trials part : parts) {
      Arrays.setAll(all.failures, arc -> all.failures[arc] + part.failures[arc]);
      Arrays.setAll(all.actions, user -> all.actions[user] + part.actions[user]);
      Arrays.setAll(all.initiatives, user -> all.initiatives[user] + part.initiatives[user]);
      all.shares.addAll(part.shares);
    }
    return all;
  }

  long failureCount() {
    return Arrays.stream(failures).asLongStream().sum();
  }

  long causeCount() {
    return shares.stream().mapToLong(share -> share.causes.arcs.length).sum();
  }

  long followerCount() {
    return shares.stream().mapToLong(share -> share.causes.ends.length).sum();
  }

  /** The floats whose bits a list holds. */
  static float[] floats(IntList bits, Job job) {
    job.reserve(4L * bits.size(), "the log's times");
    float[] values = new float[bits.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.intBitsToFloat(bits.get(i));
    }
    return values;
  }

  private static final class Scan {
    private final ActionLog log;
    private final Links links;
    private final Job job;
    private final int[] actionOf;

    /** For each arc, the actions of its source that were no trial, or a possible cause. */
    private final int[] notFailures;

    private final IntList causeEnds;
    private final IntList causes;
    private final IntList delayBits;
    private final IntList initiatorEnds;
    private final IntList initiators;
    private final Spans.Builder spans;

    Scan(ActionLog log, Links links, Job job) {
      this.log = log;
      this.links = links;
      this.job = job;
      actionOf = job.ints(links.nodeCount());
      notFailures = job.ints(links.count());
      causeEnds = new IntList(job);
      causes = new IntList(job);
      delayBits = new IntList(job);
      initiatorEnds = new IntList(job);
      initiators = new IntList(job);
      spans = new Spans.Builder(log, job);
    }

    Share run(int share) {
      Stream.of(causeEnds, causes, delayBits, initiatorEnds, initiators).forEach(IntList::clear);
      for (int item = share; item < log.itemCount(); item += SHARES) {
        log.mark(item, actionOf);
        boolean alone = log.start(item + 1) - log.start(item) == 1;
        for (int action = log.start(item); action < log.start(item + 1); action++) {
          job.checkAt(64L * action);
          if (!alone && findCauses(action)) {
            causeEnds.add(causes.size());
            spans.markFollower(action - log.start(item));
          } else {
            initiators.add(log.users[action]);
          }
        }
        initiatorEnds.add(initiators.size());
        log.unmark(item, actionOf);
        spans.add(item);
        job.advance(1);
      }
      return new Share(
          new Causes(causeEnds.toArray(), causes.toArray(), floats(delayBits, job)),
          new Initiators(initiatorEnds.toArray(), initiators.toArray()),
          spans.build());
    }

    private boolean findCauses(int action) {
      int before = causes.size();
      int user = log.users[action];
      for (int arc = (int) links.in.start(user), end = (int) links.in.end(user); arc < end; arc++) {
        int cause = actionOf[links.source(arc)] - 1;
        if (cause >= 0 && log.exposes(cause, action)) {
          notFailures[arc]++;
          causes.add(arc);
          delayBits.add(Float.floatToRawIntBits(log.steps(cause, action)));
        } else if (cause >= 0 && !log.isBefore(cause, action)) {
          notFailures[arc]++;
        }
      }
      return causes.size() > before;
    }

    void release() {
      spans.release();
      Stream.of(
              actionOf,
              notFailures,
              causeEnds.array(),
              causes.array(),
              delayBits.array(),
              initiatorEnds.array(),
              initiators.array())
          .forEach(scratch -> job.release(4L * scratch.length));
    }
  }
}
