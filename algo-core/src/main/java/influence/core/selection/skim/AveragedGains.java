package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.graph.Adjacency;
import influence.core.runtime.Effort;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.PerWorker;
import influence.core.sampling.Samples;
import influence.core.sampling.TreeReader;
import influence.core.selection.greedy.CoverageGains;
import java.util.Objects;

/**
 * Under the independent cascade, estimates a node's gain without flipping its own arcs. The node so
 * borrows the samples of all its out-neighbours, and needs far fewer for the same noise.
 *
 * <p>A search that expands v finds u with the chance p(u, v), unless it has found u before. So the
 * sum of p(u, v), over the nodes expanded up to the one that found u, has the same mean as u's
 * count, and less variance. For the samples without u, that is the sum of p(u, v) times v's count,
 * less the same sum over the samples with u; so only u's own samples are read. Those without u
 * count as far as the seeds miss u, of which {@link NeighbourValues} has a guess. The count itself
 * needs no guess, so the two are weighed by their errors.
 *
 * <p>In a giant sample the sum is noisier than a hit, so those are counted.
 *
 * <p>Beside counts alone, it takes 6 to 16 times fewer samples for 50 seeds of the benchmark's
 * networks, and a call is 1.2 to 3 times as fast.
 */
final class AveragedGains implements Estimator {
  /** A count that lies further from an average than this many of its deviations overrules it. */
  static final double STRAY = 3;

  /** The sums that a round keeps of each node's own samples, in samples and not in worth. */
  private static final int ALL = 0;

  private static final int TRIED = 1;
  private static final int SQUARES = 2;
  private static final int HITS = 3;
  private static final int GIANTS = 4;
  private static final int SUMS = 5;

  /** Reading more nodes than this for each visit takes longer than the samples that it spares. */
  private static final double READS_PER_VISIT = 16;

  private final Model model;
  private final ModelRanks ranks;
  private final Samples samples;
  private final OutArcs out;
  private final NeighbourValues neighbours;
  private final IntList blocks;
  private final PerWorker<Walker> walkers;
  private final Job job;

  AveragedGains(Model model, ModelRanks ranks, NeighbourValues neighbours, Job job) {
    this.model = model;
    this.ranks = ranks;
    samples = ranks.sketches();
    this.neighbours = neighbours;
    this.job = job;
    out = Objects.requireNonNull(model.diffusion().independentArcs());
    blocks = new IntList(job);
    walkers = new PerWorker<>(job, Walker::new);
  }

  @Override
  public boolean pays(long entries) {
    return neighbours.pays()
        && (double) entries * ranks.sampleSize() <= READS_PER_VISIT * (double) ranks.visits();
  }

  @Override
  public double doubt() {
    return 1;
  }

  @Override
  public Gains start(CoverageGains sketches, double unit, int slots) {
    TreeReader.locate(samples, blocks);
    neighbours.start();
    return new Averages(sketches.index(), unit, slots);
  }

  /** A node's samples are read when the round starts, and each once more if a seed covers it. */
  private final class Averages implements Gains {
    private final Adjacency index;
    private final double unit;
    private final double[] sums;

    /** The number of the seed that covered each sample, or 0. */
    private final int[] coveredBy;

    /** The number of seeds that each slot's sums allow for. */
    private final int[] asOf;

    /** The square of {@link #STRAY}, raised so that the luckiest of all slots stays within it. */
    private final double stray;

    private int taken;

    Averages(Adjacency index, double unit, int slots) {
      this.index = index;
      this.unit = unit;
      sums = job.doubles(SUMS * slots);
      coveredBy = job.ints(samples.count());
      asOf = job.ints(slots);
      stray = STRAY * STRAY + 2 * Math.log1p(slots);
    }

    @Override
    public Gain of(int worker, int node, int slot) {
      Walker walker = walkers.get(worker);
      double borrowed = neighbours.due(node) + walker.setArcs(node);
      for (long at = index.start(slot), end = index.end(slot); at < end; at++) {
        if (taken == 0 || coveredBy[index.neighbor(at)] > asOf[slot]) {
          walker.walk(node, index.neighbor(at), taken == 0 ? 1 : -1, sums, SUMS * slot);
        }
      }
      walker.clearArcs(node);
      asOf[slot] = taken;
      return blend(node, borrowed - sums[SUMS * slot + ALL], SUMS * slot);
    }

    private Gain blend(int node, double without, int at) {
      double missed = neighbours.missed(node);
      double own = model.own(node) / unit;
      double averaged = missed * without + sums[at + TRIED];
      double counted = own + sums[at + HITS];
      double noise = missed * Math.max(0, sums[at + SQUARES]);
      double countsNoise = Math.max(0, (averaged + counted) / 2 - own - noise);
      double off = counted - averaged;
      double guessed = neighbours.doubt(node, missed) * without;
      double doubt = guessed * guessed + Math.max(0, off * off - stray * (countsNoise + 1));
      double weight = doubt == 0 ? 0 : doubt / (doubt + countsNoise);
      return new Gain(
          unit * (Math.max(0, averaged + weight * off) + sums[at + GIANTS]),
          unit * unit * (noise + (1 - weight) * doubt + sums[at + GIANTS]));
    }

    @Override
    public void take(int node, int slot) {
      TreeReader tree = walkers.get(0).tree;
      neighbours.addSeed(node);
      taken++;
      for (long at = index.start(slot); at < index.end(slot); at++) {
        if (coveredBy[index.neighbor(at)] == 0) {
          coveredBy[index.neighbor(at)] = taken;
          neighbours.cover(tree, tree.seek(index.neighbor(at)));
        }
      }
    }

    @Override
    public void release() {
      job.release(8L * sums.length + 4L * coveredBy.length + 4L * asOf.length);
    }
  }

  /** Reads one node's samples. */
  private final class Walker extends Padded {
    final TreeReader tree = new TreeReader(samples, blocks);

    /** The probability of the node's arc to each other one. */
    private final float[] chances = job.floats(model.nodeCount());

    /** Their running sum along one sample. */
    private final float[] running = new float[Effort.GIANT];

    /** Returns what the node borrows through its arcs. */
    double setArcs(int node) {
      double borrowed = 0;
      for (long arc = out.arcs.start(node), end = out.arcs.end(node); arc < end; arc++) {
        int target = out.arcs.neighbor(arc);
        float p = (float) out.probability(arc, target);
        borrowed += p * neighbours.value(target);
        chances[target] = p;
      }
      return borrowed;
    }

    void clearArcs(int node) {
      for (long arc = out.arcs.start(node), end = out.arcs.end(node); arc < end; arc++) {
        chances[out.arcs.neighbor(arc)] = 0;
      }
    }

    /** Adds a sample to the node's sums, or with a sign of -1 takes it out. */
    void walk(int node, int sample, int sign, double[] sums, int at) {
      int size = tree.seek(sample);
      if (size >= Effort.GIANT) {
        sums[at + GIANTS] += sign;
        return;
      }
      float sum = 0;
      int found = 0;
      for (int place = 0; place < size; place++) {
        int other = tree.node(place);
        sum += chances[other];
        running[place] = sum;
        found |= place & ((other ^ node) - 1) >> 31;
      }
      int parent = tree.parent(found);
      sums[at + HITS] += sign;
      sums[at + ALL] += sign * sum;
      sums[at + TRIED] += found == 0 ? 0 : sign * running[parent];
      // The square of the sum beyond the root grew by this, over the chance of being seen here.
      sums[at + SQUARES] +=
          parent == 0 ? 0 : sign * (running[parent] + running[parent - 1] - 2 * running[0]);
    }
  }
}
