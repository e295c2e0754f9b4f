package influence.core.learning;

import influence.core.graph.SortKeys;
import influence.core.graph.Time;
import influence.core.graph.Timeline;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each user's first action on each item. Items are numbered by ascending id, and their actions run
 * in time order.
 */
public final class ActionLog {
  final int nodeCount;

  /** The longest that an action exposes others, the end included. */
  private final double window;

  private final double clockStep;
  private final int[] starts;
  final int[] users;
  private final int[] ranks;
  private final Timeline timeline;

  /** Collects actions from one thread, in any order and with repeats. */
  public static final class Builder {
    private final Job job;
    private final IntList users;

    /** The halves of an item's id, and of the bits of each part of a time. */
    private final IntList values;

    public Builder(Job job) {
      this.job = job;
      users = new IntList(job);
      values = new IntList(job);
    }

    public void add(int user, long item, Time time) {
      job.checkAt(users.size());
      users.add(user);
      put(item);
      put(Double.doubleToLongBits(time.high()));
      put(Double.doubleToLongBits(time.low()));
    }

    private void put(long bits) {
      values.add((int) (bits >> 32));
      values.add((int) bits);
    }

    private long get(int action, int field) {
      int at = 6 * action + 2 * field;
      return (long) values.get(at) << 32 | (values.get(at + 1) & 0xFFFF_FFFFL);
    }

    /** {@code window} is infinite for no limit. */
    public ActionLog build(int nodeCount, double window) {
      job.phase("sorting actions", 0);
      int[] ranks = job.ints(users.size());
      int[] items = job.ints(users.size());
      Timeline timeline =
          new Timeline(
              ranks,
              action ->
                  new Time(
                      Double.longBitsToDouble(get(action, 1)),
                      Double.longBitsToDouble(get(action, 2))),
              job);
      int itemCount = SortKeys.assign(items, action -> get(action, 0), job).length;
      job.release(4L * values.array().length);

      int[] starts = job.ints(itemCount + 1);
      Arrays.stream(items).forEach(item -> starts[item + 1]++);
      Arrays.setAll(starts, item -> item == 0 ? 0 : starts[item - 1] + starts[item]);
      long[] actions = job.longs(items.length);
      int[] order = SortKeys.order(items, itemCount, job);
      Arrays.setAll(actions, i -> (long) ranks[order[i]] << 32 | users.get(order[i]));
      int count = keepFirsts(actions, starts, nodeCount);
      int[] actors = job.ints(count);
      int[] times = job.ints(count);
      Arrays.setAll(actors, action -> (int) actions[action]);
      Arrays.setAll(times, action -> (int) (actions[action] >>> 32));
      job.release(8L * actions.length);
      Stream.of(ranks, items, order, users.array())
          .forEach(scratch -> job.release(4L * scratch.length));
      return new ActionLog(
          nodeCount, window, clockStep(starts, times, timeline), starts, actors, times, timeline);
    }

    /** Sorts each item's actions, each a rank and a user, and closes up the repeats. */
    private int keepFirsts(long[] actions, int[] starts, int nodeCount) {
      int[] lastItem = job.ints(nodeCount);
      int count = 0;
      for (int item = 1, from = 0; item < starts.length; item++) {
        job.checkAt(item);
        Arrays.sort(actions, from, starts[item]);
        for (; from < starts[item]; from++) {
          int user = (int) actions[from];
          if (lastItem[user] != item) {
            lastItem[user] = item;
            actions[count++] = actions[from];
          }
        }
        starts[item] = count;
      }
      return count;
    }
  }

  private ActionLog(
      int nodeCount,
      double window,
      double clockStep,
      int[] starts,
      int[] users,
      int[] ranks,
      Timeline timeline) {
    this.clockStep = clockStep;
    this.nodeCount = nodeCount;
    this.window = window;
    this.starts = starts;
    this.users = users;
    this.ranks = ranks;
    this.timeline = timeline;
  }

  public int itemCount() {
    return starts.length - 1;
  }

  public int actionCount() {
    return users.length;
  }

  /** The first of an item's actions; for the item count, the end of all. */
  int start(int item) {
    return starts[item];
  }

  boolean isBefore(int action, int other) {
    return ranks[action] < ranks[other];
  }

  /** The first action after this one's time, or {@code end}. */
  int nextTime(int action, int end) {
    int next = action + 1;
    while (next < end && !isBefore(action, next)) {
      next++;
    }
    return next;
  }

  /** Whether the second action comes strictly after the first, and within its window. */
  boolean exposes(int earlier, int later) {
    return isBefore(earlier, later)
        && (window == Double.POSITIVE_INFINITY
            || timeline.get(ranks[later]).isWithin(window, timeline.get(ranks[earlier])));
  }

  /** The time between two actions in steps of the log's clock, from 1. */
  float steps(int earlier, int later) {
    double steps = timeline.get(ranks[later]).since(timeline.get(ranks[earlier])) / clockStep;
    return (float) Math.min(DelayProfile.LONGEST, Math.max(1, Math.rint(steps)));
  }

  /** The shortest time between two actions on one item. */
  private static double clockStep(int[] starts, int[] ranks, Timeline timeline) {
    double shortest = Double.MAX_VALUE;
    for (int item = 0; item + 1 < starts.length; item++) {
      for (int action = starts[item] + 1; action < starts[item + 1]; action++) {
        if (ranks[action - 1] < ranks[action]) {
          shortest =
              Math.min(
                  shortest, timeline.get(ranks[action]).since(timeline.get(ranks[action - 1])));
        }
      }
    }
    return shortest;
  }

  /** The same actions by other users. */
  ActionLog by(int[] otherUsers) {
    return new ActionLog(nodeCount, window, clockStep, starts, otherUsers, ranks, timeline);
  }

  /** The log of some items, numbered anew. */
  ActionLog only(IntPredicate wanted, Job job) {
    int[] items = IntStream.range(0, itemCount()).filter(wanted).toArray();
    int[] kept = job.ints(items.length + 1);
    for (int i = 0; i < items.length; i++) {
      kept[i + 1] = kept[i] + starts[items[i] + 1] - starts[items[i]];
    }
    int[] actors = job.ints(kept[items.length]);
    int[] times = job.ints(actors.length);
    for (int i = 0; i < items.length; i++) {
      System.arraycopy(users, starts[items[i]], actors, kept[i], kept[i + 1] - kept[i]);
      System.arraycopy(ranks, starts[items[i]], times, kept[i], kept[i + 1] - kept[i]);
    }
    return new ActionLog(nodeCount, window, clockStep, kept, actors, times, timeline);
  }

  /** Notes in {@code actionOf}, for each actor on an item, 1 more than its action. */
  void mark(int item, int[] actionOf) {
    for (int action = starts[item]; action < starts[item + 1]; action++) {
      actionOf[users[action]] = action + 1;
    }
  }

  void unmark(int item, int[] actionOf) {
    for (int action = starts[item]; action < starts[item + 1]; action++) {
      actionOf[users[action]] = 0;
    }
  }

  /** The error for a log that says nothing about the graph. */
  InfluenceException nobodyExposed() {
    return new InfluenceException(
        actionCount() == 0
            ? "Nobody was exposed: no node of the graph has an action. Check the type of the actions, the items, and the graph's labels."
            : "Nobody was exposed: none of the %s actions came before the action, or the inaction, of a node that it can influence. Check the graph's relationships and orientation, the times, and the window."
                .formatted(actionCount()));
  }
}
