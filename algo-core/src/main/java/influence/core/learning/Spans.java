package influence.core.learning;

import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The actions of some items in time order, cut into spans in each of which an item's popularity
 * counts as constant. A span holds a few actions, so it is short in a burst, and ties stay
 * together. An item's first time is a span of its own, since nothing says how long it was waited
 * for.
 *
 * @param itemEnds where each item's spans end
 * @param ends where each span's actions end
 * @param users who acted
 * @param steps each action's time, in steps of the log's clock since the span before
 * @param followers which of the actions are followers', in the order of {@link Trials.Causes}
 */
@SuppressWarnings("ArrayRecordComponent")
record Spans(int[] itemEnds, int[] ends, int[] users, float[] steps, int[] followers) {
  /** Fewer actions make a rate noisy, and more make it blind to bursts. */
  private static final int ACTIONS = 8;

  /** The first of a span's actions. */
  int start(int span) {
    return span == 0 ? 0 : ends[span - 1];
  }

  /** Who the follower of this number is. */
  int follower(int number) {
    return users[followers[number]];
  }

  int followersBefore(int action) {
    int found = Arrays.binarySearch(followers, action);
    return found < 0 ? -found - 1 : found;
  }

  /** How many actions came after their item's first time. */
  long laterActions() {
    long later = users.length;
    for (int item = 0; item < itemEnds.length; item++) {
      int first = item == 0 ? 0 : itemEnds[item - 1];
      later -= ends[first] - start(first);
    }
    return later;
  }

  /** Takes the actions of one item after another, and can be used again after {@link #build}. */
  static final class Builder {
    private final ActionLog log;
    private final Job job;
    private final IntList itemEnds;
    private final IntList ends;
    private final IntList users;
    private final IntList stepBits;
    private final IntList followers;

    Builder(ActionLog log, Job job) {
      this.log = log;
      this.job = job;
      itemEnds = new IntList(job);
      ends = new IntList(job);
      users = new IntList(job);
      stepBits = new IntList(job);
      followers = new IntList(job);
    }

    /** Notes a follower of the item that is added next, by its place among that item's actions. */
    void markFollower(int place) {
      followers.add(users.size() + place);
    }

    void add(int item) {
      int first = log.start(item);
      int end = log.start(item + 1);
      for (int from = first, to; from < end; from = to) {
        to = log.nextTime(from == first ? from : Math.min(end, from + ACTIONS) - 1, end);
        for (int action = from; action < to; action++) {
          users.add(log.users[action]);
          stepBits.add(Float.floatToRawIntBits(from == first ? 1 : log.steps(from - 1, action)));
        }
        ends.add(users.size());
      }
      itemEnds.add(ends.size());
    }

    Spans build() {
      Spans spans =
          new Spans(
              itemEnds.toArray(),
              ends.toArray(),
              users.toArray(),
              Trials.floats(stepBits, job),
              followers.toArray());
      lists().forEach(IntList::clear);
      return spans;
    }

    void release() {
      lists().forEach(IntList::release);
    }

    private Stream<IntList> lists() {
      return Stream.of(itemEnds, ends, users, stepBits, followers);
    }
  }
}
