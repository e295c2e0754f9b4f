package influence.spark.partitioned;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import scala.Tuple2;

/**
 * One shard's step of the samples of a {@link Walk}. It follows live arcs as far as they stay
 * within the shard, and posts the others.
 *
 * <p>A node's coins are keyed by the sample and the node, so neither the partitioning nor the order
 * of the mail changes a sample.
 */
final class Hop {
  /**
   * A shard may hold a pair for every so many bytes of the heap. Its copies take several times 8.
   */
  private static final int HEAP_PER_PAIR = 64;

  private static final long MOST_PAIRS = 1 << 26;

  private final Shard shard;
  private final Plan plan;
  private final Walk.Part part;
  private final long room;
  private final Job job = Tasks.newJob();
  private final Outbox arrivals;
  private final LongList within = new LongList(job);
  private final IntList live = new IntList(job);
  private final Rng rng = new Rng(0);
  private final BitSet stopped = new BitSet();
  private long posted;

  /**
   * What holds for a whole pass. Its samples count from 0.
   *
   * @param stops ascending
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Plan(Placement placement, double rate, long key, int[] stops) implements Serializable {}

  /** A shard after a step. */
  @DefaultSerializer(JavaSerializer.class)
  static final class State implements Serializable {
    private static final long serialVersionUID = 1;

    final Visited visited;
    final ArrayList<Tuple2<Integer, Parcel>> mail;
    final Report report;

    State(Visited visited, List<Tuple2<Integer, Parcel>> mail, Report report) {
      this.visited = visited;
      this.mail = new ArrayList<>(mail);
      this.report = report;
    }
  }

  /** What the driver hears of a step. */
  @DefaultSerializer(JavaSerializer.class)
  static final class Report implements Serializable {
    private static final long serialVersionUID = 1;

    /** The samples that met a stop in it. */
    final int[] stopped;

    final long entries;
    final long posted;

    /** The share of the shard's room that is taken. Above 1, the step may have been given up. */
    final double load;

    Report(int[] stopped, long entries, long posted, double load) {
      this.stopped = stopped;
      this.entries = entries;
      this.posted = posted;
      this.load = load;
    }
  }

  Hop(Shard shard, Plan plan, Walk.Part part) {
    this.shard = shard;
    this.plan = plan;
    this.part = part;
    room =
        part.room() > 0
            ? part.room()
            : Math.min(
                MOST_PAIRS, Runtime.getRuntime().maxMemory() / HEAP_PER_PAIR / Tasks.perExecutor());
    arrivals = new Outbox(Parcel.Kind.ARRIVALS, plan.placement.shards(), job);
  }

  /** The first step, from this shard's roots, whose samples start at this id. */
  State start(int firstId) {
    LongStream.Builder roots = LongStream.builder();
    int id = firstId;
    for (int node = shard.nodes.first; node < shard.nodes.end(); node++) {
      for (long i = shard.nodes.roots(node, plan.rate, plan.key); i > 0; i--, id++) {
        if (part.holds(id)) {
          roots.add(Parcel.pair(id, node));
        }
      }
    }
    return run(roots.build().toArray(), Visited.NONE, /* roots= */ true);
  }

  /** A later step, of the samples that have not ended. */
  State next(Visited before, Iterator<Parcel> mail, BitSet ended) {
    while (mail.hasNext()) {
      for (long pair : mail.next().pairs) {
        if (!ended.get(Parcel.high(pair))) {
          within.add(pair);
        }
      }
      if (isOverfull(before)) {
        return state(before);
      }
    }
    return run(SortedPairs.distinct(within.array(), within.size()), before, /* roots= */ false);
  }

  private State run(long[] arrived, Visited before, boolean roots) {
    Visited visited = before;
    long[] wave = visited.unseen(arrived);
    for (boolean first = roots; wave.length > 0; first = false) {
      job.check();
      visited = visited.and(wave);
      within.clear();
      for (int i = 0; i < wave.length; i++) {
        if (!stopped.get(Parcel.high(wave[i])) && !(first && stopsAt(wave[i]))) {
          expand(wave[i], first);
        }
        if (i % 1024 == 0 && isOverfull(visited)) {
          return state(visited);
        }
      }
      wave = visited.unseen(SortedPairs.distinct(within.array(), within.size()));
    }
    within.clear();
    return state(visited);
  }

  private double load(Visited visited) {
    return (double) (visited.size() + within.size() + posted) / (double) room;
  }

  private boolean isOverfull(Visited visited) {
    return part.isDivisible() && load(visited) > 1;
  }

  private State state(Visited visited) {
    return new State(
        visited,
        arrivals.rest().toList(),
        new Report(stopped.stream().toArray(), visited.size(), posted, load(visited)));
  }

  /** A root is given a live in-arc, as in SKIS. */
  private void expand(long pair, boolean root) {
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
      long found = Parcel.pair(Parcel.high(pair), source);
      if (stopsAt(found)) {
        return;
      }
      if (shard.nodes.holds(source)) {
        within.add(found);
      } else {
        arrivals.add(plan.placement.shardOf(source), found);
        posted++;
      }
    }
  }

  /** Ends the sample if the node is a stop. */
  private boolean stopsAt(long pair) {
    boolean stops = Arrays.binarySearch(plan.stops, Parcel.low(pair)) >= 0;
    if (stops) {
      stopped.set(Parcel.high(pair));
    }
    return stops;
  }
}
