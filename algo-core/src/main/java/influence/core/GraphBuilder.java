package influence.core;

import influence.core.diffusion.DiffusionSettings;
import influence.core.diffusion.ModelBuilder;
import influence.core.diffusion.Orientation;
import influence.core.diffusion.arcs.Probability;
import influence.core.diffusion.arcs.Weighting;
import influence.core.runtime.Job;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes an {@link InfluenceGraph}. By default influence flows from source to target under the
 * independent cascade, an arc's probability is 1 / the in-degree of its target, and each node is
 * worth 1 and costs 1. Self loops are dropped. The arrays are read by {@link #build}, and not kept.
 */
public final class GraphBuilder {
  private final int nodeCount;
  private final int[] sources;
  private final int[] targets;
  private DiffusionModel model = DiffusionModel.independentCascade();
  private Orientation orientation = Orientation.NATURAL;
  private Weighting.Aggregation aggregation = Weighting.Aggregation.DEFAULT;
  private @Nullable Probability probability;
  private double @Nullable [] weights;
  private double @Nullable [] worths;
  private double @Nullable [] costs;

  GraphBuilder(int nodeCount, int[] sources, int[] targets) {
    this.nodeCount = Checks.within("nodeCount", nodeCount, 0, ModelBuilder.MAX_NODES);
    Checks.requireLength("targets", targets.length, sources.length, "source");
    this.sources = sources;
    this.targets = targets;
  }

  /** How influence spreads. */
  public GraphBuilder model(DiffusionModel diffusion) {
    model = Objects.requireNonNull(diffusion);
    return this;
  }

  /** Influence flows from target to source, as it does against "follows". */
  public GraphBuilder reversed() {
    orientation = Orientation.REVERSE;
    return this;
  }

  /** Influence flows both ways, each with its own chance. */
  public GraphBuilder undirected() {
    orientation = Orientation.UNDIRECTED;
    return this;
  }

  /** An arc's probability is 1 / the in-degree of its target. */
  public GraphBuilder weightedCascade() {
    return rule(Probability.WEIGHTED_CASCADE, null);
  }

  /** One probability, or linear-threshold weight, for all arcs. */
  public GraphBuilder probability(double value) {
    return rule(Probability.constant(value), null);
  }

  /** 0.1, 0.01 or 0.001 for each arc, drawn by the random seed that {@link #build} is given. */
  public GraphBuilder trivalency() {
    return rule(Probability.TRIVALENCY, null);
  }

  /**
   * Each arc's probability or weight. Parallel probabilities are independent chances, and weights
   * add.
   */
  public GraphBuilder probabilities(double[] ofArc) {
    return rule(Probability.FROM_WEIGHTS, Objects.requireNonNull(ofArc));
  }

  /** Each arc's strength, of 0 or more, which is divided by the sum into its target. */
  public GraphBuilder strengths(double[] ofArc) {
    return rule(Probability.WEIGHTED_CASCADE, Objects.requireNonNull(ofArc));
  }

  private GraphBuilder rule(Probability rule, double @Nullable [] ofArc) {
    if (ofArc != null) {
      Checks.requireLength("the arcs' values", ofArc.length, sources.length, "arc");
    }
    probability = rule;
    weights = ofArc;
    return this;
  }

  /** Each of several parallel arcs counts, also where arcs have no values of their own. */
  public GraphBuilder countParallelArcs() {
    aggregation = Weighting.Aggregation.COUNT;
    return this;
  }

  /** Of several parallel arcs, the strongest counts. */
  public GraphBuilder strongestParallelArc() {
    aggregation = Weighting.Aggregation.MAX;
    return this;
  }

  /** What reaching each node is worth, 0 or more. Spread becomes the expected worth. */
  public GraphBuilder worths(double[] ofNode) {
    Checks.requireLength("the worths", ofNode.length, nodeCount, "node");
    worths = ofNode;
    return this;
  }

  /** What seeding each node costs against a budget, above 0. */
  public GraphBuilder costs(double[] ofNode) {
    Checks.requireLength("the costs", ofNode.length, nodeCount, "node");
    costs = ofNode;
    return this;
  }

  /** Builds the graph, with default options. */
  public InfluenceGraph build() {
    return build(RunOptions.defaults());
  }

  /** Builds the graph. */
  public InfluenceGraph build(RunOptions options) {
    Arcs arcs =
        new Arcs(
            Checks.nodes(sources, nodeCount),
            Checks.nodes(targets, nodeCount),
            weights,
            orientation,
            weighting(options));
    double[] worth =
        worths == null
            ? null
            : Arrays.stream(worths).map(value -> Checks.notNegative("A worth", value)).toArray();
    double[] cost =
        costs == null
            ? null
            : Arrays.stream(costs).map(value -> Checks.positive("A cost", value)).toArray();
    return new InfluenceGraph(
        options.run(job -> model.read(arcs, job).build(nodeCount, worth, cost)));
  }

  private Weighting weighting(RunOptions options) {
    Probability fallback = model.defaultProbability();
    if (fallback == null && (probability != null || aggregation != Weighting.Aggregation.DEFAULT)) {
      throw new IllegalArgumentException(
          "Traces say what was live, so they take no probabilities and no rule for parallel arcs. Leave those out.");
    }
    Probability rule =
        probability != null
            ? probability
            : Objects.requireNonNullElse(fallback, Probability.WEIGHTED_CASCADE);
    return new Weighting(rule, weights != null, aggregation, options.randomSeed);
  }

  /** The arcs, as a model reads them. */
  @SuppressWarnings("ArrayRecordComponent")
  record Arcs(
      int[] sources,
      int[] targets,
      double @Nullable [] weights,
      Orientation orientation,
      Weighting weighting) {
    /**
     * Writes an arc's values beyond its weight into a row, from a column on; false leaves the arc
     * out.
     */
    @FunctionalInterface
    interface Values {
      boolean write(int arc, double[] row, int column);
    }

    int count() {
      return sources.length;
    }

    ModelBuilder read(DiffusionSettings settings, Values values, Job job) {
      ModelBuilder builder = new ModelBuilder(settings, orientation, job);
      double[] row = new double[settings.columns()];
      for (int arc = 0; arc < sources.length; arc++) {
        if (weights != null) {
          row[0] = weight(arc, weights[arc]);
        }
        if (values.write(arc, row, weighting.columns())) {
          builder.add(sources[arc], targets[arc], row);
        }
      }
      return builder;
    }

    private double weight(int arc, double value) {
      if (!weighting.probability().equals(Probability.FROM_WEIGHTS)) {
        return Checks.notNegative("A strength", value);
      }
      if (!(value >= 0 && value <= 1)) {
        throw new IllegalArgumentException(
            "Arc " + arc + " has the probability " + value + ", which is not in [0, 1].");
      }
      return value + 0.0;
    }
  }
}
