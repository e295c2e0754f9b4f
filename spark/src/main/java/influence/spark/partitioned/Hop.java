package influence.spark.partitioned;

import influence.core.graph.Adjacency;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.LongList;
import influence.core.runtime.Rng;
import influence.spark.graph.Outbox;
import influence.spark.graph.Parcel;
import influence.spark.graph.Placement;
import influence.spark.graph.Tasks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import scala.Tuple2;

/**
 * One shard's step of all samples of a pass. It follows live arcs as far as they stay within the
 * shard, and posts the others.
 *
 * <p>A node's coins are keyed by the sample and the node, so neither the partitioning nor the order
 * of the mail changes a sample. All that the next step needs goes through the shuffle, and Spark
 * can run any step again.
 */
final class Hop {
  private final Shard shard;
  private final Plan plan;
  private final Job job = Tasks.newJob();
  private final Outbox arrivals;
  private final LongList within = new LongList(job);
  private final IntList live = new IntList(job);
  private final Rng rng = new Rng(0);
  private final BitSet running = new BitSet();
  private final BitSet stopped = new BitSet();

  /**
   * What holds for a whole pass. Its samples count from 0.
   *
   * @param stops ascending
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Plan(Placement placement, double rate, long key, int[] stops) implements Serializable {}

  Hop(Shard shard, Plan plan) {
    this.shard = shard;
    this.plan = plan;
    arrivals = new Outbox(Parcel.Kind.ARRIVALS, plan.placement.shards(), job);
  }

  /** The first step, from this shard's roots, whose samples start at this id. */
  Stream<Tuple2<Integer, Parcel>> start(int firstId) {
    LongStream.Builder roots = LongStream.builder();
    int id = firstId;
    for (int node = shard.nodes.first; node < shard.nodes.end(); node++) {
      for (long i = shard.nodes.roots(node, plan.rate, plan.key); i > 0; i--) {
        roots.add(Parcel.pair(id++, node));
      }
    }
    return run(roots.build().toArray(), new long[0], /* roots= */ true);
  }

  /** A later step, of the samples that still go on. */
  Stream<Tuple2<Integer, Parcel>> next(List<Parcel> mail, BitSet goingOn) {
    LongPredicate goesOn = pair -> goingOn.get(Parcel.high(pair));
    return run(
        SortedPairs.of(mail, Parcel.Kind.ARRIVALS, goesOn),
        SortedPairs.of(mail, Parcel.Kind.VISITED, goesOn),
        /* roots= */ false);
  }

  private Stream<Tuple2<Integer, Parcel>> run(long[] arrived, long[] visitedBefore, boolean roots) {
    long[] entries = {};
    long[] wave = SortedPairs.without(arrived, visitedBefore);
    for (boolean first = roots; wave.length > 0; first = false) {
      job.check();
      entries = SortedPairs.union(entries, wave);
      within.clear();
      for (long pair : wave) {
        if (Arrays.binarySearch(plan.stops, Parcel.low(pair)) >= 0) {
          stopped.set(Parcel.high(pair));
        }
      }
      for (long pair : wave) {
        if (!stopped.get(Parcel.high(pair))) {
          expand(pair, first);
        }
      }
      wave =
          SortedPairs.without(
              SortedPairs.without(SortedPairs.distinct(within.array(), within.size()), entries),
              visitedBefore);
    }
    int own = plan.placement.shardOf(shard.nodes.first);
    int driver = plan.placement.shards();
    Stream<Tuple2<Integer, Parcel>> others =
        Stream.of(
            new Parcel(Parcel.Kind.VISITED, SortedPairs.union(visitedBefore, entries)).to(own),
            new Parcel(Parcel.Kind.ENTRIES, entries).to(own),
            samples(Parcel.Kind.RUNNING, running).to(driver),
            samples(Parcel.Kind.STOPPED, stopped).to(driver));
    return Stream.concat(arrivals.rest(), others.filter(mail -> mail._2().pairs.length > 0));
  }

  /** A root is given a live in-arc, as in SKIS. */
  private void expand(long pair, boolean root) {
    int sample = Parcel.high(pair);
    int node = Parcel.low(pair) - shard.nodes.first;
    rng.restart(Rng.key(plan.key, pair));
    if (!root && rng.nextDouble() >= shard.in.gamma(node)) {
      return;
    }
    live.clear();
    shard.in.drawLive(node, rng, live);
    Adjacency arcs = shard.in.arcs();
    for (int i = 0; i < live.size(); i++) {
      int source = arcs.neighbor(arcs.start(node) + live.get(i));
      if (shard.nodes.holds(source)) {
        within.add(Parcel.pair(sample, source));
      } else {
        arrivals.add(plan.placement.shardOf(source), Parcel.pair(sample, source));
        running.set(sample);
      }
    }
  }

  private static Parcel samples(Parcel.Kind kind, BitSet ids) {
    return new Parcel(kind, ids.stream().mapToLong(id -> Parcel.pair(id, 0)).toArray());
  }
}
