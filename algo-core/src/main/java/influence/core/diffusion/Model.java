package influence.core.diffusion;

import influence.core.diffusion.search.Cascade;
import influence.core.diffusion.search.Reach;
import influence.core.graph.Worth;
import influence.core.instances.HeldInstances;
import influence.core.instances.InstanceSource;
import influence.core.instances.Instances;
import influence.core.runtime.Job;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A diffusion with its nodes' worths and costs: all that a spread depends on. Immutable. */
public final class Model {
  private final Diffusion diffusion;
  private final long arcCount;
  private final Worth worth;
  private final double @Nullable [] costs;
  private final Roots roots;
  private final double typicalWorth;

  Model(Diffusion diffusion, long arcCount, Worth worth, double @Nullable [] costs, Job job) {
    this.diffusion = diffusion;
    this.arcCount = arcCount;
    this.worth = worth;
    this.costs = costs;
    this.roots = new Roots(nodeCount(), this::rootMass, job);
    double gammas =
        worth.isUnit()
            ? 0
            : IntStream.range(0, nodeCount())
                .mapToDouble(node -> worth.of(node) > 0 ? diffusion.gamma(node) : 0)
                .sum();
    this.typicalWorth =
        gammas > 0 && roots.mass() > 0
            ? Math.min(worth.mean(), roots.mass() / gammas)
            : worth.mean();
  }

  public int nodeCount() {
    return diffusion.nodeCount();
  }

  public long arcCount() {
    return arcCount;
  }

  public Diffusion diffusion() {
    return diffusion;
  }

  public Worth worth() {
    return worth;
  }

  /** The mean worth of the nodes or of the roots, if that is less: the scale of "one node". */
  public double typicalWorth() {
    return Math.max(Worth.LEAST, typicalWorth);
  }

  /**
   * The fixed instances to work on: {@code requested} sampled ones if that is above 0; else the
   * observed ones; else null.
   */
  public @Nullable InstanceSource instances(int requested, long randomSeed, Job job) {
    if (requested > 0) {
      return diffusion.instances(requested, randomSeed, job);
    }
    Instances observed = diffusion.observed();
    return observed == null ? null : new HeldInstances(observed, job);
  }

  public double cost(int node) {
    return costs == null ? 1 : costs[node];
  }

  /** The share of a node's worth that SKIS samples stand for. */
  public double rootMass(int node) {
    return worth.of(node) * diffusion.gamma(node);
  }

  /**
   * The rest of its worth, which only seeding the node itself can win: its own term, 1 - gamma in
   * the SKIS paper's Eq. 11.
   */
  public double own(int node) {
    return worth.of(node) * (1 - diffusion.gamma(node));
  }

  /** The roots of SKIS samples. Their mass is the paper's Gamma. */
  public Roots roots() {
    return roots;
  }

  /** The same nodes under another diffusion. */
  public Model with(Diffusion other, long otherArcCount, Job job) {
    return new Model(other, otherArcCount, worth, costs, job);
  }

  public Model with(Worth other, Job job) {
    return new Model(diffusion, arcCount, other, costs, job);
  }

  public Cascade newExtremeCascade(Reach reach, Job job) {
    return diffusion.newExtremeCascade(reach, worth, job);
  }

  public Cascade newCascade(Job job) {
    return diffusion.newCascade(worth, job);
  }

  public long sizeInBytes() {
    return diffusion.sizeInBytes()
        + worth.sizeInBytes()
        + (costs == null ? 0 : 8L * costs.length)
        + roots.sizeInBytes();
  }
}
