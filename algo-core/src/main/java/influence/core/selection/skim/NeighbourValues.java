package influence.core.selection.skim;

import influence.core.diffusion.Model;
import influence.core.diffusion.arcs.InArcCoins;
import influence.core.diffusion.arcs.OutArcs;
import influence.core.diffusion.search.SampleBuffer;
import influence.core.runtime.Effort;
import influence.core.runtime.Job;
import influence.core.sampling.Samples;
import influence.core.sampling.TreeReader;
import java.util.Arrays;
import java.util.Objects;

/**
 * What {@link AveragedGains} needs to know of a node's neighbours, kept in step with the seeds.
 *
 * <p>Both figures take out the luck of which roots were drawn. Let m be the chance that no seed has
 * a live arc to a node, and m' that chance given any live in-arc. The seeds leave m times its worth
 * but for longer paths, and those show in how far the uncovered samples that it is the root of fall
 * short of m' times all that were drawn from it. That is unbiased but very noisy, so it serves only
 * in sums over many neighbours.
 */
final class NeighbourValues {
  /** How far off {@link #missed} is taken to be, as a share of the part that it guesses. */
  private static final double GUESS_ERROR = 0.1;

  private final Model model;
  private final ModelRanks ranks;
  private final OutArcs out;
  private final InArcCoins in;

  /** The m and m' above. */
  private final float[] unhit;

  private final float[] unhitAsRoot;

  /** A node's gain by its own sketch, in samples, without the giant ones. */
  private final float[] values;

  /** The chance that the seeds reach a node. */
  private final float[] reached;

  private int seeds;
  private int covered;
  private double rate;

  NeighbourValues(Model model, ModelRanks ranks, Job job) {
    this.model = model;
    this.ranks = ranks;
    out = Objects.requireNonNull(model.diffusion().independentArcs());
    in = Objects.requireNonNull(model.diffusion().independentInArcs());
    unhit = job.floats(model.nodeCount());
    unhitAsRoot = job.floats(model.nodeCount());
    Arrays.fill(unhit, 1);
    Arrays.fill(unhitAsRoot, 1);
    // The last slot is for removed samples.
    values = job.floats(model.nodeCount() + 1);
    reached = job.floats(model.nodeCount() + 1);
  }

  /** A start looks at every node, which is too much while the samples are far smaller. */
  boolean pays() {
    return 2 * ranks.visits() >= unhit.length;
  }

  /** Starts anew, from the seeds and the samples as they are now. */
  void start() {
    while (seeds < ranks.seeds().size()) {
      addSeed(ranks.seeds().get(seeds));
    }
    while (covered < ranks.covered().size()) {
      hit(ranks.covered().get(covered++), 1);
    }
    rate = ranks.rate();
    Samples samples = ranks.sketches();
    int[] roots = ranks.rootCounts();
    int[] counts = samples.counts();
    if (model.worth().isUnit()) {
      float due = (float) rate;
      float unit = (float) (1 / rate);
      for (int node = 0; node < unhit.length; node++) {
        float left = due * unhit[node] - unhitAsRoot[node] * roots[node];
        values[node] = left + counts[node];
        reached[node] = 1 - unit * left;
      }
    } else {
      for (int node = 0; node < unhit.length; node++) {
        float expected = unhitAsRoot[node] * roots[node];
        values[node] = (float) (due(node) * unhit[node] - expected + counts[node]);
        reached[node] = 1 - unhit[node] + (roots[node] == 0 ? 0 : (float) (expected / due(node)));
      }
    }
    samples.scanInOrder((worker, firstId, entries, ends) -> addSamples(entries, ends));
  }

  private void addSamples(int[] entries, int[] ends) {
    int start = 0;
    for (int end : ends) {
      int root = entries[start] & SampleBuffer.NODE;
      if (root < unhit.length) {
        reached[root] -= (float) (1 / due(root));
      }
      for (int at = start; end - start >= Effort.GIANT && at < end; at++) {
        values[entries[at] & SampleBuffer.NODE]--;
      }
      start = end;
    }
  }

  /** The node's worth, in samples. */
  double due(int node) {
    return rate * model.worth().of(node);
  }

  void addSeed(int seed) {
    seeds++;
    for (long arc = out.arcs.start(seed), end = out.arcs.end(seed); arc < end; arc++) {
      int target = out.arcs.neighbor(arc);
      hit(target, (float) out.probability(arc, target));
    }
    hit(seed, 1);
  }

  private void hit(int node, float p) {
    float lost = p * unhit[node];
    unhit[node] -= lost;
    float lostAsRoot = p == 1 || lost == 0 ? p * unhitAsRoot[node] : lost / (float) in.gamma(node);
    unhitAsRoot[node] -= lostAsRoot;
    float spared = lostAsRoot * ranks.rootCounts()[node];
    values[node] -= (float) due(node) * lost - spared;
    reached[node] += lost - (spared == 0 ? 0 : spared / (float) due(node));
  }

  /** Notes that a seed covers the sample of this size that the reader is at. */
  void cover(TreeReader sample, int size) {
    reached[sample.node(0)] += (float) (1 / due(sample.node(0)));
    for (int place = 0; size < Effort.GIANT && place < size; place++) {
      values[sample.node(place)]--;
    }
  }

  float value(int node) {
    return values[node];
  }

  /** The part of a node's own worth that the seeds leave. */
  double left(int node) {
    return model.worth().of(node) * (1 - reached[node]);
  }

  /** The error of a chance from {@link #missed}, which is a guess beyond the seeds' first hop. */
  double doubt(int node, double missed) {
    return GUESS_ERROR * (unhit[node] - missed);
  }

  /** The chance that the seeds miss it, as if they reached its in-neighbours independently. */
  double missed(int node) {
    return seeds == 0 ? 1 : Math.min(unhit[node], in.missed(node, reached));
  }
}
