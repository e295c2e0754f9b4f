package influence.core.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * One job's share of the budget. Thread-safe.
 *
 * <p>A collector may give a large array whole regions, and so up to twice its size. That slack is
 * charged beside each large reservation, and comes back when the same size is released. So reserve
 * and release large arrays one by one; slack that is never matched comes back at the end.
 */
final class MemoryAccount {
  private final MemoryBudget budget;

  /** The sizes of the reservations that have slack. */
  private final List<Long> large = new ArrayList<>();

  private boolean closed;
  private long held;
  private long peak;

  MemoryAccount(MemoryBudget budget) {
    this.budget = budget;
  }

  synchronized void reserve(long bytes, String what) {
    if (closed) {
      throw Job.ended();
    }
    long slack = budget.slack(bytes);
    if (!budget.tryTake(bytes + slack)) {
      throw budget.refusal(what, (double) bytes + (double) slack, held);
    }
    if (slack > 0) {
      large.add(bytes);
    }
    held += bytes;
    peak = Math.max(peak, held);
  }

  synchronized void require(double bytes, String what) {
    if (bytes > budget.free()) {
      throw budget.refusal(what, bytes, held);
    }
  }

  synchronized void release(long bytes) {
    long slack = budget.slack(bytes);
    giveBack(bytes, slack > 0 && large.remove(Long.valueOf(bytes)) ? slack : 0);
  }

  /** The result takes the slack with it, which cannot exceed its own size. */
  synchronized Reservation keep(long bytes) {
    reserve(Math.max(0, bytes - held), "the result");
    held -= bytes;
    long slack = slackOf(large);
    large.clear();
    giveBack(0, Math.max(0, slack - bytes));
    return new Reservation(budget, bytes, Math.min(slack, bytes));
  }

  /** Returns an action that releases all that is reserved from now on. */
  synchronized Runnable mark() {
    long heldBefore = held;
    List<Long> largeBefore = List.copyOf(large);
    return () -> releaseSince(heldBefore, largeBefore);
  }

  private synchronized void releaseSince(long heldBefore, List<Long> largeBefore) {
    List<Long> newer = new ArrayList<>(large);
    largeBefore.forEach(newer::remove);
    newer.forEach(large::remove);
    giveBack(Math.max(0, held - heldBefore), slackOf(newer));
  }

  synchronized long held() {
    return held;
  }

  synchronized long peak() {
    return peak;
  }

  synchronized void close() {
    closed = true;
    releaseSince(0, List.of());
  }

  private long slackOf(List<Long> sizes) {
    return sizes.stream().mapToLong(budget::slack).sum();
  }

  private void giveBack(long bytes, long slack) {
    long freed = Math.min(bytes, held);
    held -= freed;
    budget.giveBack(freed + slack);
  }
}
