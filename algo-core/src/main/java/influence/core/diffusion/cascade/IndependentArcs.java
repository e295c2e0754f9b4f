package influence.core.diffusion.cascade;

import influence.core.diffusion.LiveArcs;
import influence.core.diffusion.OutArcs;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import org.jspecify.annotations.Nullable;

/** The live arcs of one outcome of the independent cascade. */
final class IndependentArcs extends LiveArcs {
  private static final int BYTE_VALUES = 256;

  private final OutArcs out;
  private final @Nullable GeometricSkips gaps;
  private final IntList neighbors;

  IndependentArcs(OutArcs out, Job job) {
    super(null, job);
    this.out = out;
    neighbors = new IntList(job);
    gaps = GeometricSkips.pays(out.constant) ? new GeometricSkips(out.constant) : null;
  }

  @Override
  public int list(int node, double time) {
    int degree = out.arcs.degree(node);
    int[] live = targets.room(degree);
    long first = out.arcs.start(node);
    targets.resize(gaps == null ? flip(node, live) : skip(gaps, first, first + degree, live));
    return degree;
  }

  /** A coin's leading byte rules out most arcs, so eight of them share one hash. */
  private int flip(int node, int[] live) {
    int degree = out.arcs.degree(node);
    long first = out.arcs.start(node);
    int[] all = neighbors.room(degree);
    out.arcs.copyTo(node, all);
    int size = targets.size();
    long bytes = 0;
    for (int i = 0; i < degree; i++, bytes >>>= Byte.SIZE) {
      if (i % Long.BYTES == 0) {
        bytes = bits(2 * (first + i));
      }
      double scaled = BYTE_VALUES * out.probability(first + i, all[i]);
      int leading = (int) bytes & (BYTE_VALUES - 1);
      if (leading <= (int) scaled && leading + coin(2 * (first + i) + 1) < scaled) {
        live[size++] = all[i];
      }
    }
    return size;
  }

  private int skip(GeometricSkips skips, long first, long end, int[] live) {
    int size = targets.size();
    for (long arc = first; arc < end; arc++) {
      arc += skips.of(bits(arc));
      if (arc < end) {
        live[size++] = out.arcs.neighbor(arc);
      }
    }
    return size;
  }
}
