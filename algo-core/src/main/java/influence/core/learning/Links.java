package influence.core.learning;

import influence.core.diffusion.Diffusion;
import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.cascade.IndependentCascade;
import influence.core.graph.Adjacency;
import influence.core.graph.ArcList;
import influence.core.graph.DoubleArray;
import influence.core.graph.ParallelArcs;
import influence.core.runtime.InfluenceException;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A model's distinct arcs, numbered by target, each with a probability. */
final class Links {
  /** The sources of the arcs into each node. */
  final Adjacency in;

  /** The targets of the arcs from each node. */
  final Adjacency out;

  /** The number of each arc of {@link #out}. */
  final int[] arcOfOut;

  /** The model's own probabilities; of parallel contacts, the first. */
  final DoubleArray probabilities;

  Links(Model model, Job job) {
    job.phase("reading arcs", 0);
    ArcList list = new ArcList(1, job);
    double[] row = new double[1];
    for (int node = 0; node < model.nodeCount(); node++) {
      job.checkAt(node);
      model
          .diffusion()
          .listArcs(
              node,
              arc -> {
                row[0] = arc.probability();
                list.add(arc.source(), arc.target(), row);
              });
    }
    ParallelArcs arcs = list.group(model.nodeCount(), /* merges= */ true);
    if (arcs.distinctCount() > Job.MAX_ARRAY_LENGTH) {
      throw new InfluenceException(
          "A log can be set beside at most 2^31 arcs. Project fewer relationships.");
    }
    probabilities = new DoubleArray(arcs.distinctCount(), job);
    in = arcs.merge((arc, source, target, from, to) -> probabilities.set(arc, arcs.value(from, 0)));
    arcOfOut = job.ints(count());
    out = in.transpose(job, (from, to) -> arcOfOut[(int) to] = (int) from);
  }

  int count() {
    return (int) in.arcCount();
  }

  int nodeCount() {
    return in.nodeCount();
  }

  int maxInDegree() {
    return IntStream.range(0, nodeCount()).map(in::degree).max().orElse(0);
  }

  int source(int arc) {
    return in.neighbor(arc);
  }

  /** A value for each arc, in the order of {@link #out}. */
  double[] bySource(IntToDoubleFunction value, Job job) {
    double[] values = job.doubles(count());
    Arrays.setAll(values, out -> value.applyAsDouble(arcOfOut[out]));
    return values;
  }

  /** The independent cascade on these arcs. It shares {@link #in}. */
  Diffusion cascade(IntToDoubleFunction probability, Job job) {
    DoubleArray values = new DoubleArray(count(), job);
    for (int arc = 0; arc < count(); arc++) {
      values.set(arc, probability.applyAsDouble(arc));
    }
    return IndependentCascade.of(in, values, job);
  }

  /** The hazard of 1 / the in-degree of each arc's target. */
  double[] weightedCascade(Job job) {
    double[] values = job.doubles(count());
    for (int node = 0; node < nodeCount(); node++) {
      Arrays.fill(
          values,
          (int) in.start(node),
          (int) in.end(node),
          InArcCoins.hazard(1.0 / Math.max(1, in.degree(node))));
    }
    return values;
  }
}
