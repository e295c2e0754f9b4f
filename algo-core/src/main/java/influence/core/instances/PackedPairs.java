package influence.core.instances;

import influence.core.graph.Adjacency;
import influence.core.runtime.Bits;
import influence.core.runtime.Effort;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.PerWorker;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of instances whose arcs are independent, held in groups of 64 as {@link PackedArcs}.
 */
final class PackedPairs implements Pairs {
  /**
   * Trades the cost of a task against an even end. A round value that affects only time (suite
   * instances).
   */
  private static final int NODES_PER_TASK = 512;

  /**
   * Instances share the steps of marking, so it costs less than a visit for each pair. A round
   * value that affects only time (suite instances).
   */
  private static final double WASTE_PER_PAIR = 0.1;

  private final Group[] groups;
  private final long[] isSeed;

  /** The seeds whose reach is not yet marked as covered. */
  private final IntList unmarked;

  /**
   * The searches that met one of those since the last {@link #expect}, and the visits of all that
   * did.
   */
  private final LongAdder abandoned = new LongAdder();

  private final LongAdder wasted = new LongAdder();
  private double lastShare;
  private final Job job;
  private final PerWorker<long[]> pending;
  private final PerWorker<IntList> queues;

  /**
   * @param rooted for each node, the instances in which it has a live in-arc
   * @param covered those in which the seeds reach it
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Group(PackedArcs out, PackedArcs in, long[] rooted, long[] covered) {}

  PackedPairs(
      Adjacency arcs, SampledInstances.Chances chances, int count, StratifiedCoins coins, Job job) {

    this.job = job;
    int groupCount = (count - 1) / Long.SIZE + 1;
    job.require(groupCount * (256 + 24.0 * arcs.nodeCount()), count + " instances");
    job.reserve(256L * groupCount, "the instances");
    groups = new Group[groupCount];
    isSeed = job.longs(Bits.words(arcs.nodeCount()));
    unmarked = new IntList(job);
    long[] words = job.longs((int) arcs.arcCount());
    for (int group = 0; group < groupCount; group++) {
      int first = group * Long.SIZE;
      draw(arcs, chances, coins.ofInstances(first, Math.min(Long.SIZE, count - first)), words);
      PackedArcs out = PackedArcs.of(arcs, words, job);
      job.require(24.0 * out.words.length * (groupCount - group - 1) / 2, count + " instances");
      PackedArcs in = out.transpose(job);
      groups[group] = new Group(out, in, in.unions(job), job.longs(arcs.nodeCount()));
    }
    job.release(8L * words.length);
    pending = new PerWorker<>(job, () -> job.longs(arcs.nodeCount()));
    queues = new PerWorker<>(job, () -> new IntList(job));
  }

  private void draw(
      Adjacency arcs, SampledInstances.Chances chances, StratifiedCoins.Words coins, long[] words) {
    job.parallelRanges(
        arcs.nodeCount(),
        NODES_PER_TASK,
        (worker, from, to) -> {
          for (int arc = (int) arcs.start(from), end = (int) arcs.start(to); arc < end; arc++) {
            job.checkAt(arc);
            words[arc] = coins.below(arc, chances.of(arc, arcs.neighbor(arc)));
          }
        });
  }

  @Override
  public int countOf(int node) {
    int pairs = 0;
    for (Group group : groups) {
      pairs += Long.bitCount(group.rooted[node]);
    }
    return pairs;
  }

  @Override
  public void addSeed(int seed) {
    Bits.set(isSeed, seed);
    unmarked.add(seed);
  }

  /**
   * A search that meets a seed has found its pair covered, so marking what the seeds reach changes
   * no answer. It is done once such searches have wasted about what it costs.
   */
  @Override
  public void expect(double share, double sampleSize) {
    double toMark = lastShare == 0 ? 0 : (double) abandoned.sumThenReset() / lastShare;
    lastShare = share;
    if (unmarked.size() > 0
        && (sampleSize > Effort.GIANT || (double) wasted.sum() > WASTE_PER_PAIR * toMark)) {
      int[] seeds = Arrays.copyOf(unmarked.array(), unmarked.size());
      job.parallel(
          groups.length,
          (worker, group) -> cover(groups[group], seeds, pending.get(worker), queues.get(worker)));
      unmarked.clear();
      wasted.reset();
    }
  }

  /**
   * One search for all 64 instances. A node waits in the queue once, for all instances in which it
   * is new.
   */
  private void cover(Group group, int[] seeds, long[] waiting, IntList queue) {
    PackedArcs out = group.out;
    long[] covered = group.covered;
    for (int seed : seeds) {
      reach(seed, ~covered[seed], covered, waiting, queue);
    }
    for (int head = 0; head < queue.size(); head++) {
      job.checkAt(head);
      int node = queue.get(head);
      long instances = waiting[node];
      waiting[node] = 0;
      for (int arc = out.offsets[node], end = out.offsets[node + 1]; arc < end; arc++) {
        long live = out.words[arc] & instances;
        if (live != 0) {
          reach(out.neighbors[arc], live & ~covered[out.neighbors[arc]], covered, waiting, queue);
        }
      }
    }
    queue.clear();
  }

  private static void reach(
      int node, long instances, long[] covered, long[] waiting, IntList queue) {
    if (instances != 0) {
      if (waiting[node] == 0) {
        queue.add(node);
      }
      waiting[node] |= instances;
      covered[node] |= instances;
    }
  }

  @Override
  public @Nullable IntList ancestors(int node, int pair, VertexSearch search) {
    int instance = instanceOf(node, pair);
    Group group = groups[instance / Long.SIZE];
    if ((group.covered[node] >>> instance & 1) != 0) {
      return null;
    }
    IntList found = search.from(node, group.in, 1L << instance, isSeed);
    if (!Bits.has(isSeed, found.get(found.size() - 1))) {
      return found;
    }
    abandoned.increment();
    wasted.add(found.size());
    return null;
  }

  private int instanceOf(int node, int pair) {
    int group = 0;
    int rest = pair;
    while (rest >= Long.bitCount(groups[group].rooted[node])) {
      rest -= Long.bitCount(groups[group++].rooted[node]);
    }
    return group * Long.SIZE + Bits.select(groups[group].rooted[node], rest);
  }
}
