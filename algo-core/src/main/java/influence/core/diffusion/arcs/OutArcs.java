package influence.core.diffusion.arcs;

import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.graph.IntArray;
import influence.core.graph.Worth;
import influence.core.runtime.Bits;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/** The out-arcs with their probabilities, for forward cascades. */
public final class OutArcs {
  public final Adjacency arcs;

  /** Every arc's probability, or NaN if they differ. */
  public final double constant;

  private final float @Nullable [] byTarget;
  private final @Nullable IntArray floatBitsByArc;

  /** The nodes that have a certain arc, as a bit set; empty if the probability is constant. */
  private final long[] certainSources;

  public OutArcs(ArcProbabilities probabilities, Job job) {
    this(probabilities, (from, to) -> {}, job);
  }

  /** Tells {@code mover} where each in-arc stands among the out-arcs, unless those are at hand. */
  public OutArcs(ArcProbabilities probabilities, Adjacency.Mover mover, Job job) {
    Adjacency in = probabilities.in();
    DoubleArray perArc = probabilities.perArc();
    if (perArc != null) {
      IntArray bits = new IntArray(in.arcCount(), job, "the probabilities");
      arcs =
          in.transpose(
              job,
              (from, to) -> {
                bits.set(to, Float.floatToRawIntBits((float) perArc.get(from)));
                mover.move(from, to);
              });
      constant = Double.NaN;
      byTarget = null;
      floatBitsByArc = bits;
      certainSources = certainSources(probabilities, job);
      return;
    }
    arcs = probabilities.out() != null ? probabilities.out() : in.transpose(job, mover);
    floatBitsByArc = null;
    if (probabilities.probability().rule() == Probability.Rule.CONSTANT) {
      constant = probabilities.probability().value();
      byTarget = null;
      certainSources = new long[0];
    } else {
      constant = Double.NaN;
      job.reserve(4L * in.nodeCount(), "the probabilities");
      byTarget = new float[in.nodeCount()];
      for (int node = 0; node < byTarget.length; node++) {
        byTarget[node] = (float) probabilities.of(node, 0);
      }
      certainSources = certainSources(probabilities, job);
    }
  }

  private static long[] certainSources(ArcProbabilities probabilities, Job job) {
    Adjacency in = probabilities.in();
    long[] sources = job.longs(Bits.words(in.nodeCount()));
    for (int node = 0; node < in.nodeCount(); node++) {
      job.checkAt(node);
      if (probabilities.perArc() != null || Reach.CERTAIN.includes(probabilities.of(node, 0))) {
        for (long arc = in.start(node), end = in.end(node); arc < end; arc++) {
          if (Reach.CERTAIN.includes(probabilities.of(node, arc))) {
            Bits.set(sources, in.neighbor(arc));
          }
        }
      }
    }
    return sources;
  }

  public double probability(long arc, int target) {
    if (byTarget != null) {
      return byTarget[target];
    }
    return floatBitsByArc == null ? constant : Float.intBitsToFloat(floatBitsByArc.get(arc));
  }

  /** The expected number of a node's live arcs. */
  public double firstHop(int node) {
    if (!Double.isNaN(constant)) {
      return constant * arcs.degree(node);
    }
    double sum = 0;
    for (long arc = arcs.start(node), end = arcs.end(node); arc < end; arc++) {
      sum += probability(arc, arcs.neighbor(arc));
    }
    return sum;
  }

  public boolean hasOwnProbabilities() {
    return floatBitsByArc != null;
  }

  public Cascade newExtremeCascade(Reach reach, Worth worth, Job job) {
    return new Cascade(arcs.nodeCount(), worth, job) {
      @Override
      protected int expand(int node, int activation) {
        if (!mayHaveArc(node, reach)) {
          return 0;
        }
        for (long arc = arcs.start(node), end = arcs.end(node); arc < end; arc++) {
          int target = arcs.neighbor(arc);
          if (reach.includes(probability(arc, target)) && !isActive(target)) {
            hit(target, activation);
          }
        }
        return arcs.degree(node);
      }
    };
  }

  private boolean mayHaveArc(int node, Reach reach) {
    return Double.isNaN(constant)
        ? reach == Reach.POSSIBLE || Bits.has(certainSources, node)
        : reach.includes(constant);
  }

  public long sizeInBytes() {
    return arcs.sizeInBytes()
        + 8L * certainSources.length
        + (byTarget == null ? 0 : 4L * byTarget.length)
        + (floatBitsByArc == null ? 0 : floatBitsByArc.sizeInBytes());
  }
}
