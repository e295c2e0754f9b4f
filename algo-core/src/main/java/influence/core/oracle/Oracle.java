package influence.core.oracle;

import influence.core.diffusion.Model;
import influence.core.objective.Candidates;
import influence.core.objective.Limits;
import influence.core.objective.Objective;
import influence.core.runtime.Job;
import influence.core.runtime.Rng;
import influence.core.sampling.Sampling;
import influence.core.selection.Method;
import influence.core.selection.Selection;
import influence.core.selection.greedy.CoverageGains;
import influence.core.selection.greedy.GreedyOrder;
import influence.core.selection.greedy.LazyGreedy;
import influence.core.selection.greedy.MarginalGains;
import influence.core.statistics.Estimate;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers spread queries from a sketch for each node, at a cost that follows the sketches asked
 * about. It needs its model no longer, and is safe for concurrent queries. Repeats count once.
 */
public final class Oracle {
  /** The kinds of sketches. */
  public enum Type {
    SKIS,
    RIS,
    REACHABILITY
  }

  /**
   * Up to this many seeds are remembered between calls, at a bit for each sample or less. A round
   * value that trades memory against the time of repeated gains.
   */
  private static final int MAX_REMEMBERED = 1 << 12;

  private static final double SKEWED = 0.1;

  private final SketchHeader header;
  private final SketchTable table;

  /**
   * A query mostly asks for the gains of many nodes over the same seeds. No budget counts them, so
   * the collector may take them.
   */
  private volatile SoftReference<@Nullable Remembered> lastSeeds = new SoftReference<>(null);

  @SuppressWarnings("ArrayRecordComponent")
  private record Remembered(int[] seeds, SketchUnion union) {}

  /** Kept only if a few nodes hold most of the worth: see {@link #seeds}. */
  private final @Nullable Model skewed;

  Oracle(Type type, SketchTable table, Model model, long nodeIdentity, Job job) {
    this.skewed = isSkewed(model) ? model : null;
    this.table = table;
    long identity = table.contentHash(Rng.key(nodeIdentity, type.name().hashCode()), job);
    header = new SketchHeader(type, identity, table.scale(), table.samples());
  }

  /**
   * Whether samples fall on a tenth or less of the nodes that they would without worths, by their
   * effective number.
   */
  private static boolean isSkewed(Model model) {
    if (model.worth().isUnit()) {
      return false;
    }
    double mass = model.roots().mass();
    double squares = 0;
    double roots = 0;
    for (int node = 0; node < model.nodeCount(); node++) {
      squares += model.rootMass(node) * model.worth().of(node);
      roots += model.worth().of(node) > 0 ? model.diffusion().gamma(node) : 0;
    }
    return mass * mass < SKEWED * roots * squares;
  }

  public Type type() {
    return header.type();
  }

  public int nodeCount() {
    return table.own().length;
  }

  public long samples() {
    return header.samples();
  }

  public long sizeInBytes() {
    return table.sizeInBytes() + (skewed == null ? 0 : skewed.sizeInBytes());
  }

  public Sketch sketch(int node) {
    int size = table.ids().degree(node);
    return new Sketch(
        header,
        node,
        table.own()[node],
        table.horizon(node),
        size,
        () -> {
          int[] ids = new int[size];
          table.ids().copyTo(node, ids);
          return ids;
        });
  }

  public double spread(int[] seeds) {
    if (seeds.length == 1) {
      int node = seeds[0];
      return table.own()[node] + header.worthOf(table.ids().degree(node), table.horizon(node));
    }
    return Sketch.spread(sketches(seeds));
  }

  public double gain(int[] nodes, int[] seeds) {
    Remembered last = lastSeeds.get();
    if (last == null || !Arrays.equals(last.seeds, seeds)) {
      last = new Remembered(seeds.clone(), new SketchUnion(sketches(seeds)));
      if (seeds.length <= MAX_REMEMBERED) {
        lastSeeds = new SoftReference<>(last);
      }
    }
    return last.union.gain(sketches(nodes));
  }

  public double similarity(int[] a, int[] b) {
    return Sketch.similarity(sketches(a), sketches(b));
  }

  /** The spread, with bounds that miss with probability at most {@code delta}. */
  public Estimate query(int[] seeds, double delta) {
    SketchUnion union = new SketchUnion(sketches(seeds));
    double spread = union.spread();
    return table.exact() && union.isComplete()
        ? new Estimate(spread, spread, spread)
        : union.estimate(delta);
  }

  /**
   * Greedy on the oracle itself: the SKIS paper's Algorithm 3. Its gains run high.
   *
   * <p>Samples go where the worth is. If most of that is out of the campaign's reach, hardly any
   * are left for the rest, so as many are drawn anew for what can still be gained.
   */
  public Selection seeds(Limits limits, Job job) {
    Model left = skewed == null ? null : new Objective(skewed, limits).narrowed(job).model();
    if (skewed != null && left != null && left.roots().mass() < skewed.roots().mass() / 2) {
      return new SampleOracle(Sampling.SKIS, new SampleOracle.Count(Math.max(1, samples())))
          .build(left, header.identity(), 0, job)
          .greedy(limits, job);
    }
    return greedy(limits, job);
  }

  private Selection greedy(Limits limits, Job job) {
    MarginalGains gains =
        type() == Type.REACHABILITY
            ? new UnionGains(table, job)
            : new CoverageGains(
                table.ids(),
                node -> table.own()[node],
                header.samples() == 0 ? 0 : header.scale() / header.samples(),
                header.samples(),
                job);
    Candidates candidates = Candidates.withoutCosts(nodeCount(), limits);
    return new OracleSelection(
        new GreedyOrder(
            LazyGreedy.overAll(gains, nodeCount(), limits.existingSeeds(), candidates, job),
            samples(),
            Method.UNNAMED),
        limits.seedSetSize());
  }

  private List<Sketch> sketches(int[] nodes) {
    int[] sorted = nodes.clone();
    Arrays.sort(sorted);
    List<Sketch> sketches = new ArrayList<>(sorted.length);
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        sketches.add(sketch(sorted[i]));
      }
    }
    return sketches;
  }
}
