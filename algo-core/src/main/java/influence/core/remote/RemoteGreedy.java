package influence.core.remote;

import influence.core.graph.Adjacency;
import influence.core.graph.IntArray;
import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.remote.RemoteSamples.Score;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.selection.SeedOrder;
import influence.core.selection.greedy.CoverageGains;
import influence.core.selection.greedy.LazyGreedy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Greedy maximum coverage of remote samples. It fetches only the samples of the best few nodes, and
 * takes seeds while their gains stay above the score of the best node that it left out. Scores only
 * fall, so each seed is what greedy among all nodes would take.
 */
final class RemoteGreedy {
  /**
   * So many scores are looked at in a step, and the samples of their nodes fetched up to so many
   * ids, 16 MiB. Round values that affect only time and memory.
   */
  private static final int CONTENDERS = 2048;

  private static final int MAX_IDS = 1 << 22;

  private final RemoteSamples samples;
  private final Candidates candidates;
  private final int size;
  private final Job job;
  private final BitSet covered = new BitSet();
  private final BitSet closed = new BitSet();
  private final List<Pick> picks = new ArrayList<>();

  /** A seed, and the two parts of its gain. */
  record Pick(int node, double own, double sampled) {
    double gain() {
      return own + sampled;
    }
  }

  RemoteGreedy(RemoteSamples samples, int nodeCount, Limits limits, Job job) {
    this.samples = samples;
    this.job = job;
    candidates = Candidates.withoutCosts(nodeCount, limits);
    size = Math.min(limits.seedSetSize(), candidates.count());
    if (limits.candidates() != null) {
      closed.set(0, nodeCount);
      closed.andNot(limits.candidates());
    }
    Arrays.stream(limits.existingSeeds()).forEach(closed::set);
  }

  boolean isDone() {
    return seedsLeft() == 0;
  }

  int seedsLeft() {
    return size - picks.size();
  }

  List<Pick> picks() {
    return picks;
  }

  static int[] nodes(List<Pick> picks) {
    return picks.stream().mapToInt(Pick::node).toArray();
  }

  /** The best nodes beside the seeds so far, if each sample is worth {@code unit}. */
  List<Score> look(double unit) {
    return samples.best(unit, covered, closed, CONTENDERS);
  }

  /**
   * Takes seeds from the last look while they gain at least {@code floor}; at least one, if the
   * best does.
   */
  List<Pick> take(List<Score> best, double unit, double floor) {
    int count = 1;
    for (long ids = best.get(0).count();
        count < best.size()
            && best.get(count).gain(unit) >= floor
            && (ids += best.get(count).count()) <= MAX_IDS; ) {
      count++;
    }
    boolean all = count == best.size() && count < CONTENDERS;
    double leftOut = all ? 0 : best.get(Math.min(count, best.size() - 1)).gain(unit);
    List<Score> contenders = best.subList(0, count);
    int before = picks.size();
    BitSet newlyCovered = job.scoped(() -> takeAmong(contenders, unit, Math.max(floor, leftOut)));
    covered.or(newlyCovered);
    return List.copyOf(picks.subList(before, picks.size()));
  }

  private BitSet takeAmong(List<Score> contenders, double unit, double floor) {
    IntList nodes = new IntList(job);
    Map<Integer, Double> owns = new HashMap<>();
    for (Score score : contenders) {
      nodes.add(score.node());
      owns.put(score.node(), score.own());
    }
    CoverageGains gains =
        new CoverageGains(
            index(samples.samplesOf(nodes.toArray(), covered)),
            slot -> contenders.get(slot).own(),
            unit,
            samples.count(),
            job);
    LazyGreedy greedy = new LazyGreedy(nodes, gains, candidates, job);
    for (int node; !isDone() && (node = greedy.takeBest(floor)) != SeedOrder.NONE; ) {
      double own = Objects.requireNonNull(owns.get(node));
      picks.add(new Pick(node, own, greedy.lastGain() - own));
      closed.set(node);
    }
    return BitSet.valueOf(gains.covered());
  }

  private Adjacency index(List<int[]> lists) {
    long[] offsets = job.longs(lists.size() + 1);
    IntArray ids =
        new IntArray(
            lists.stream().mapToLong(list -> list.length).sum(), job, "the samples' index");
    for (int slot = 0; slot < lists.size(); slot++) {
      offsets[slot + 1] = offsets[slot];
      for (int id : lists.get(slot)) {
        ids.set(offsets[slot + 1]++, id);
      }
    }
    return new Adjacency(offsets, ids);
  }
}
