package influence.core.diffusion.arcs;

import influence.core.graph.Adjacency;
import influence.core.graph.DoubleArray;
import influence.core.runtime.IntList;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Draws which of a node's independent in-arcs are live, without a coin for each.
 *
 * <p>An arc of probability p has the hazard -ln(1 - p). Lay a node's hazards end to end, and drop a
 * Poisson process of rate 1 on them: an arc is live exactly when it is hit. Most nodes need only
 * the number of hits and a place for each. The others skip from one live arc to the next.
 */
public final class InArcCoins implements InArcs {
  private static final long serialVersionUID = 1;

  /**
   * Above every exponential variate, so that an arc of this hazard is always live: 53 random bits
   * give at most 53 ln 2, or 36.7.
   */
  private static final double CERTAIN = 40;

  /**
   * Beyond this mean, 1 - gamma has lost too many digits to start a Poisson series: exp(-16) is
   * 1e-7, which leaves 9 of 16.
   */
  private static final double MAX_POISSON_MEAN = 16;

  /**
   * Ends a Poisson series that rounding keeps from converging. At the largest mean, so many hits
   * have a chance below 1e-60.
   */
  public static final int MAX_HITS = 128;

  /**
   * From this probability on, a coin for each arc is cheaper than a logarithm for each hit. A round
   * value that affects only time (suite models).
   */
  private static final double DENSE = 0.25;

  /**
   * Up to this mean, looking for repeats among the hits is cheaper than skipping. A round value
   * that affects only time (suite models).
   */
  private static final double FEW_HITS = 4;

  public final Adjacency in;

  /** Where all arcs into a node have the same probability, nodes of one in-degree share a row. */
  private final boolean byDegree;

  /** By row, the chance of any live in-arc. */
  private final double[] gammas;

  /** By row, the {@link HitTails} of the number of hits. */
  private final long[] tails;

  /** By degree, the mean number of hits; empty if the rows are nodes. */
  private final double[] means;

  private final ArcProbabilities probabilities;
  private final @Nullable DoubleArray summedHazards;

  /** Overwrites the per-arc probabilities with running sums of hazards. */
  public InArcCoins(ArcProbabilities probabilities, Job job) {
    in = probabilities.in();
    this.probabilities = probabilities;
    summedHazards = probabilities.perArc();
    byDegree = summedHazards == null;
    int rows = byDegree ? in.maxDegree() + 1 : in.nodeCount();
    gammas = job.doubles(rows);
    tails = job.longs(rows);
    means = job.doubles(byDegree ? rows : 0);
    DoubleArray perArc = summedHazards;
    if (perArc == null) {
      fillByDegree(job);
    } else {
      job.parallelRanges(rows, 1 << 12, (worker, from, to) -> fillByNode(perArc, from, to));
    }
  }

  private void fillByDegree(Job job) {
    for (int node = 0; node < in.nodeCount(); node++) {
      job.checkAt(node);
      int degree = in.degree(node);
      if (tails[degree] == 0) {
        means[degree] = degree == 0 ? 0 : degree * hazard(probabilities.of(node, 0));
        fill(degree, degree, means[degree]);
      }
    }
  }

  private void fillByNode(DoubleArray perArc, int from, int to) {
    for (int node = from; node < to; node++) {
      double mean = 0;
      for (long arc = in.start(node); arc < in.end(node); arc++) {
        mean += hazard(perArc.get(arc));
        perArc.set(arc, mean);
      }
      fill(node, in.degree(node), mean);
    }
  }

  private void fill(int row, int degree, double mean) {
    double gamma = -Math.expm1(-mean);
    gammas[row] = gamma;
    if (degree <= 1) {
      tails[row] = HitTails.single(gamma);
    } else {
      tails[row] =
          isCounted(degree, mean) ? HitTails.poisson(gamma, mean) : HitTails.unknown(gamma);
    }
  }

  private static boolean isCounted(int degree, double mean) {
    return degree > 1 && mean <= Math.min(MAX_POISSON_MEAN, degree);
  }

  private int row(int node) {
    return byDegree ? in.degree(node) : node;
  }

  /** The {@link HitTails} of the node's number of hits. */
  public long tails(int node) {
    return tails[row(node)];
  }

  /**
   * The mean number of hits; 0 where they are not counted, because most would be repeats or there
   * is only one arc.
   */
  public double countedMean(int node) {
    int degree = in.degree(node);
    double mean =
        summedHazards == null
            ? means[degree]
            : degree == 0 ? 0 : summedHazards.get(in.end(node) - 1);
    return isCounted(degree, mean) ? mean : 0;
  }

