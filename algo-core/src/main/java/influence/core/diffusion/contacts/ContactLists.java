package influence.core.diffusion.contacts;

import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.graph.IntArray;
import influence.core.runtime.Job;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Each node's contacts at one of their ends, sorted so that those which a search may use are always
 * a prefix: in-contacts by rising time for reverse searches, out-contacts by falling time for
 * forward ones. So searches never compare times.
 */
final class ContactLists {
  final Adjacency others;

  /**
   * For each contact, how many of the other node's own contacts come strictly before it in this
   * order.
   */
  private final int[] usable;

  /** The hazard, -ln(1 - p), of every contact; or each node's running sums of them. */
  private final double hazard;

  private final @Nullable DoubleArray summedHazards;

  /** The contacts in any order, each with its two nodes and the rank of its time. */
  @SuppressWarnings("ArrayRecordComponent")
  record Table(
      int nodeCount,
      int[] owners,
      int[] others,
      int[] ranks,
      double sharedHazard,
      @Nullable IntToDoubleFunction hazards) {
    Table mirrored() {
      return new Table(nodeCount, others, owners, ranks, sharedHazard, hazards);
    }
  }

  /**
   * Lists the contacts {@code order(0)}, {@code order(1)} and so on, which must be sorted by time.
   *
   * @param listedRanks receives the rank of each contact, in the order of the lists
   */
  ContactLists(Table table, IntUnaryOperator order, int @Nullable [] listedRanks, Job job) {
    int count = table.ranks.length;
    long[] offsets = job.longs(table.nodeCount + 1);
    for (int owner : table.owners) {
      offsets[owner + 1]++;
    }
    Adjacency.accumulate(offsets);
    IntArray neighbors = new IntArray(count, job, "the contacts");
    others = new Adjacency(offsets, neighbors);
    usable = job.ints(count);
    hazard = table.sharedHazard;
    summedHazards = table.hazards == null ? null : new DoubleArray(count, job);
    int[] listed = job.ints(table.nodeCount);
    int[] earlier = job.ints(table.nodeCount);
    for (int i = 0, tieStart = 0; i < count; i++) {
      job.checkAt(i);
      int contact = order.applyAsInt(i);
      for (; table.ranks[order.applyAsInt(tieStart)] != table.ranks[contact]; tieStart++) {
        earlier[table.owners[order.applyAsInt(tieStart)]]++;
      }
      int owner = table.owners[contact];
      int slot = (int) offsets[owner] + listed[owner]++;
      neighbors.set(slot, table.others[contact]);
      usable[slot] = earlier[table.others[contact]];
      if (listedRanks != null) {
        listedRanks[slot] = table.ranks[contact];
      }
      if (summedHazards != null && table.hazards != null) {
        summedHazards.set(
            slot,
            hazardOf(offsets[owner], listed[owner] - 1) + table.hazards.applyAsDouble(contact));
      }
    }
    job.release(4L * listed.length);
    job.release(4L * earlier.length);
  }

  int usable(long contact) {
    return usable[(int) contact];
  }

  /** The summed hazards of the first so many contacts of the list at {@code start}. */
  double hazardOf(long start, int count) {
    if (summedHazards == null) {
      return hazard * count;
    }
    return count == 0 ? 0 : summedHazards.get(start + count - 1);
  }

  /** The position, in a range of a list, at which its running hazard passes this value. */
  int positionAt(double summed, long start, int from, int to) {
    if (summedHazards == null) {
      return Math.max(from, Math.min(to - 1, (int) (summed / hazard)));
    }
    return (int) (summedHazards.firstAbove(summed, start + from, start + to) - start);
  }

  double hazard(int node, long contact) {
    return summedHazards == null ? hazard : summedHazards.step(contact, others.start(node));
  }

  double probability(int node, long contact) {
    return -Math.expm1(-hazard(node, contact));
  }

  long sizeInBytes() {
    return others.sizeInBytes()
        + 4L * usable.length
        + (summedHazards == null ? 0 : summedHazards.sizeInBytes());
  }
}
