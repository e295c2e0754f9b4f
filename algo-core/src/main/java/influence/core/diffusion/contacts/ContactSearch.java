package influence.core.diffusion.contacts;

import influence.core.runtime.Bits;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One worker's search along contacts in time order, in either direction.
 *
 * <p>Settling nodes in order of time would take a heap. But a node that is met again at a better
 * time only gains a longer prefix of usable contacts, so the search just tries the new part. Each
 * contact is tried at most once, in whatever order, and the nodes found are the same.
 *
 * <p>No coin is flipped. The hazards of all tried contacts lie end to end, and a contact is live
 * when a Poisson process of rate 1 hits it, so one draw leads to the next live one.
 */
final class ContactSearch extends Padded {
  private static final int UNREACHED = -1;

  private final ContactLists lists;
  private final Job job;

  /** For each node, how many of its contacts are tried or queued. */
  private final int[] tried;

  private final IntList reached;

  /** Triples of a node and a range of its list. */
  private final IntList queue;

  private double gap;
  private long steps;

  ContactSearch(ContactLists lists, Job job) {
    this.lists = lists;
    this.job = job;
    tried = job.ints(lists.others.nodeCount());
    Arrays.fill(tried, UNREACHED);
    reached = new IntList(job);
    queue = new IntList(job);
  }

  /** Forgets all nodes. The first live contact will lie this much hazard ahead. */
  void restart(double firstGap) {
    for (int i = 0; i < reached.size(); i++) {
      tried[reached.get(i)] = UNREACHED;
    }
    reached.clear();
    queue.clear();
    gap = firstGap;
  }

  /** Lets no search reach this node: it seems to have been reached already, at the best time. */
  void block(int node) {
    tried[node] = Integer.MAX_VALUE;
  }

  /** Adds a root or a seed, which may use all of its contacts. */
  void start(int node) {
    reach(node, lists.others.degree(node));
  }

  /** Follows live contacts to the end, or returns false on meeting a node of the bit set. */
  boolean run(long @Nullable [] stop, Rng rng) {
    for (int head = 0; head < queue.size(); head += 3) {
      long start = lists.others.start(queue.get(head));
      int from = queue.get(head + 1);
      int to = queue.get(head + 2);
      double end = lists.hazardOf(start, to);
      double hit = lists.hazardOf(start, from) + gap;
      job.checkAt(++steps);
      while (hit < end) {
        int position = lists.positionAt(hit, start, from, to);
        int other = lists.others.neighbor(start + position);
        if (stop != null && Bits.has(stop, other)) {
          return false;
        }
        reach(other, lists.usable(start + position));
        from = position + 1;
        hit = lists.hazardOf(start, from) + rng.nextExponential();
        job.checkAt(++steps);
      }
      gap = hit - end;
    }
    queue.clear();
    return true;
  }

  private void reach(int node, int usable) {
    int before = tried[node];
    if (before == UNREACHED) {
      reached.add(node);
    }
    if (usable > before) {
      tried[node] = usable;
      if (usable > 0) {
        int[] triples = queue.room(3);
        int size = queue.size();
        triples[size] = node;
        triples[size + 1] = Math.max(0, before);
        triples[size + 2] = usable;
        queue.resize(size + 3);
      }
    }
  }

  /** The nodes so far, in the order in which they were first met. */
  IntList reached() {
    return reached;
  }

  /** The ranges and live contacts handled, over all searches. */
  long steps() {
    return steps;
  }
}
