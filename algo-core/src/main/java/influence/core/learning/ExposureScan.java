package influence.core.learning;

import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/**
 * Finds who was exposed to one item after another, for one worker. A node is exposed when an
 * in-neighbour acted strictly before it did, within the window, or at all if the node never did.
 *
 * <p>Given the nodes' {@link Activity}, it also finds the hazard with which each would act by
 * itself while exposed. The item's popularity is read from its initiators alone, so no forecast
 * sees its own outcome: each adds 1 / the activity of all who had not acted and were not exposed at
 * that time, as in Breslow's estimator. Half of the last such term is added, so that a lull does
 * not make acting impossible.
 */
final class ExposureScan {
  private final ActionLog log;
  private final Links links;
  private final double[] outHazards;
  private final @Nullable Activity activity;
  private final Job job;
  private final int[] actionOf;
  private final IntList exposed;
  private final int[] causes;
  private final double[] influence;

  /** How many of a node's causes have outlasted the window. */
  private final int[] expired;

  /** The popularity while a node was exposed. While it still is, this lacks {@link #passed}. */
  private final double[] popularity;

  private double passed;
  private double lastTerm;

  /** The activity of those who have not acted and are not exposed. */
  private double unexposed;

  /** {@code outHazards} are in the order of {@link Links#out}. */
  ExposureScan(
      ActionLog log, Links links, double[] outHazards, @Nullable Activity activity, Job job) {
    this.log = log;
    this.links = links;
    this.outHazards = outHazards;
    this.activity = activity;
    this.job = job;
    actionOf = job.ints(links.nodeCount());
    exposed = new IntList(job);
    causes = job.ints(links.nodeCount());
    influence = job.doubles(links.nodeCount());
    expired = job.ints(links.nodeCount());
    popularity = job.doubles(links.nodeCount());
  }

  /** Takes each exposure of an item. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Takes one.
     *
     * @param influence the summed hazards of its causes
     * @param background the hazard of its acting by itself; 0 without an activity
     */
    void exposure(int node, boolean acted, int causes, double influence, double background);
  }

  void visit(int item, Visitor visitor) {
    log.mark(item, actionOf);
    sweep(item);
    for (int i = 0; i < exposed.size(); i++) {
      int node = exposed.get(i);
      double seen = popularity[node] + (causes[node] > expired[node] ? passed : 0) + lastTerm / 2;
      visitor.exposure(
          node, actionOf[node] > 0, causes[node], influence[node], activityOf(node) * seen);
      causes[node] = 0;
      influence[node] = 0;
      expired[node] = 0;
      popularity[node] = 0;
    }
    exposed.clear();
    log.unmark(item, actionOf);
  }

  /** Every exposed node, with the hazard of its acting by itself. */
  Volunteers.Source volunteers() {
    return (share, list) -> {
      for (int item = share; item < log.itemCount(); item += Trials.SHARES) {
        visit(item, (node, acted, causes, influence, background) -> list.add(node, background));
        list.endItem();
      }
    };
  }

  /** Goes through an item's times in order. The actions of one time do not see each other. */
  private void sweep(int item) {
    passed = 0;
    unexposed = activity == null ? 0 : activity.total();
    int oldest = log.start(item);
    int end = log.start(item + 1);
    for (int from = oldest, to; from < end; from = to) {
      for (; activity != null && oldest < from && !log.exposes(oldest, from); oldest++) {
        expire(oldest);
      }
      to = log.nextTime(from, end);
      countInitiators(from, to);
      for (int action = from; action < to; action++) {
        job.checkAt(64L * action);
        expose(action);
      }
    }
  }

  private void countInitiators(int from, int to) {
    int count = 0;
    double leaving = 0;
    for (int action = from; action < to; action++) {
      if (causes[log.users[action]] == 0) {
        count++;
        leaving += activityOf(log.users[action]);
      }
    }
    if (leaving > 0) {
      // Rounding could leave less than those who are known to be there.
      lastTerm = 1 / Math.max(unexposed, leaving);
      passed += count * lastTerm;
      unexposed -= leaving;
    }
  }

  private void expose(int action) {
    int user = log.users[action];
    for (int arc = (int) links.out.start(user), end = (int) links.out.end(user); arc < end; arc++) {
      int target = links.out.neighbor(arc);
      if (isCause(action, target)) {
        if (causes[target] == 0) {
          exposed.add(target);
        }
        if (causes[target]++ == expired[target]) {
          popularity[target] -= passed;
          unexposed -= activityOf(target);
        }
        influence[target] += outHazards[arc];
      }
    }
  }

  private void expire(int action) {
    int user = log.users[action];
    for (int arc = (int) links.out.start(user), end = (int) links.out.end(user); arc < end; arc++) {
      int target = links.out.neighbor(arc);
      if (isCause(action, target) && ++expired[target] == causes[target]) {
        popularity[target] += passed;
        unexposed += actionOf[target] == 0 ? activityOf(target) : 0;
      }
    }
  }

  private boolean isCause(int action, int target) {
    return actionOf[target] == 0 || log.exposes(action, actionOf[target] - 1);
  }

  private double activityOf(int node) {
    return activity == null ? 0 : activity.of(node);
  }
}
