package influence.core.selection.greedy;

import influence.core.objective.Candidates;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.selection.SeedOrder;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The one greedy. Gains only fall, so a node's gain is recomputed only when its old value tops the
 * heap (Minoux, 1978; known as CELF). Ties go to the lower slot.
 */
public final class LazyGreedy {
  private final IntList nodes;
  private final MarginalGains gains;
  private final Candidates candidates;
  private final Job job;
  private final int[] slots;
  private final double[] priorities;
  private int size;
  private double bestGain;
  private double takenGain;
  private long steps;

  /** Chooses among {@code nodes}, which must not change while this is in use. */
  public LazyGreedy(IntList nodes, MarginalGains gains, Candidates candidates, Job job) {
    this.nodes = nodes;
    this.gains = gains;
    this.candidates = candidates;
    this.job = job;
    size = nodes.size();
    slots = job.ints(size);
    priorities = job.doubles(size);
    for (int slot = 0; slot < size; slot++) {
      job.checkAt(slot);
      slots[slot] = slot;
      priorities[slot] = candidates.priority(nodes.get(slot), gains.initial(slot));
    }
    for (int i = size / 2 - 1; i >= 0; i--) {
      siftDown(i, slots[i], priorities[i]);
    }
  }

  /** Chooses among all nodes, which are the slots of {@code gains}. */
  public static LazyGreedy overAll(
      MarginalGains gains, int nodeCount, int[] existingSeeds, Candidates candidates, Job job) {
    IntList nodes = new IntList(job);
    for (int node = 0; node < nodeCount; node++) {
      nodes.add(node);
    }
    Arrays.stream(existingSeeds).forEach(gains::take);
    return new LazyGreedy(nodes, gains, candidates, job);
  }

  /** The node that would be taken next, or NONE. */
  public int peekBest() {
    return settle(Double.NEGATIVE_INFINITY) ? nodes.get(slots[0]) : SeedOrder.NONE;
  }

  /** The slot of the best node if its priority is at least {@code floor}; else NONE. */
  public int bestSlot(double floor) {
    return settle(floor) ? slots[0] : SeedOrder.NONE;
  }

  /** Visits the slots whose priority reached this when it was last looked at. */
  public void forEachFrom(double least, IntConsumer action) {
    visit(0, least, action);
  }

  private void visit(long at, double least, IntConsumer action) {
    if (at < size && priorities[(int) at] >= least) {
      action.accept(slots[(int) at]);
      visit(2 * at + 1, least, action);
      visit(2 * at + 2, least, action);
    }
  }

  /** Takes the best node if its priority is at least {@code floor}; else returns NONE. */
  public int takeBest(double floor) {
    if (!settle(floor)) {
      return SeedOrder.NONE;
    }
    int slot = slots[0];
    pop();
    takenGain = bestGain;
    gains.take(slot);
    candidates.take(nodes.get(slot));
    return nodes.get(slot);
  }

  /** The best priority, or the floor if that is more; -1 if the floor is 0 and nobody is left. */
  public double bestPriority(double floor) {
    if (settle(floor)) {
      return priorities[0];
    }
    return floor > 0 ? floor : -1;
  }

  /** Brings the best node to the top, and returns whether it reaches the floor. */
  private boolean settle(double floor) {
    while (size > 0 && priorities[0] >= floor) {
      job.checkAt(steps += 64);
      int slot = slots[0];
      int node = nodes.get(slot);
      if (!candidates.allows(node)) {
        pop();
        continue;
      }
      bestGain = gains.current(slot);
      double priority = candidates.priority(node, bestGain);
      siftDown(0, slot, priority);
      if (slots[0] == slot && priority >= floor) {
        return true;
      }
    }
    return false;
  }

  /** The gain of the node taken last. */
  public double lastGain() {
    return takenGain;
  }

  public void release() {
    job.release(4L * slots.length);
    job.release(8L * priorities.length);
  }

  private void pop() {
    size--;
    siftDown(0, slots[size], priorities[size]);
  }

  private void siftDown(int from, int slot, double priority) {
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && beats(child + 1, slots[child], priorities[child])) {
        child++;
      }
      if (!beats(child, slot, priority)) {
        break;
      }
      slots[at] = slots[child];
      priorities[at] = priorities[child];
      at = child;
    }
    slots[at] = slot;
    priorities[at] = priority;
  }

  private boolean beats(int at, int slot, double priority) {
    return priorities[at] > priority || (priorities[at] == priority && slots[at] < slot);
  }
}