  public static double hazard(double probability) {
    return Math.min(CERTAIN, -Math.log1p(-probability));
  }

  @Override
  public Adjacency arcs() {
    return in;
  }

  @Override
  public double gamma(int node) {
    return gammas[row(node)];
  }

  /** The probability of an arc into a node. */
  public double probability(int node, long arc) {
    if (summedHazards == null) {
      return probabilities.of(node, arc);
    }
    return Arc.recovered(-Math.expm1(-summedHazards.step(arc, in.start(node))));
  }

  /**
   * About the chance that no arc into the node is both live and has a source that was reached, if
   * each source was reached by itself with the given chance. That may be a noisy estimate outside
   * [0, 1].
   */
  public double missed(int node, float[] reached) {
    long start = in.start(node);
    long end = in.end(node);
    double shared = summedHazards == null && end > start ? probabilities.of(node, start) : 0;
    double missed = 1;
    for (long arc = start; arc < end; arc++) {
      double p = shared;
      if (summedHazards != null) {
        // 1 - exp(-h), within 0.02 and without the exponential.
        double h = summedHazards.step(arc, start);
        p = 1 - 1 / (1 + h * (1 + h * (0.5 + h / 5)));
      }
      double factor = 1 - p * reached[in.neighbor(arc)];
      missed *= factor > 0 ? factor : 0;
    }
    return missed;
  }

  /** The arc that one hit lands on. */
  public long place(int node, long bits) {
    long start = in.start(node);
    long end = in.end(node);
    if (summedHazards == null) {
      return start + Rng.below(bits, (int) (end - start));
    }
    return summedHazards.firstAbove(Rng.unit(bits) * summedHazards.get(end - 1), start, end);
  }

  /**
   * Appends the positions of the live arcs in the node's list, each once, given that there is at
   * least one. Where hits are not counted, the first follows Eq. 9 of the SKIS paper, and only
   * those after it are flipped.
   */
  @Override
  public void drawLive(int node, Rng rng, IntList positions) {
    int degree = in.degree(node);
    if (degree == 1) {
      positions.add(0);
      return;
    }
    double mean = countedMean(node);
    if (mean > 0 && mean <= FEW_HITS) {
      drawByHits(node, mean, rng, positions);
      return;
    }
    double first = -Math.log1p(-rng.nextDouble() * gamma(node));
    if (summedHazards == null) {
      double p = probabilities.of(node, 0);
      int position = (int) Math.min(degree - 1, first / hazard(p));
      positions.add(position);
      drawEqual(position + 1, degree, p, rng, positions);
      return;
    }
    long start = in.start(node);
    long end = in.end(node);
    double total = summedHazards.get(end - 1);
    double hit = Math.min(first, Math.nextDown(total));
    for (long arc = start; hit < total; arc++) {
      arc = summedHazards.firstAbove(hit, arc, end);
      positions.add((int) (arc - start));
      hit = summedHazards.get(arc) + rng.nextExponential();
    }
  }

  /** Places a zero-truncated Poisson number of hits. */
  private void drawByHits(int node, double mean, Rng rng, IntList positions) {
    double term = 1 - gamma(node);
    double excess = (rng.nextDouble() - 1) * gamma(node);
    int before = positions.size();
    int count = 0;
    do {
      int position = (int) (place(node, rng.nextLong()) - in.start(node));
      int seen = before;
      while (seen < positions.size() && positions.get(seen) != position) {
        seen++;
      }
      if (seen == positions.size()) {
        positions.add(position);
      }
      term *= mean / ++count;
      excess += term;
    } while (excess < 0 && count < MAX_HITS);
  }

  /** Appends each position of a range with probability {@code p}. */
  public static void drawEqual(int from, int to, double p, Rng rng, IntList positions) {
    if (p >= DENSE) {
      for (int position = from; position < to; position++) {
        if (rng.nextDouble() < p) {
          positions.add(position);
        }
      }
    } else if (p > 0) {
      double gap = 1 / hazard(p);
      for (double at = from + gap * rng.nextExponential(); at < to; ) {
        int position = (int) at;
        positions.add(position);
        at = position + 1 + gap * rng.nextExponential();
      }
    }
  }

  public long sizeInBytes() {
    return in.sizeInBytes()
        + 8L * (gammas.length + (long) tails.length + means.length)
        + (summedHazards == null ? 0 : summedHazards.sizeInBytes());
  }
}
