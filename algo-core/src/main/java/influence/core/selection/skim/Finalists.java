package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.diffusion.search.Lanes;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Padded;
import influence.core.runtime.PerWorker;
import influence.core.sampling.Samples;
import influence.core.sampling.TreeReader;
import java.util.Arrays;
import java.util.Objects;

/**
 * The full form of {@link AveragedGains} for a few close rivals, in one scan of the samples.
 *
 * <p>For a node u, let X be a sample without u and what was found through u. The sample is worth q
 * = 1 - the product of 1 - p(u, v) over v in X: the chance that u would have joined it. That lies
 * in [0, 1], so for a hub it has about a tenth of the linear form's variance. It runs low where a
 * node found through u has another path to the root, so plain counts check it.
 */
final class Finalists {
  static final int MAX = Long.SIZE;

  /** Values are rounded to this many steps, so that sums are the same at any concurrency. */
  private static final double STEPS = 1 << 24;

  /** In place of a probability, marks the finalist itself. */
  private static final int ITSELF = -1;

  /** Where the totals keep the values, the hits, and the squares of their differences. */
  private static final int VALUES = MAX * MAX;

  private static final int HITS = VALUES + MAX;
  private static final int OFFS = HITS + MAX;
  private static final int TOTALS = OFFS + MAX;

  private final Samples samples;
  private final IntList blocks;
  private final PerWorker<Sums> parts;

  /** For each node, a chain of triples: the next, a finalist, and the probability of its arc. */
  private final int[] firstLink;

  private final IntList links;
  private final double[] missed = new double[MAX];

  /** What each gains within one hop, which needs no sample. */
  private final double[] firstHop = new double[MAX];

  /** The products of each two finalists' values, and then the rows below. */
  private final long[] totals;

  private int read;

  Finalists(int[] nodes, Model model, Samples samples, NeighbourValues neighbours, Job job) {
    this.samples = samples;
    blocks = new IntList(job);
    OutArcs out = Objects.requireNonNull(model.diffusion().independentArcs());
    firstLink = job.ints(model.nodeCount() + 1);
    links = new IntList(job);
    links.add(0);
    totals = job.longs(TOTALS);
    parts = new PerWorker<>(job, () -> new Sums(job));
    for (int finalist = 0; finalist < nodes.length; finalist++) {
      int node = nodes[finalist];
      double gain = model.worth().of(node);
      link(node, finalist, ITSELF);
      for (long arc = out.arcs.start(node); arc < out.arcs.end(node); arc++) {
        int target = out.arcs.neighbor(arc);
        float p = (float) out.probability(arc, target);
        gain += p * neighbours.left(target);
        link(target, finalist, Float.floatToRawIntBits(p));
      }
      missed[finalist] = neighbours.missed(node);
      firstHop[finalist] = missed[finalist] * gain;
    }
  }

  private void link(int node, int finalist, int probability) {
    links.add(firstLink[node]);
    firstLink[node] = links.size() - 1;
    links.add(finalist);
    links.add(probability);
  }

  /** Reads the samples that were added since the last time. */
  void catchUp() {
    TreeReader.locate(samples, blocks);
    samples.scan(
        (worker, firstId, entries, ends) -> {
          for (int id = Math.max(read, firstId); id < firstId + ends.length; id++) {
            parts.get(worker).add(id);
          }
        });
    read = samples.count();
    parts.forEach(
        part -> {
          Arrays.setAll(totals, i -> totals[i] + part.totals[i]);
          Arrays.fill(part.totals, 0);
        });
  }

  void release(Job job) {
    job.release(4L * firstLink.length + 8L * totals.length);
    links.release();
    blocks.release();
    parts.forEach(part -> job.release(8L * (part.totals.length + part.through.length)));
  }

  /** The gain of the node at this place in the list, if a sample is worth {@code unit}. */
  Estimator.Gain gain(int place, double unit) {
    double mean = firstHop[place] + unit * (double) totals[VALUES + place] / STEPS;
    return new Estimator.Gain(Math.max(0, mean), covariance(place, place, unit));
  }

  /** Whether the count of the node's samples rules that gain out. */
  boolean isRefuted(int place, double own, double unit) {
    double counted = own + unit * (double) totals[HITS + place];
    return Math.abs(counted - gain(place, unit).mean())
        > AveragedGains.STRAY * unit * Math.sqrt(1 + (double) totals[OFFS + place] / STEPS);
  }

  double covariance(int one, int other, double unit) {
    return unit * unit * (double) totals[Math.min(one, other) * MAX + Math.max(one, other)] / STEPS;
  }

  private final class Sums extends Padded {
    final long[] totals;
    private final TreeReader tree = new TreeReader(samples, blocks);
    private final double[] chances = new double[MAX];
    private final double[] ofRoot = new double[MAX];

    /** For each place in the sample, the finalists on its path to the root. */
    private final long[] through;

    Sums(Job job) {
      totals = job.longs(TOTALS);
      through = job.longs(Lanes.PARENTS + 1);
    }

    void add(int id) {
      int size = tree.seek(id);
      int[] chain = links.array();
      long present = 0;
      long touched = 0;
      for (int place = 0; place < size; place++) {
        long path = present == 0 ? 0 : through[tree.parent(place)];
        for (int link = firstLink[tree.node(place)]; link != 0; link = chain[link]) {
          int finalist = chain[link + 1];
          if (chain[link + 2] == ITSELF) {
            path |= 1L << finalist;
          } else if ((path >>> finalist & 1) == 0) {
            double p = Float.intBitsToFloat(chain[link + 2]);
            chances[finalist] += p * (1 - chances[finalist]);
            ofRoot[finalist] += place == 0 ? p : 0;
          }
          touched |= 1L << finalist;
        }
        present |= path;
        through[Math.min(place, Lanes.PARENTS)] = path;
      }
      total(touched, present);
    }

    private void total(long touched, long present) {
      for (long rest = touched; rest != 0; rest &= rest - 1) {
        int one = Long.numberOfTrailingZeros(rest);
        long holds = present >>> one & 1;
        chances[one] = chances[one] * (holds == 1 ? 1 : missed[one]) - missed[one] * ofRoot[one];
        double off = (double) holds - chances[one];
        totals[VALUES + one] += (long) (chances[one] * STEPS);
        totals[HITS + one] += holds;
        totals[OFFS + one] += (long) (off * off * STEPS);
        for (long done = (touched & ~rest) | 1L << one; done != 0; done &= done - 1) {
          int other = Long.numberOfTrailingZeros(done);
          totals[other * MAX + one] += (long) (chances[one] * chances[other] * STEPS);
        }
      }
      for (long rest = touched; rest != 0; rest &= rest - 1) {
        chances[Long.numberOfTrailingZeros(rest)] = 0;
        ofRoot[Long.numberOfTrailingZeros(rest)] = 0;
      }
    }
  }
}
