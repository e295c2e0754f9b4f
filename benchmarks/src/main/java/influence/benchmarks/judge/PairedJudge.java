package influence.benchmarks.judge;

import influence.benchmarks.cases.Diffusion;
import influence.benchmarks.cases.Graph;
import influence.benchmarks.cases.Rule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tells many seed sets apart, by judging all on the same plain reverse samples. It knows the
 * independent cascade, with or without a hop limit, and shares no code with the product. The first
 * hop is summed exactly, so a sample counts only for the sets that it meets further away.
 */
public final class PairedJudge {
  private static final int PARTS = 8;

  private final Graph graph;
  private final Diffusion diffusion;
  private final Graph reversed;
  private final double[] chances;

  /** The largest chance among each node's in-arcs, at which its coins are skipped over. */
  private final double[] ceilings;

  private final double hops;

  public PairedJudge(Graph graph, Diffusion diffusion) {
    this.graph = graph;
    this.diffusion = diffusion;
    reversed = graph.reversed();
    chances = new double[reversed.arcCount()];
    ceilings = new double[graph.nodeCount()];
    for (int node = 0; node < ceilings.length; node++) {
      for (int arc = reversed.firstArc(node); arc < reversed.firstArc(node + 1); arc++) {
        chances[arc] = diffusion.probability(graph, reversed.target(arc), node);
        ceilings[node] = Math.max(ceilings[node], chances[arc]);
      }
    }
    hops =
        diffusion.rule() instanceof Rule.Timed timed ? timed.deadline() : Double.POSITIVE_INFINITY;
  }

  /** The spread of each set, from samples of about so many nodes in all. */
  public double[] spreads(List<List<Integer>> sets, long visits, long randomSeed) {
    BitSet[] setsOf = new BitSet[graph.nodeCount()];
    for (int set = 0; set < sets.size(); set++) {
      for (int node : sets.get(set)) {
        setsOf[node] = setsOf[node] == null ? new BitSet() : setsOf[node];
        setsOf[node].set(set);
      }
    }
    List<Part> parts =
        IntStream.range(0, PARTS)
            .parallel()
            .mapToObj(
                i -> new Part(setsOf, sets.size(), randomSeed * PARTS + i).run(visits / PARTS))
            .toList();
    double unit =
        graph.nodeCount() / parts.stream().mapToDouble(part -> (double) part.samples).sum();
    return IntStream.range(0, sets.size())
        .mapToDouble(
            set ->
                firstHop(sets.get(set))
                    + unit * parts.stream().mapToDouble(part -> (double) part.hits[set]).sum())
        .toArray();
  }

  private double firstHop(List<Integer> seeds) {
    double[] missed = new double[graph.nodeCount()];
    Arrays.fill(missed, 1);
    for (int seed : seeds) {
      missed[seed] = 0;
      for (int arc = graph.firstArc(seed); arc < graph.firstArc(seed + 1); arc++) {
        missed[graph.target(arc)] *= 1 - diffusion.probability(graph, seed, graph.target(arc));
      }
    }
    return Arrays.stream(missed).map(chance -> 1 - chance).sum();
  }

  private final class Part {
    final long[] hits;
    long samples;
    private final BitSet[] setsOf;
    private final SplittableRandom random;
    private final int[] queue = new int[graph.nodeCount()];
    private final boolean[] seen = new boolean[graph.nodeCount()];
    private final double[] gaps = Arrays.stream(ceilings).map(p -> -1 / Math.log1p(-p)).toArray();
    private final BitSet near = new BitSet();
    private final BitSet far = new BitSet();
    private int size;

    Part(BitSet[] setsOf, int sets, long randomSeed) {
      this.setsOf = setsOf;
      hits = new long[sets];
      random = new SplittableRandom(randomSeed);
    }

    Part run(long visits) {
      for (long done = 0; done < visits; done += size, samples++) {
        search(random.nextInt(queue.length));
        far.andNot(near);
        for (int set = far.nextSetBit(0); set >= 0; set = far.nextSetBit(set + 1)) {
          hits[set]++;
        }
        near.clear();
        far.clear();
      }
      return this;
    }

    private void search(int root) {
      size = 0;
      visit(root, near);
      for (int head = 0, depth = 0; head < size && depth < hops; depth++) {
        for (int end = size; head < end; head++) {
          expand(queue[head], depth == 0 ? near : far);
        }
      }
      for (int i = 0; i < size; i++) {
        seen[queue[i]] = false;
      }
    }

    private void expand(int node, BitSet met) {
      double ceiling = ceilings[node];
      int end = reversed.firstArc(node + 1);
      double at =
          ceiling == 0 ? end : reversed.firstArc(node) + gaps[node] * random.nextExponential();
      for (; at < end; at = (int) at + 1 + gaps[node] * random.nextExponential()) {
        int arc = (int) at;
        if (!seen[reversed.target(arc)]
            && (chances[arc] == ceiling || random.nextDouble() * ceiling < chances[arc])) {
          visit(reversed.target(arc), met);
        }
      }
    }

    private void visit(int node, BitSet met) {
      seen[node] = true;
      queue[size++] = node;
      if (setsOf[node] != null) {
        met.or(setsOf[node]);
      }
    }
  }
}
